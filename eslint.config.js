import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way: a stage may use only the stages that are not listed for it here. */
function forbid(folder, stages, packages = []) {
  // Only those who import the entry /time or /phone pay for it.
  const optional = ['time', 'phone'].filter((entry) => entry !== folder);
  const peers = folder === 'phone' ? [] : ['libphonenumber-js'];
  const patterns = [...stages, ...optional, 'resolvers', 'demo'].map((stage) => `**/${stage}/*`);
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [...patterns, ...peers, ...packages] }] },
  };
}

const serverOnly = ['graphql', '@graphql-tools/*', 'node:*'];

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/*.generated.ts'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strict],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // A NestJS module is an empty class with a decorator.
  { files: ['scripts/compat/stacks/nestjs/*.ts'], rules: { '@typescript-eslint/no-extraneous-class': 'off' } },
  { files: ['tests/**'], languageOptions: { globals: globals.jest } },
  { files: ['tests/browser/**'], languageOptions: { globals: globals.browser } },
  forbid('**', []),
  forbid('basics', ['text', 'locale', 'rules', 'messages', 'binding', 'servers', 'form'], serverOnly),
  forbid('locale', ['messages', 'binding', 'servers', 'form'], serverOnly),
  forbid('text', ['locale', 'rules', 'messages', 'binding', 'servers', 'form'], serverOnly),
  forbid('rules', ['messages', 'binding', 'servers', 'form'], serverOnly),
  forbid('time', ['locale', 'messages', 'binding', 'servers', 'form'], serverOnly),
  forbid('phone', ['locale', 'messages', 'binding', 'servers', 'form'], serverOnly),
  forbid('messages', ['binding', 'servers', 'form'], serverOnly),
  forbid('form', ['binding', 'servers'], [...serverOnly, 'i18next']),
  forbid('binding', ['servers']),
);

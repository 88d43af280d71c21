import { transformSync } from 'esbuild';
import * as library from 'graphql-localized-input';
import * as i18next from 'i18next';
import { execute, schemaOf } from '../support/execute.js';
import { blocksOf, read, withPlainSpaces } from './pages.js';

const AsyncFunction = (async () => {}).constructor;

/** Runs a block as the body of a function, since Jest cannot import text. */
function exportsOf(block = '') {
  const { code } = transformSync(block, { loader: 'ts' });
  const body = code
    .replace(/^import (\{.*\}) from (".*");/gm, 'const $1 = modules[$2];')
    .replace(/^export const (\w+)/gm, 'const $1 = out.$1');
  return new AsyncFunction('modules', `const out = {};\n${body}\nreturn out;`)({
    'graphql-localized-input': library,
    i18next,
  });
}

const recipes = read('docs/recipes.md').split(/^## /m).slice(1);

test.each(recipes.map((text) => [text.split('\n')[0], text]))('%s', async (_, text) => {
  const [sdl, operation] = blocksOf(text, 'graphql');
  const { options, resolvers, context } = await exportsOf(blocksOf(text, 'ts')[0]);
  const [, locale] = /^# (\S+)/.exec(operation);
  const { data, errors } = await execute(schemaOf(sdl, options, resolvers), operation, {
    context: { ...context, locale },
  });
  expect(withPlainSpaces(errors?.[0].extensions.validation ?? data)).toEqual(JSON.parse(blocksOf(text, 'json')[0]));
});

import { readdirSync } from 'node:fs';

/** The first two spend seconds on a test, and the third runs no operation. */
const LEFT_OUT_OF_CORE = ['budget.test.js', 'errorSize.test.js', 'imports.test.js'];

const OTHERS = {
  rules: ['applicationRules', 'cleaning', 'formRules', 'otherScalars', 'siblingRules', 'valueRules'],
  binding: ['arguments', 'defaults', 'output', 'scalars'],
  time: ['rules'],
  form: ['variables'],
  servers: ['defaultResolvers', 'hooks', 'plugins', 'subscriptions'],
};

/** The test files that bear on the core. Each mutant that survives costs the time of all of them. */
export const TEST_FILES = [
  ...readdirSync('tests/core')
    .filter((name) => name.endsWith('.test.js') && !LEFT_OUT_OF_CORE.includes(name))
    .map((name) => `tests/core/${name}`),
  ...Object.entries(OTHERS).flatMap(([folder, names]) => names.map((name) => `tests/${folder}/${name}.test.js`)),
];

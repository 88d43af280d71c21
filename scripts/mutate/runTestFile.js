// Runs one test file in this process, with Jest's own `describe`, `test`, `expect` and mock functions.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createLoader } from './moduleLoader.js';

const require = createRequire(import.meta.url);
const circus = require('jest-circus');
const { jestExpect } = require('@jest/expect');
const { ModuleMocker } = require('jest-mock');

const mocker = new ModuleMocker(globalThis);
const jest = {
  fn: mocker.fn.bind(mocker),
  spyOn: mocker.spyOn.bind(mocker),
  clearAllMocks: mocker.clearAllMocks.bind(mocker),
  // The one mocked module is graphql, which the loader replaces.
  mock() {},
};
Object.assign(globalThis, circus.default, { expect: jestExpect, jest });

const loaders = new Map();

function loaderFor(file) {
  const graphql = readFileSync(file, 'utf8').includes("require('graphql-17')") ? 'graphql-17' : 'graphql';
  if (!loaders.has(graphql)) loaders.set(graphql, createLoader({ graphql }));
  return loaders.get(graphql);
}

/** Has the next run load the library again, and so start with empty caches. */
export function forgetLibrary() {
  loaders.clear();
}

const nameOf = ({ name, parent }) => (parent?.parent ? `${nameOf(parent)} ${name}` : name);

/**
 * Runs the tests with these `ids`, or else all, and stops at the first failure if `bails`. `onTest` is told the id of
 * each test as it starts, and `undefined` as it ends. Gives each test's `id`, its `name`, its CPU time as `timeSpentMs`
 * and its `failureMessage`.
 */
export async function runTestFile(file, { ids, onTest, bails, timeout = 60_000 } = {}) {
  const results = [];
  let count = 0;
  let id;
  let start;
  function onEvent({ name, test }) {
    if (name === 'test_start') {
      id = `${file}#${count++}`;
      start = process.cpuUsage();
      if ((ids && !ids.includes(id)) || (bails && results.at(-1)?.failureMessage)) test.mode = 'skip';
      else onTest?.(id);
    } else if (name === 'test_done') {
      const [error] = test.errors.flat().filter(Boolean);
      const failureMessage = error && `Failed: ${error.message ?? error}`.slice(0, 500);
      results.push({ id, name: nameOf(test), timeSpentMs: process.cpuUsage(start).user / 1000, failureMessage });
      onTest?.(undefined);
    }
  }
  // A rejection that nobody handles would end a server, so it fails the test that is running.
  const onUnhandled = (error) => circus.getState().currentlyRunningTest?.errors.push(error);

  circus.resetState();
  circus.getState().testTimeout = timeout;
  circus.addEventHandler(onEvent);
  process.on('unhandledRejection', onUnhandled);
  try {
    loaderFor(file)(file);
    await circus.run();
  } finally {
    process.off('unhandledRejection', onUnhandled);
    circus.removeEventHandler(onEvent);
    mocker.restoreAllMocks();
  }
  return results;
}

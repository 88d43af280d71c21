// A test runner for Stryker that keeps the library loaded. Jest would load it again for each test file and each mutant,
// which takes seconds, while most tests take milliseconds. Stryker compiles all mutants into the source and switches
// one on through a global, so one process can try them all.
import { readFileSync, writeFileSync } from 'node:fs';
import { determineHitLimitReached, TestStatus, toMutantRunResult } from '@stryker-mutator/api/test-runner';
import { activate, stryker } from './activeMutant.js';
import { rankTests } from './rankTests.js';
import { forgetLibrary, runTestFile } from './runTestFile.js';
import { TEST_FILES } from './testFiles.js';

/** With `TESTS`, each mutant gets only so many tests, and only quick ones. */
const MOST_TESTS = Number(process.env.TESTS ?? Infinity);
const MOST_MILLISECONDS = process.env.TESTS ? 80 : Infinity;
/** So many of the likeliest tests run before any other. */
const FIRST_TESTS = 6;
/** The dry run leaves its findings in this file of the sandbox, for the other processes. */
const COVERAGE_FILE = 'coverageByTest.json';
/** A mutant may leave a promise waiting for ever. A test that takes this long is tried once more, with more time. */
const TEST_TIMEOUT = 2000;
const PATIENT_TIMEOUT = 6000;
/** Neighbouring mutants mostly fail the same test, so the tests that have failed last are tried first. */
const RECENT_KILLERS = 4;

// The differential test gets few random cases.
process.env.CASES = '4';

const fileOf = (id) => id.split('#')[0];
let killers = [];
let coverageByTest;

/** Finds the mutants that each test reaches. It skips a test that passes only once in a process, as for a warning. */
async function dryRun() {
  const tests = [];
  const coverage = {};
  const mutantCoverage = { static: {}, perTest: {} };
  for (const fileName of TEST_FILES) {
    stryker.mutantCoverage = mutantCoverage;
    const first = await runTestFile(fileName, { onTest: (id) => (stryker.currentTestId = id) });
    // What the second run reaches must not count as reached while loading.
    stryker.mutantCoverage = undefined;
    const second = await runTestFile(fileName);
    for (const [at, { id, failureMessage, timeSpentMs }] of second.entries()) {
      if (failureMessage) delete mutantCoverage.perTest[id];
      else coverage[id] = { id, reaches: mutantCoverage.perTest[id], milliseconds: timeSpentMs };
      const status = failureMessage ? TestStatus.Skipped : TestStatus.Success;
      tests.push({ ...first[at], fileName, status: first[at].failureMessage ? TestStatus.Failed : status });
    }
  }
  writeFileSync(COVERAGE_FILE, JSON.stringify(coverage));
  return { status: 'complete', tests, mutantCoverage };
}

/** Runs some tests of one file, with a mutant or with none, and gives the first that fails. */
async function firstFailure(ids, mutant, timeout) {
  const onTest = (id) => activate(id && mutant);
  const results = await runTestFile(fileOf(ids[0]), { ids, onTest, bails: true, timeout });
  return results.find(({ failureMessage }) => failureMessage);
}

/** Whether a failure is the mutant's doing, and not that of a busy machine or of what an earlier mutant has left. */
async function isCausedBy(mutant, { id, failureMessage }) {
  if (failureMessage.includes('Exceeded timeout') && !(await firstFailure([id], mutant, PATIENT_TIMEOUT))) return false;
  if (!(await firstFailure([id]))) return true;
  forgetLibrary();
  return !(await firstFailure([id])) && (await firstFailure([id], mutant)) !== undefined;
}

function byFile(ids) {
  return [...new Set(ids.map(fileOf))].map((file) => ids.filter((id) => fileOf(id) === file));
}

/** The tests for a mutant, the likeliest first, in batches that lie in one file each. */
function* batchesOf(mutant, ids) {
  const recent = killers.filter((id) => ids.includes(id)).slice(0, RECENT_KILLERS);
  yield* byFile(recent);
  coverageByTest ??= JSON.parse(readFileSync(COVERAGE_FILE, 'utf8'));
  const others = ids.filter((id) => !recent.includes(id)).map((id) => coverageByTest[id]);
  const quick = others.filter(({ milliseconds }) => milliseconds < MOST_MILLISECONDS);
  const ranked = rankTests(mutant, quick).slice(0, MOST_TESTS);
  yield* byFile(ranked.slice(0, FIRST_TESTS));
  yield* byFile(ranked.slice(FIRST_TESTS));
}

/** The first of some tests that fails because of the mutant. */
async function killerAmong(ids, mutant) {
  const failure = ids.length > 0 && (await firstFailure(ids, mutant, TEST_TIMEOUT));
  if (!failure || (await isCausedBy(mutant, failure))) return failure;
  return killerAmong(
    ids.filter((id) => id !== failure.id),
    mutant,
  );
}

async function mutantRun({ activeMutant, testFilter, hitLimit }) {
  Object.assign(stryker, { hitCount: 0, hitLimit });
  for (const ids of batchesOf(activeMutant.id, testFilter)) {
    const killer = await killerAmong(ids, activeMutant.id);
    const endlessLoop = determineHitLimitReached(stryker.hitCount, hitLimit);
    if (endlessLoop) return toMutantRunResult(endlessLoop);
    if (!killer) continue;
    killers = [...new Set([killer.id, ...killers])];
    return { status: 'killed', killedBy: [killer.id], failureMessage: killer.failureMessage, nrOfTests: 1 };
  }
  return { status: 'survived', nrOfTests: testFilter.length };
}

// Stryker starts a new process for a mutant that is also reached while a test file loads, unless the runner says that
// it loads the tests again by itself.
const runner = { capabilities: () => ({ reloadEnvironment: true }), dryRun, mutantRun };

export const strykerPlugins = [{ kind: 'TestRunner', name: 'warm', factory: () => runner }];

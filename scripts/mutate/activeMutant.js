// Switches a mutant on and off. A mutant can start an endless chain of promises, in which no timer fires. But the
// instrumented source asks for the active mutant at every step, so that is where such a test is stopped.

/** The CPU time after which a test counts as endless. Unlike the clock, it is the same on a busy machine. */
const MOST_MICROSECONDS = 2_500_000;
const STEPS_BETWEEN_CHECKS = 10_000;

/** The global through which Stryker's instrumented source and its test runner talk. */
export const stryker = (globalThis.__stryker__ ??= {});

let active;
let since;
let steps = 0;

Object.defineProperty(stryker, 'activeMutant', {
  get() {
    if (active && ++steps % STEPS_BETWEEN_CHECKS === 0 && process.cpuUsage(since).user > MOST_MICROSECONDS) {
      throw new Error('The test does not end.');
    }
    return active;
  },
});

/** Switches to a mutant, or to none, at the start of a test. */
export function activate(mutant) {
  active = mutant;
  since = process.cpuUsage();
}

// Puts the tests that reach a mutant in the order in which they are likely to kill it. Stryker numbers the mutants in
// the order of the source, so the numbers around a mutant's own stand for the code around it.

/** How many mutants on either side count as the code around a mutant. */
const NEARBY = 30;
/** A test that takes so many milliseconds ranks half as high as one that takes no time. */
const SLOW = 30;
/** Only so many tests are picked one by one, since that takes time itself. The others follow as they are. */
const PICKED = 40;

/**
 * `tests` has the `id` of each test, the mutants that it `reaches`, and its `milliseconds`. The first in the result is
 * the one that takes most of the rare branches nearby. Each later one adds what those before it have hardly reached.
 */
export function rankTests(mutant, tests) {
  const nearby = Array.from({ length: 2 * NEARBY + 1 }, (_, at) => Number(mutant) - NEARBY + at);
  const weights = nearby.map((other) => 1 / tests.filter(({ reaches }) => other in reaches).length);
  const left = tests.map(({ id, reaches, milliseconds }) => ({
    id,
    cost: SLOW + milliseconds,
    branches: [...nearby.keys()].filter((at) => nearby[at] in reaches),
  }));
  const picked = [];
  while (left.length > 0 && picked.length < PICKED) {
    const scores = left.map(({ branches, cost }) => branches.reduce((sum, at) => sum + weights[at], 0) / cost);
    const [best] = left.splice(scores.indexOf(Math.max(...scores)), 1);
    for (const at of best.branches) weights[at] /= 2;
    picked.push(best);
  }
  return [...picked, ...left].map(({ id }) => id);
}

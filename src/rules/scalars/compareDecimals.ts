import type { Exact } from '../../text/number/exact.js';

/** Compares as decimal.js's `a.cmp(b)` does. That method first copies `b`, which costs more than parsing a number. */
export function compareDecimals(a: Exact, b: Exact): number {
  if (!a.d || !b.d) return Math.sign((a.d ? 0 : a.s) - (b.d ? 0 : b.s));
  // Zero has a sign too.
  if (b.d[0] === 0) return a.d[0] === 0 ? 0 : a.s;
  if (a.d[0] === 0) return -b.s;
  if (a.s !== b.s) return a.s;
  if (a.e !== b.e) return a.e > b.e ? a.s : -a.s;
  const words = Math.max(a.d.length, b.d.length);
  for (let index = 0; index < words; index++) {
    const difference = (a.d[index] ?? 0) - (b.d[index] ?? 0);
    if (difference !== 0) return difference > 0 ? a.s : -a.s;
  }
  return 0;
}

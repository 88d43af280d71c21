import type { Decimal } from 'decimal.js';

/**
 * `a.cmp(b)`, which would first copy `b`, and that costs more than reading a number. This looks at the sign, exponent
 * and digits that decimal.js documents as `s`, `e` and `d`.
 */
export function compareDecimals(a: Decimal, b: Decimal): number {
  if (!a.isFinite() || !b.isFinite()) return a.cmp(b);
  // Zero has a sign too.
  if (b.isZero()) return a.isZero() ? 0 : a.s;
  if (a.isZero()) return -b.s;
  if (a.s !== b.s) return a.s;
  if (a.e !== b.e) return a.e > b.e ? a.s : -a.s;
  const words = Math.max(a.d.length, b.d.length);
  for (let index = 0; index < words; index++) {
    const difference = (a.d[index] ?? 0) - (b.d[index] ?? 0);
    if (difference !== 0) return difference > 0 ? a.s : -a.s;
  }
  return 0;
}

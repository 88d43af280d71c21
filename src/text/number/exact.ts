import { codeAt, MINUS, POINT, ZERO } from './codeAt.js';

/**
 * A number in the representation that decimal.js documents: sign, exponent and digits. Every Decimal has this shape.
 */
export interface Exact {
  s: number;
  e: number;
  /** The digits in words of seven, or `null` if the number is not finite. */
  d: number[] | null;
}

/** decimal.js keeps its digits in base 1e7, with the point between two words. */
const WORD_DIGITS = 7;
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** Sets the fields that `new Decimal(canonical)` would have on the target, for plain canonical text. */
export function setExact<Target extends Exact>(target: Target, canonical: string): Target {
  const { length } = canonical;
  const negative = codeAt(canonical, 0) === MINUS;
  let first = negative ? 1 : 0;
  let last = length - 1;
  // The point's char code is below that of zero, so these loops skip it along with the leading and trailing zeros.
  while (first <= last && codeAt(canonical, first) <= ZERO) first++;
  target.s = negative ? -1 : 1;
  if (first > last) return Object.assign(target, { e: 0, d: [0] });
  while (codeAt(canonical, last) <= ZERO) last--;

  let point = 0;
  while (point < length && codeAt(canonical, point) !== POINT) point++;
  const exponent = first < point ? point - first - 1 : point - first;

  let room = (((exponent % WORD_DIGITS) + WORD_DIGITS) % WORD_DIGITS) + 1;
  const digits = last - first + (first < point && point < last ? 0 : 1);
  // The array gets its full length at once, because growing it would cost as much as filling it.
  const words = new Array<number>(1 + Math.ceil((digits - room) / WORD_DIGITS));
  let count = 0;
  let word = 0;
  for (let at = first; at <= last; at++) {
    if (at === point) continue;
    if (room === 0) {
      words[count++] = word;
      word = 0;
      room = WORD_DIGITS;
    }
    word = word * 10 + codeAt(canonical, at) - ZERO;
    room--;
  }
  words[count] = word * (POWERS[room] ?? 1);

  target.e = exponent;
  target.d = words;
  return target;
}

/** Counts a number's significant digits, without leading or trailing zeros. Returns `NaN` if it is not finite. */
export function precisionOf({ d }: Exact): number {
  if (!d) return NaN;
  let count = (d.length - 1) * WORD_DIGITS + String(d[0]).length;
  for (let last = d.at(-1) ?? 0; last > 0 && last % 10 === 0; last /= 10) count--;
  return count;
}

/** Returns a number's significant digits, without leading or trailing zeros. */
export function significandOf(number: Exact): string {
  const words = number.d?.map((word, at) => String(word).padStart(at && WORD_DIGITS, '0')) ?? [];
  return words.join('').slice(0, precisionOf(number));
}

import { Decimal } from 'decimal.js';
import { codeAt, MINUS, POINT, ZERO } from './codeAt.js';

interface Fields {
  constructor: unknown;
  s: number;
  e: number;
  d: number[];
}

/** decimal.js keeps its digits in base 1e7, with the point between two words. */
const WORD_DIGITS = 7;
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/**
 * The same object as `new Decimal(canonical)` for plain canonical text. The constructor would cost twice as much as all
 * of our reading, so this fills in the digits, exponent and sign that decimal.js documents as `d`, `e` and `s`.
 */
export function decimalOf(canonical: string): Decimal {
  const { length } = canonical;
  const negative = codeAt(canonical, 0) === MINUS;
  let first = negative ? 1 : 0;
  let last = length - 1;
  // The point sorts below the digits, so these loops pass it along with the zeros.
  while (first <= last && codeAt(canonical, first) <= ZERO) first++;
  if (first > last) return new Decimal(canonical);
  while (codeAt(canonical, last) <= ZERO) last--;

  let point = 0;
  while (point < length && codeAt(canonical, point) !== POINT) point++;
  const exponent = first < point ? point - first - 1 : point - first;

  let room = (((exponent % WORD_DIGITS) + WORD_DIGITS) % WORD_DIGITS) + 1;
  const digits = last - first + (first < point && point < last ? 0 : 1);
  // Growing an array costs as much as filling it.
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

  const decimal = Object.create(Decimal.prototype) as Fields;
  decimal.constructor = Decimal;
  decimal.s = negative ? -1 : 1;
  decimal.e = exponent;
  decimal.d = words;
  return decimal as Decimal;
}

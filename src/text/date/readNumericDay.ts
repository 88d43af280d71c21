// A shortcut for dates of three numbers with a full year, such as `31.12.2025`. It can only accept, and it knows nothing
// of locales: it asks the full reader which number is which, once for each shape and year. A shape is the separator and
// the length of each number.
import { codeAt, ZERO } from '../number/codeAt.js';
import type { DateConventions } from './conventions.js';
import { daysInIsoMonth, packDay, type Day } from './day.js';
import { readDay } from './readDay.js';

const SEPARATORS = './-';
const [FIRST_YEAR, YEARS] = [1900, 200];
/** The year comes first or last, and each of the other two numbers has one digit or two. */
const SHAPES = SEPARATORS.length * 2 * 2 * 2;

/** The full reader's answers. `NO_ORDER` covers a disputed order and a year of another calendar. */
const [NOT_ASKED, MONTH_FIRST, DAY_FIRST, NO_ORDER] = [0, 1, 2, 3];
const answers = new WeakMap<DateConventions, Uint8Array>();

/** Returns the day of a numeric Gregorian date whose order is beyond doubt, or `undefined` for any other text. */
export function readNumericDay(text: string, conventions: DateConventions): Day | undefined {
  const { length } = text;
  if (length < 8 || length > 10) return undefined;
  let [first, second, third, firstEnd, secondEnd] = [0, 0, 0, 0, 0];
  for (let at = 0; at < length; at++) {
    const digit = codeAt(text, at) - ZERO;
    if (digit >= 0 && digit <= 9) third = third * 10 + digit;
    else if (at === 0 || secondEnd > 0) return undefined;
    else if (firstEnd === 0) [first, firstEnd, third] = [third, at, 0];
    else [second, secondEnd, third] = [third, at, 0];
  }
  const separator = text[firstEnd] as string;
  const kind = SEPARATORS.indexOf(separator);
  if (secondEnd === 0 || kind < 0 || text[secondEnd] !== separator) return undefined;

  const yearFirst = firstEnd === 4;
  const [secondLength, thirdLength] = [secondEnd - firstEnd - 1, length - secondEnd - 1];
  const year = yearFirst ? first : third;
  const [left, leftLength] = yearFirst ? [second, secondLength] : [first, firstEnd];
  const [right, rightLength] = yearFirst ? [third, thirdLength] : [second, secondLength];
  if (!yearFirst && thirdLength !== 4) return undefined;
  if (!isShort(leftLength) || !isShort(rightLength) || year < FIRST_YEAR || year >= FIRST_YEAR + YEARS)
    return undefined;

  let known = answers.get(conventions);
  if (!known) answers.set(conventions, (known = new Uint8Array(SHAPES * YEARS)));
  const shape = kind * 8 + (yearFirst ? 4 : 0) + (leftLength - 1) * 2 + (rightLength - 1);
  const slot = shape * YEARS + year - FIRST_YEAR;
  if (known[slot] === NOT_ASKED) {
    const pair = '3'.padStart(leftLength, '0') + separator + '4'.padStart(rightLength, '0');
    const day = readDay(yearFirst ? year + separator + pair : pair + separator + year, conventions, undefined);
    known[slot] = day === packDay(year, 3, 4) ? MONTH_FIRST : day === packDay(year, 4, 3) ? DAY_FIRST : NO_ORDER;
  }
  if (known[slot] === NO_ORDER) return undefined;
  return known[slot] === MONTH_FIRST ? existingDay(year, left, right) : existingDay(year, right, left);
}

function isShort(length: number): boolean {
  return length === 1 || length === 2;
}

function existingDay(year: number, month: number, day: number): Day | undefined {
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInIsoMonth(year, month);
  return exists ? packDay(year, month, day) : undefined;
}

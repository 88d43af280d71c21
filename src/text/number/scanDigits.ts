import { DIRECTION_MARKS, zeroOf } from '../characters.js';
import { codeAt } from './codeAt.js';
import type { NumberConventions } from './conventions.js';
import { addRun, firstRun, type DigitRuns } from './grouping.js';
import { DASHES, markOf, PLUSES } from './marks.js';

/** The part of a text from its first digit to the last digit of the same number, including any exponent. */
export interface ScannedNumber {
  readonly start: number;
  end: number;
  readonly runs: DigitRuns;
  exponent: number | undefined;
  /** The code point of the zero in the first digit's system. */
  readonly system: number;
  /** Whether the digits come from more than one system. */
  mixed: boolean;
}

const NO_DIGIT = -1;
export const ASCII_ZERO = 0x30;
/** Apart from ASCII, no digit system starts below this one. That spares most characters the costly test in `zeroOf`. */
export const ARABIC_ZERO = 0x660;
const PERSIAN_ZERO = 0x6f0;
const FULLWIDTH_ZERO = 0xff10;

/**
 * Matches an exponent as CLDR writes it: after `E` or its Cyrillic, fullwidth, Adlam or Arabic equivalent, or after
 * `×10^`. A mark may come first, because spreadsheets print `5.E+03`.
 */
const EXPONENT = new RegExp(
  `([.,])?(?:[eEеЕｅＥ\\u{1e909}]|[أا]س| ?[×·] ?(\\p{Nd}{2})\\^)[${DIRECTION_MARKS}]*` +
    `(?:(?:([${DASHES}])|[${PLUSES}])[${DIRECTION_MARKS}]*)?(\\p{Nd}+)`,
  'uy',
);

/** Finds the first number in a text, in one pass. Returns `undefined` if the text has no digit. */
export function scanDigits(text: string, conventions: NumberConventions, from = 0): ScannedNumber | undefined {
  const { length } = text;
  let start = from;
  while (start < length && zeroAt(text, start) === NO_DIGIT) start++;
  if (start === length) return undefined;
  const firstZero = zeroAt(text, start);
  const system = systemOf(firstZero);

  const runs = firstRun('');
  let mixed = false;
  let at = start;
  for (let mark; ; at++) {
    const runStart = at;
    let ascii = true;
    for (let zero; at < length && (zero = zeroAt(text, at)) !== NO_DIGIT; at += zero > 0xffff ? 2 : 1) {
      if (zero !== ASCII_ZERO) ascii = false;
      if (zero !== firstZero && systemOf(zero) !== system) mixed = true;
    }
    const run = ascii ? text.slice(runStart, at) : toAscii(text.slice(runStart, at));
    if (mark === undefined) runs.tail = run;
    else addRun(runs, mark, run, conventions);

    if (at + 1 >= length || zeroAt(text, at + 1) === NO_DIGIT) break;
    const code = codeAt(text, at);
    mark = markOf(code) ?? conventions.ownMarks.get(code);
    if (mark === undefined) break;
  }

  const digits: ScannedNumber = { start, end: at, runs, exponent: undefined, system, mixed };
  if (at < length) scanExponent(text, digits, conventions);
  return digits;
}

/** Extends `digits` by the exponent that follows them, if there is one. */
function scanExponent(text: string, digits: ScannedNumber, conventions: NumberConventions): void {
  EXPONENT.lastIndex = digits.end;
  const match = EXPONENT.exec(text);
  if (match === null) return;
  const [, dangling = '', base = '10', minus, size = ''] = match;
  if (toAscii(base) !== '10') return;
  const mark = markOf(dangling.charCodeAt(0));
  if (mark !== undefined) addRun(digits.runs, mark, '', conventions);
  digits.end = EXPONENT.lastIndex;
  digits.exponent = Number(toAscii(size)) * (minus === undefined ? 1 : -1);
  digits.mixed ||= [...size].some((digit) => systemOf(zeroAt(digit, 0)) !== digits.system);
}

/** Returns the zero of the digit at this position, or `NO_DIGIT` if another character is there. */
function zeroAt(text: string, at: number): number {
  const code = codeAt(text, at);
  if (code < ARABIC_ZERO) return code >= ASCII_ZERO && code <= ASCII_ZERO + 9 ? ASCII_ZERO : NO_DIGIT;
  // The range that holds the spaces, dashes, currency signs and Han characters has no digits either.
  return code >= 0x2000 && code < 0xa000 ? NO_DIGIT : (zeroOf(text.codePointAt(at) ?? code) ?? NO_DIGIT);
}

/**
 * Maps Persian digits to Arabic ones, and fullwidth digits to ASCII. Each pair counts as one system, because the first
 * pair shares most shapes and input methods switch between the widths.
 */
function systemOf(zero: number): number {
  return zero === PERSIAN_ZERO ? ARABIC_ZERO : zero === FULLWIDTH_ZERO ? ASCII_ZERO : zero;
}

function toAscii(digits: string): string {
  let ascii = '';
  for (const digit of digits) ascii += (digit.codePointAt(0) ?? 0) - zeroAt(digit, 0);
  return ascii;
}

import { DIRECTION_MARKS, zeroOf } from '../characters.js';
import { codeAt } from './codeAt.js';
import type { Conventions } from './conventions.js';
import { addRun, firstRun, type Runs } from './grouping.js';
import { DASHES, markOf, PLUSES } from './marks.js';

/** The stretch of a text from its first digit to its last digit that belongs to the same number. */
export interface Digits {
  readonly start: number;
  end: number;
  readonly runs: Runs;
  exponent: number | undefined;
  /** The code point of the zero in the first digit's system. */
  readonly system: number;
  /** Whether the digits come from more than one system. */
  mixed: boolean;
}

const NO_DIGIT = -1;
export const ASCII_ZERO = 0x30;
/** No system starts below the Arabic one, which spares most characters the costly test. */
export const ARABIC_ZERO = 0x660;
const PERSIAN_ZERO = 0x6f0;
const FULLWIDTH_ZERO = 0xff10;

/** `E` with its Cyrillic, fullwidth, Adlam and Arabic kin, or `×10^`, as CLDR has them. Spreadsheets print `5.E+03`. */
const EXPONENT = new RegExp(
  `([.,])?(?:[eEеЕｅＥ\\u{1e909}]|[أا]س| ?[×·] ?(\\p{Nd}{2})\\^)[${DIRECTION_MARKS}]*` +
    `(?:(?:([${DASHES}])|[${PLUSES}])[${DIRECTION_MARKS}]*)?(\\p{Nd}+)`,
  'uy',
);

/** Finds the first number in a text, in one pass. `undefined` if there is no digit. */
export function scanDigits(text: string, conventions: Conventions, from = 0): Digits | undefined {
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

  const digits: Digits = { start, end: at, runs, exponent: undefined, system, mixed };
  if (at < length) scanExponent(text, digits, conventions);
  return digits;
}

function scanExponent(text: string, digits: Digits, conventions: Conventions): void {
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

function zeroAt(text: string, at: number): number {
  const code = codeAt(text, at);
  if (code < ARABIC_ZERO) return code >= ASCII_ZERO && code <= ASCII_ZERO + 9 ? ASCII_ZERO : NO_DIGIT;
  // Nor is there a system among the spaces, dashes and currency signs.
  return code >= 0x2000 && code < 0xa000 ? NO_DIGIT : (zeroOf(text.codePointAt(at) ?? code) ?? NO_DIGIT);
}

/** Persian and Arabic share most shapes, and input methods switch between widths, so each pair is one system. */
function systemOf(zero: number): number {
  return zero === PERSIAN_ZERO ? ARABIC_ZERO : zero === FULLWIDTH_ZERO ? ASCII_ZERO : zero;
}

function toAscii(digits: string): string {
  let ascii = '';
  for (const digit of digits) ascii += (digit.codePointAt(0) ?? 0) - zeroAt(digit, 0);
  return ascii;
}

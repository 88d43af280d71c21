import { DIRECTION_MARKS, zeroOf } from '../characters.js';
import { ALWAYS_DECIMAL, DASHES, markOf, type Mark } from './marks.js';

/** The stretch of a text from its first digit to its last digit that belongs to the same number. */
export interface Digits {
  readonly start: number;
  readonly end: number;
  /** Runs of digits, in ASCII, with one mark between each two. */
  readonly runs: string[];
  readonly marks: Mark[];
  readonly exponent: number | undefined;
  /** Whether the digits come from more than one system. */
  readonly mixed: boolean;
}

const ASCII_ZERO = 0x30;
/** No system starts below the Arabic one, which spares most characters the costly test. */
const ARABIC_ZERO = 0x660;
/** Persian and Arabic share most shapes, and input methods switch between widths, so each pair is one system. */
const SAME_SYSTEM = new Map([
  [0x6f0, ARABIC_ZERO],
  [0xff10, ASCII_ZERO],
]);

/** `E` with its Cyrillic, fullwidth, Adlam and Arabic kin, or `×10^`, as CLDR has them; then the exponent. */
const EXPONENT = new RegExp(
  `(?:[eEеЕｅＥ\\u{1e909}]|[أا]س| ?[×·] ?(\\p{Nd}{2})\\^)[${DIRECTION_MARKS}]*` +
    `(?:([${DASHES}])|[+＋])?[${DIRECTION_MARKS}]*(\\p{Nd}+)`,
  'uy',
);

/** Finds the first number in a text, in one pass. `undefined` if there is no digit. */
export function scanDigits(text: string, otherDecimal: number | undefined): Digits | undefined {
  let start = 0;
  while (start < text.length && zeroAt(text, start) === undefined) start++;
  const firstZero = zeroAt(text, start);
  if (firstZero === undefined) return undefined;

  const runs: string[] = [];
  const marks: Mark[] = [];
  let mixed = false;
  let at = start;
  for (;;) {
    const runStart = at;
    let ascii = true;
    for (let zero; (zero = zeroAt(text, at)) !== undefined; at += zero > 0xffff ? 2 : 1) {
      if (zero !== ASCII_ZERO) ascii = false;
      if (zero !== firstZero && systemOf(zero) !== systemOf(firstZero)) mixed = true;
    }
    const run = text.slice(runStart, at);
    runs.push(ascii ? run : toAscii(run));
    if (at === text.length) return { start, end: at, runs, marks, exponent: undefined, mixed };
    const code = text.charCodeAt(at);
    const mark = code === otherDecimal ? ALWAYS_DECIMAL : markOf(code);
    if (mark === undefined || zeroAt(text, at + 1) === undefined) {
      return withExponent(text, { start, end: at, runs, marks, exponent: undefined, mixed }, mark, firstZero);
    }
    marks.push(mark);
    at++;
  }
}

function withExponent(text: string, digits: Digits, mark: Mark | undefined, firstZero: number): Digits {
  // Spreadsheets print `5.E+03`.
  const dangling = mark !== undefined && '.,'.includes(text.charAt(digits.end));
  EXPONENT.lastIndex = dangling ? digits.end + 1 : digits.end;
  const match = EXPONENT.exec(text);
  if (match === null) return digits;
  const [, base = '10', minus, size = ''] = match;
  if (toAscii(base) !== '10') return digits;
  return {
    start: digits.start,
    end: EXPONENT.lastIndex,
    runs: dangling ? [...digits.runs, ''] : digits.runs,
    marks: dangling ? [...digits.marks, mark] : digits.marks,
    exponent: Number(toAscii(size)) * (minus === undefined ? 1 : -1),
    mixed: digits.mixed || [...size].some((digit) => systemOf(zeroAt(digit, 0) ?? 0) !== systemOf(firstZero)),
  };
}

function zeroAt(text: string, at: number): number | undefined {
  if (at >= text.length) return undefined;
  const code = text.charCodeAt(at);
  if (code < ARABIC_ZERO) return code >= ASCII_ZERO && code <= ASCII_ZERO + 9 ? ASCII_ZERO : undefined;
  // Nor is there a system among the spaces, dashes and currency signs.
  return code >= 0x2000 && code < 0xa000 ? undefined : zeroOf(text.codePointAt(at) ?? code);
}

function systemOf(zero: number): number {
  return SAME_SYSTEM.get(zero) ?? zero;
}

function toAscii(digits: string): string {
  let ascii = '';
  for (const digit of digits) ascii += (digit.codePointAt(0) ?? 0) - (zeroAt(digit, 0) ?? 0);
  return ascii;
}

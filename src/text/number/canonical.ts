// Canonical text is `-?digits(.digits)?(e±digits)?`, as programs write numbers. It is plain if it has no exponent.
import { refuse, type Reading } from '../reading.js';
import { codeAt, MINUS, POINT, ZERO } from './codeAt.js';
import type { NumberCode } from './numberCode.js';

/** This bound admits every double (5e-324 to 1.8e308), and keeps a short text from expanding into a huge one. */
export const LARGEST_EXPONENT = 1000;

/** A double holds every decimal of up to this many digits. */
export const SAFE_DIGITS = 15;
const CANONICAL = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
const DOT_COULD_GROUP = /^-?[1-9]\d{0,2}\.\d{3}$/;
/** `12e50` is informal for 12,50 €. */
const E_FOR_EURO = /^-?\d+e\d\d$/i;
const NONZERO = /[1-9]/;

/** Builds plain canonical text from ASCII digits, with the point moved `shift` places to the right. */
export function joinDigits(negative: boolean, whole: string, fraction: string, shift: number): string {
  if (shift !== 0) {
    const point = whole.length + shift;
    const digits = point < 0 ? '0'.repeat(-point) + whole + fraction : (whole + fraction).padEnd(point, '0');
    whole = digits.slice(0, Math.max(point, 0));
    fraction = digits.slice(Math.max(point, 0));
  }
  if (whole === '' || codeAt(whole, 0) === ZERO) {
    let start = 0;
    while (start < whole.length && whole.charCodeAt(start) === ZERO) start++;
    whole = whole.slice(start) || '0';
    negative &&= whole !== '0' || NONZERO.test(fraction);
  }
  const size = fraction === '' ? whole : whole + '.' + fraction;
  return negative ? '-' + size : size;
}

/**
 * Makes canonical text plain, and multiplies it by ten to the power `shift`. Trailing zeros are kept. Returns
 * `undefined` if the text is not canonical, or if its exponent is out of bounds.
 */
export function plainText(text: string, shift = 0): string | undefined {
  const match = CANONICAL.exec(text);
  if (match === null) return undefined;
  const exponent = match[4] === undefined ? 0 : Number(match[4]);
  if (Math.abs(exponent) > LARGEST_EXPONENT) return undefined;
  return joinDigits(match[1] === '-', match[2] ?? '', match[3] ?? '', exponent + shift);
}

/** Removes the trailing zeros from the fraction of plain canonical text, so that equal values have equal text. */
export function shortestText(canonical: string): string {
  if (!canonical.includes('.')) return canonical;
  let end = canonical.length;
  while (canonical.charCodeAt(end - 1) === ZERO) end--;
  return canonical.slice(0, canonical[end - 1] === '.' ? end - 1 : end);
}

/** Adds zeros to the fraction of plain canonical text, until it has at least this many digits. */
export function padFraction(canonical: string, least = 0): string {
  const [whole, fraction = ''] = canonical.split('.');
  return least > fraction.length ? `${whole}.${fraction.padEnd(least, '0')}` : canonical;
}

/** Converts plain canonical text to a double, or refuses it if that would lose digits. */
export function toDouble(canonical: string): Reading<number, NumberCode> {
  if (canonical.length <= SAFE_DIGITS) return { ok: true, value: shortDouble(canonical) };
  const value = Number(canonical);
  // Past 2^53 a double prints zeros for digits that it has lost, so only round numbers such as 6.02e23 are trusted.
  const trusted = Math.abs(value) <= 2 ** 53 || Number(value.toPrecision(SAFE_DIGITS)) === value;
  return trusted && plainText(String(value)) === shortestText(canonical)
    ? { ok: true, value }
    : refuse('inexactNumber');
}

/**
 * Converts short text as `Number` does, but several times as fast. The digits and the divisor are both exact as
 * doubles, so the single division rounds correctly.
 */
function shortDouble(canonical: string): number {
  const { length } = canonical;
  const negative = codeAt(canonical, 0) === MINUS;
  let digits = 0;
  let divisor = 0;
  for (let at = negative ? 1 : 0; at < length; at++) {
    const code = codeAt(canonical, at);
    if (code === POINT) {
      divisor = 1;
    } else {
      digits = digits * 10 + (code - ZERO);
      divisor *= 10;
    }
  }
  return (negative ? -digits : digits) / (divisor || 1);
}

/** Whether this is canonical text that no locale reads as another value or finds ambiguous, outside percent fields. */
export function isSameEverywhere(text: string, currency?: string): boolean {
  return plainText(text) !== undefined && !DOT_COULD_GROUP.test(text) && !(currency === 'EUR' && E_FOR_EURO.test(text));
}

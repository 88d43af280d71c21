// What Decimal, LocalizedNumber, Int and Float have in common.
import { Decimal } from 'decimal.js';
import { cut } from '../../basics/cut.js';
import { plainText, SAFE_DIGITS } from '../../text/number/canonical.js';
import { refuse, type Reading } from '../../text/reading.js';
import { compareDecimals } from './compareDecimals.js';

export type Numeric = number | Decimal;

/** A Decimal of any copy of decimal.js. Its own test goes by a property that a client's JSON can have too. */
export function isDecimal(value: unknown): value is Decimal {
  return Decimal.isDecimal(value) && typeof value.toFixed === 'function';
}

/** A double stands for the shortest decimal that prints it, so 19.99 is exactly 19.99. */
export function toDecimal(value: Numeric): Decimal {
  return typeof value === 'number' ? new Decimal(value) : value;
}

/** An application's scalar may hold anything. */
export function toNumeric(value: unknown): Numeric | undefined {
  if (typeof value === 'bigint') return new Decimal(value.toString());
  return typeof value === 'number' || isDecimal(value) ? value : undefined;
}

export function compareNumbers(a: Numeric, b: Numeric): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : compareDecimals(toDecimal(a), toDecimal(b));
}

/** Whether this number is certainly the one that was written before JSON made a double of it. */
export function survivesJson(number: Decimal): boolean {
  return number.isInteger() ? number.abs().lte(Number.MAX_SAFE_INTEGER) : number.precision() <= SAFE_DIGITS;
}

function isNumeral(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint' || isDecimal(value);
}

/** The plain digits of canonical text or of a number, which are never read by locale. */
export function digitsOf(sent: unknown): Reading<string> {
  const text = isNumeral(sent) ? String(sent) : '';
  const value = plainText(text);
  return value ? { ok: true, value } : refuse(/\de[+-]?\d+$/i.test(text) ? 'numberExponent' : 'invalidNumber');
}

/** The digits of a number that a resolver returned, with no exponent. A string keeps its scale. */
export function canonicalOf(value: unknown): string {
  const digits = digitsOf(value);
  if (digits.ok) return digits.value;
  const got = isNumeral(value) ? `"${cut(String(value))}"` : `a value of type ${typeof value}`;
  throw new TypeError(`Expected a finite number, a bigint, a Decimal or text such as "-1234.5", but got ${got}.`);
}

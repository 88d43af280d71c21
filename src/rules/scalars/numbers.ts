// What Decimal, LocalizedNumber, Int and Float have in common.
import type { Decimal } from 'decimal.js';
import { cut } from '../../basics/cut.js';
import { plainText, SAFE_DIGITS, shortestText } from '../../text/number/canonical.js';
import { precisionOf, setExact, type Exact } from '../../text/number/exact.js';
import { refuse, type Reading } from '../../text/reading.js';
import { compareDecimals } from './compareDecimals.js';

export type Numeric = number | Exact;

/**
 * A small exact number that never reaches the application. It holds a rule's bound, or a value in a browser, so that
 * the browser need not load decimal.js.
 */
export class Digits implements Exact {
  s: number;
  e = NaN;
  d: number[] | null = null;
  private readonly text: string;

  /** Takes canonical text, or the text of a double. */
  constructor(text: string) {
    const plain = plainText(text);
    this.text = plain === undefined ? text : shortestText(plain);
    this.s = plain === undefined ? Math.sign(Number(text)) : setExact(this, plain).s;
  }

  toString(): string {
    return this.text;
  }
}

/**
 * Recognizes a `Decimal` from any copy of decimal.js. `Decimal.isDecimal` trusts `toStringTag` alone, which a client's
 * JSON can fake, so this also asks for a method.
 */
export function isDecimal(value: unknown): value is Decimal {
  const { toStringTag, toFixed } = (value ?? {}) as { toStringTag?: unknown; toFixed?: unknown };
  return toStringTag === '[object Decimal]' && typeof toFixed === 'function';
}

/** A double stands for the shortest decimal that prints it, so 19.99 is exactly 19.99. */
export function toExact(value: Numeric): Exact {
  return typeof value === 'number' ? new Digits(String(value)) : value;
}

/** Returns the value if it is numeric, and otherwise `undefined`, since an application's scalar may hold anything. */
export function toNumeric(value: unknown): Numeric | undefined {
  if (typeof value === 'bigint') return new Digits(value.toString());
  return typeof value === 'number' || isDecimal(value) || value instanceof Digits ? value : undefined;
}

export function compareNumbers(a: Numeric, b: Numeric): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : compareDecimals(toExact(a), toExact(b));
}

/** How many fraction digits a number has. `NaN` if it is not finite. */
export function decimalPlaces(value: Numeric): number {
  const number = toExact(value);
  return Math.max(0, precisionOf(number) - 1 - number.e);
}

/** Whether this number is certainly the one that was written before JSON made a double of it. */
export function survivesJson(number: Exact): boolean {
  return decimalPlaces(number) === 0 ? Number.isSafeInteger(Number(number)) : precisionOf(number) <= SAFE_DIGITS;
}

function isNumeral(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'bigint' || toNumeric(value) !== undefined;
}

/** The plain digits of canonical text or of a number, which are never read by locale. */
export function digitsOf(sent: unknown): Reading<string> {
  const text = isNumeral(sent) ? String(sent) : '';
  const value = plainText(text);
  return value ? { ok: true, value } : refuse(/\de[+-]?\d+$/i.test(text) ? 'numberExponent' : 'invalidNumber');
}

/** The digits of a number that a resolver returned, with no exponent. A string keeps its scale. */
export function canonicalOf(value: unknown): string {
  // In this range a double prints as plain canonical text.
  if (typeof value === 'number' && Math.abs(value) >= 1e-6 && Math.abs(value) < 1e21) return String(value);
  const digits = digitsOf(value);
  if (digits.ok) return digits.value;
  const got = isNumeral(value) ? `"${cut(String(value))}"` : `a value of type ${typeof value}`;
  throw new TypeError(`Expected a finite number, a bigint, a Decimal or text such as "-1234.5", but got ${got}.`);
}

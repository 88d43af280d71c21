import { Decimal } from 'decimal.js';
import { cut } from '../../basics/cut.js';
import { plainText } from '../../text/number/canonical.js';

/** The digits of a number that a resolver returned, with no exponent. A string keeps its scale. */
export function canonicalOf(value: unknown): string {
  const isNumeric = ['string', 'number', 'bigint'].includes(typeof value) || Decimal.isDecimal(value);
  const digits = isNumeric ? plainText(String(value)) : undefined;
  if (digits !== undefined) return digits;
  const got = isNumeric ? `"${cut(String(value))}"` : `a value of type ${typeof value}`;
  throw new TypeError(`Expected a finite number, a bigint, a Decimal or text such as "-1234.5", but got ${got}.`);
}

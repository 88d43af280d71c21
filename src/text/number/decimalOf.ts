import { Decimal } from 'decimal.js';
import { setExact } from './exact.js';

/**
 * Returns the same object as `new Decimal(canonical)` for plain canonical text. It fills in the fields directly,
 * because the constructor would cost twice as much as all of our parsing.
 */
export function decimalOf(canonical: string): Decimal {
  const decimal = Object.create(Decimal.prototype) as Decimal;
  decimal.constructor = Decimal;
  return setExact(decimal, canonical);
}

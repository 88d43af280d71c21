import { Decimal } from 'decimal.js';
import { setExact } from './exact.js';

/**
 * The same object as `new Decimal(canonical)` for plain canonical text. The constructor would cost twice as much as all
 * of our reading, so this fills in the fields.
 */
export function decimalOf(canonical: string): Decimal {
  const decimal = Object.create(Decimal.prototype) as Decimal;
  decimal.constructor = Decimal;
  return setExact(decimal, canonical);
}

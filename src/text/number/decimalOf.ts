import { Decimal } from 'decimal.js';
import { setExact } from './exact.js';

/** Makes an object with the fields of a `Decimal`. V8 runs a constructor faster than it runs `Object.create`. */
const EmptyDecimal = /* @__PURE__ */ Object.assign(
  function (this: Record<string, unknown>): void {
    this.constructor = Decimal;
    this.s = 1;
    this.e = 0;
    this.d = null;
  },
  { prototype: Decimal.prototype },
) as unknown as new () => Decimal;

/**
 * Returns the same object as `new Decimal(canonical)` for plain canonical text. It fills in the fields directly,
 * because the constructor would cost twice as much as all of our parsing.
 */
export function decimalOf(canonical: string): Decimal {
  return setExact(new EmptyDecimal(), canonical);
}

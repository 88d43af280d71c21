// Exact multiples. Dividing 1e308 by 0.01 in decimal.js takes hundreds of steps, and here it takes one.
import { significandOf, type Exact } from '../../text/number/exact.js';
import { toExact, type Numeric } from './numbers.js';

/** A finite number as `digits` times ten to the `exponent`. Only zero's digits end in 0. */
function scaled(number: Exact): { digits: bigint; exponent: number } {
  const digits = significandOf(number);
  return { digits: BigInt(digits), exponent: number.e + 1 - digits.length };
}

/** Tests for multiples of a positive step. A double stands for the shortest decimal that prints it. */
export function multiplesOf(step: Exact): (value: Numeric) => boolean {
  const unit = scaled(step);
  // Caps the power of ten below. Multiplying by ten adds only the factors two and five, and the step has fewer of
  // either than it has bits, so a higher power cannot change the result.
  const enough = unit.digits.toString(2).length;
  return (value) => {
    const number = toExact(value);
    if (!number.d) return false;
    const { digits, exponent } = scaled(number);
    if (exponent < unit.exponent) return digits === 0n;
    return (digits * 10n ** BigInt(Math.min(exponent - unit.exponent, enough))) % unit.digits === 0n;
  };
}

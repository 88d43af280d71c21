// Exact multiples. Dividing 1e308 by 0.01 in decimal.js takes hundreds of steps, and here it takes one.
import type { Decimal } from 'decimal.js';

/** A finite number as `digits` times ten to the `exponent`. Only zero's digits end in 0. */
function scaled(value: number | Decimal): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** Tests for multiples of a positive step. A double stands for the shortest decimal that prints it. */
export function multiplesOf(step: Decimal): (value: number | Decimal) => boolean {
  const unit = scaled(step);
  // A power of ten adds only twos and fives, and the step has fewer of either than it has bits.
  const enough = unit.digits.toString(2).length;
  return (value) => {
    if (typeof value === 'number' ? !Number.isFinite(value) : !value.isFinite()) return false;
    const { digits, exponent } = scaled(value);
    if (exponent < unit.exponent) return digits === 0n;
    return (digits * 10n ** BigInt(Math.min(exponent - unit.exponent, enough))) % unit.digits === 0n;
  };
}

import { plainText, shortestText } from '../../text/number/canonical.js';
import { centsOf } from '../../text/number/currencies.js';
import type { Constraint } from '../model/model.js';
import type { ExampleContext } from '../model/scalar.js';

const NUMBERS = ['1234.56', '1234.5', '1234', '12.5', '12', '2.5', '2', '0.5'];
const PERCENTAGES = ['0.125', '0.12', '0.05'];

const placesOf = (digits: string): number => digits.split('.')[1]?.length ?? 0;
const size = (units: bigint): bigint => (units < 0n ? -units : units);
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

/**
 * Yields candidates for an example. For each number of decimal places, they are the multiples of all the steps that lie
 * next to zero and next to each bound. If any number meets the rules, then so does one of these, namely the valid
 * number nearest to zero with as many places.
 */
function* nearBounds(constraints: readonly Constraint[]): Generator<string> {
  const bounds = constraints
    .flatMap(({ min, max, exclusiveMin, exclusiveMax }) => [min, max, exclusiveMin, exclusiveMax])
    .flatMap((bound) => bound?.toString() ?? []);
  const steps = constraints.flatMap(({ multipleOf }) => multipleOf?.toString() ?? []);
  // One extra place is needed to fit between two exclusive bounds. At least three are used, because a percentage shows
  // its decimal mark only from the third place on.
  const scale = Math.max(2, ...[...bounds, ...steps].map(placesOf)) + 1;
  const unitsOf = (digits: string): bigint => BigInt(shortestText(plainText(digits, scale) ?? '0'));
  const step = steps.map(unitsOf).reduce(lcm, 1n);
  const anchors = [0n, ...bounds.map(unitsOf)].sort((a, b) => Number(size(a) - size(b)));
  for (let places = 0; places <= scale; places++) {
    const grid = lcm(step, 10n ** BigInt(scale - places));
    for (const anchor of anchors) {
      for (const offset of [1n, -1n, 0n]) {
        yield shortestText(plainText(String((anchor / grid + offset) * grid), -scale) ?? '0');
      }
    }
  }
}

/** Digits that meet the field's rules if any do, and that show the decimal mark if the field has a use for it. */
export function exampleDigits({ options, constraints, broken }: ExampleContext<string>, onlyWhole = false): string {
  const { percent, currency } = options;
  const wantsWhole = onlyWhole || (currency !== undefined && centsOf(currency) === 'none');
  const isWhole = (digits: string): boolean => placesOf(digits) <= (percent ? 2 : 0);
  const usual = percent ? PERCENTAGES : NUMBERS;
  for (const whole of onlyWhole ? [true] : [wantsWhole, !wantsWhole]) {
    for (const candidates of [usual, nearBounds(constraints)]) {
      for (const digits of candidates) {
        if (isWhole(digits) === whole && broken(digits).length === 0) return digits;
      }
    }
  }
  return usual.find((digits) => isWhole(digits) === wantsWhole) ?? '1';
}

/** Finds an example as `exampleDigits` does, but tests each candidate after rounding it to a double. */
export function exampleDouble(context: ExampleContext<number>, onlyWhole = false): number {
  return Number(exampleDigits({ ...context, broken: (digits) => context.broken(Number(digits)) }, onlyWhole));
}

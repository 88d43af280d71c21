import { toDouble } from '../../text/number/canonical.js';
import { ANY_CURRENCY, currencyDigits } from '../../text/number/currencies.js';
import { precisionOf } from '../../text/number/exact.js';
import { compareDecimals } from '../scalars/compareDecimals.js';
import { multiplesOf } from '../scalars/multiples.js';
import { decimalPlaces, Digits, toExact, toNumeric, type Numeric } from '../scalars/numbers.js';
import { paramsOf, type CompiledCheck, type Rule, type RuleSite } from './rule.js';

function numberRule<Value extends string | number | boolean>(
  compile: (argument: Value) => (number: Numeric) => boolean,
  wording?: (argument: Value, site: RuleSite) => Partial<CompiledCheck>,
): Rule<Value> {
  return (argument, site) => {
    const { scalar, kind } = site.field.leaf ?? {};
    const passes = compile(argument);
    const params = paramsOf(argument, site);
    const test = (given: unknown): typeof params | undefined => {
      const value = scalar?.toDecimal ? new Digits(String(scalar.toDecimal(given))) : given;
      const number = kind === 'opaque' ? toNumeric(value) : (value as Numeric);
      return number !== undefined && passes(number) ? undefined : params;
    };
    // A form may have been given an application's scalar without the `toDecimal` that it has on the server.
    return kind === 'custom' && !scalar?.toDecimal ? [] : { stage: 'value', test, ...wording?.(argument, site) };
  };
}

function bound(holds: (order: number) => boolean): Rule<string> {
  return numberRule<string>((text) => {
    const exact = new Digits(text);
    const double = toDouble(text);
    return (value) =>
      holds(typeof value === 'number' && double.ok ? value - double.value : compareDecimals(toExact(value), exact));
  });
}

function fractionWording(digits: number, { field }: RuleSite): Partial<CompiledCheck> {
  // The rule counts the digits of the fraction, but the user sees a percentage, which has two decimals fewer.
  const count = field.model.localized.percent ? digits - 2 : digits;
  return count === 0 ? { keys: ['integer'] } : { count };
}

/** The minor units of ISO 4217. */
const MINOR_UNITS = [0, 2, 3, 4];

const minorUnit: Rule<true> = () =>
  MINOR_UNITS.map((count) => ({
    stage: 'value',
    keys: ['currencyDigits', count === 0 ? 'integer' : 'maxFractionDigits'],
    count,
    test: (value: Numeric, _, { currency }) =>
      currency !== undefined &&
      currency !== ANY_CURRENCY &&
      currencyDigits(currency) === count &&
      decimalPlaces(value) > count
        ? { currencyDigits: count, currency }
        : undefined,
  }));

export const NUMBER_RULES = {
  min: bound((order) => order >= 0),
  max: bound((order) => order <= 0),
  exclusiveMin: bound((order) => order > 0),
  exclusiveMax: bound((order) => order < 0),
  multipleOf: numberRule<string>((text) => multiplesOf(new Digits(text))),
  integer: numberRule<true>(
    () => (value) => (typeof value === 'number' ? Number.isInteger(value) : decimalPlaces(value) === 0),
  ),
  maxFractionDigits: numberRule<number>((most) => (value) => decimalPlaces(value) <= most, fractionWording),
  maxDigits: numberRule<number>(
    (most) => (value) => {
      const exact = toExact(value);
      return Math.max(exact.e + 1, precisionOf(exact), decimalPlaces(exact)) <= most;
    },
    (count) => ({ count }),
  ),
  currencyDigits: minorUnit,
};

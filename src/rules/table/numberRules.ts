import { toDouble } from '../../text/number/canonical.js';
import { ANY_CURRENCY, currencyDigits } from '../../text/number/currencies.js';
import { precisionOf } from '../../text/number/exact.js';
import { compareDecimals } from '../scalars/compareDecimals.js';
import { multiplesOf } from '../scalars/multiples.js';
import { decimalPlaces, Digits, toExact, toNumeric, type Numeric } from '../scalars/numbers.js';
import { expectKind, NUMBER_KINDS, type ArgumentKind, type CompiledCheck, type Rule, type RuleSite } from './rule.js';

function numberRule<Value extends string | number | boolean>(
  argument: ArgumentKind,
  compile: (value: Value, site: RuleSite) => (number: Numeric) => boolean,
  wording: (value: Value, site: RuleSite) => Partial<CompiledCheck> = () => ({}),
): Rule<Value> {
  return {
    argument,
    compile(value, site) {
      const { scalar } = site.field?.leaf ?? {};
      // A browser that was not given an application's scalar never parses its values, but must compile its rules.
      const own = scalar && !scalar.toDecimal ? [] : (['custom'] as const);
      const { leaf } = expectKind(site, [...NUMBER_KINDS, 'opaque', ...own], 'numbers');
      const passes = compile(value, site);
      const params = argument === 'flag' ? {} : { [site.name]: value };
      const test = (given: unknown): typeof params | undefined => {
        const value = scalar?.toDecimal ? new Digits(String(scalar.toDecimal(given))) : given;
        const number = leaf?.kind === 'opaque' ? toNumeric(value) : (value as Numeric);
        return number !== undefined && passes(number) ? undefined : params;
      };
      return { stage: 'value', test, ...wording(value, site) };
    },
  };
}

function bound(holds: (order: number) => boolean): Rule<string> {
  return numberRule<string>('number', (text) => {
    const exact = new Digits(text);
    const double = toDouble(text);
    return (value) =>
      holds(typeof value === 'number' && double.ok ? value - double.value : compareDecimals(toExact(value), exact));
  });
}

function fractionWording(digits: number, site: RuleSite): Partial<CompiledCheck> {
  // The rule counts the digits of the fraction, but the user sees a percentage, which has two decimals fewer.
  const count = site.field?.model.localized.percent ? digits - 2 : digits;
  if (count < 0) site.fail('maxFractionDigits counts the digits of the fraction, so 1 % needs 2. Use multipleOf.');
  return count === 0 ? { keys: ['integer'] } : { count };
}

/** The minor units of ISO 4217. */
const MINOR_UNITS = [0, 2, 3, 4];

const minorUnit: Rule<true> = {
  argument: 'flag',
  compile(_, site) {
    const { currency, currencyField, money } = expectKind(site, NUMBER_KINDS, 'numbers').model.localized;
    if (!(currency ?? currencyField ?? money)) {
      site.fail('currencyDigits needs a currency. Add @localized(currency:) or @localized(currencyField:).');
    }
    return MINOR_UNITS.map((count) => ({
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
  },
};

export const NUMBER_RULES = {
  min: bound((order) => order >= 0),
  max: bound((order) => order <= 0),
  exclusiveMin: bound((order) => order > 0),
  exclusiveMax: bound((order) => order < 0),
  multipleOf: numberRule<string>('number', (text, site) => {
    const step = new Digits(text);
    if (compareDecimals(step, toExact(0)) <= 0) site.fail(`multipleOf must be greater than 0, not ${text}.`);
    return multiplesOf(step);
  }),
  integer: numberRule<true>('flag', (_, site) => {
    if (site.field?.model.localized.percent) {
      site.fail('A percent field holds a fraction, so integer allows only 0 % and 100 %. Use multipleOf: 0.01.');
    }
    return (value) => (typeof value === 'number' ? Number.isInteger(value) : decimalPlaces(value) === 0);
  }),
  maxFractionDigits: numberRule<number>('count', (most) => (value) => decimalPlaces(value) <= most, fractionWording),
  maxDigits: numberRule<number>(
    'count',
    (most) => (value) => {
      const exact = toExact(value);
      return Math.max(exact.e + 1, precisionOf(exact), decimalPlaces(exact)) <= most;
    },
    (count) => ({ count }),
  ),
  currencyDigits: minorUnit,
};

import fc from 'fast-check';
import { Decimal } from 'graphql-localized-input';
import { compareNumbers, decimalPlaces, Digits, isDecimal } from '../../src/rules/scalars/numbers.js';
import { precisionOf, significandOf } from '../../src/text/number/exact.js';

const digits = fc.string({ unit: fc.constantFrom('0', '0', '1', '9'), minLength: 1, maxLength: 18 });
const texts = fc.oneof(
  fc
    .tuple(fc.constantFrom('', '-'), digits, digits, fc.integer({ min: -20, max: 20 }))
    .map(([s, w, f, e]) => `${s}${w}.${f}e${e}`),
  fc.double().map(String),
  fc.constantFrom('0', 'NaN', 'Infinity', '-Infinity'),
);

test('the rules count and compare digits as decimal.js does, with or without its class', () => {
  const check = (text, other) => {
    const decimal = new Decimal(text);
    for (const number of [decimal, new Digits(text)]) {
      expect([precisionOf(number), decimalPlaces(number)]).toEqual([decimal.precision(), decimal.decimalPlaces()]);
      expect(compareNumbers(number, new Digits(other))).toBe(decimal.cmp(other));
      expect(significandOf(number)).toBe(decimal.toExponential().replace(/e.*|\D/g, ''));
    }
  };
  fc.assert(fc.property(texts, texts, check), { seed: 1, numRuns: 1000 });
});

test('a Decimal is known by the tag that decimal.js gives it, and JSON with that tag is none', () => {
  const values = [new Decimal(1), new (Decimal.clone())(1), { toStringTag: '[object Decimal]' }, 1, null];
  expect(values.map(isDecimal)).toEqual([true, true, false, false, false]);
});

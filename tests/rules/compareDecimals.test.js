import fc from 'fast-check';
import { Decimal } from 'graphql-localized-input';
import { compareDecimals } from '../../src/rules/scalars/compareDecimals.js';

test('decimals compare as decimal.js compares them', () => {
  // Few digits and few exponents, so that many pairs agree far into their digits.
  const digits = fc.string({ unit: fc.constantFrom('0', '0', '0', '9'), minLength: 1, maxLength: 18 });
  const finite = fc
    .tuple(fc.constantFrom('', '-'), digits, fc.integer({ min: -8, max: 1 }))
    .map(([sign, all, e]) => `${sign}9.${all}e${e}`);
  const decimal = fc
    .oneof({ weight: 9, arbitrary: finite }, fc.constantFrom('0', '-0', 'NaN', 'Infinity'))
    .map((text) => new Decimal(text));
  fc.assert(
    fc.property(decimal, decimal, (a, b) => {
      expect([compareDecimals(a, b), compareDecimals(a, a)]).toEqual([a.cmp(b), a.cmp(a)]);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

// A form has no lists of countries and currencies. Its description carries the server's, if a field needs them.
import fc from 'fast-check';
import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import isBIC from 'validator/lib/isBIC.js';
import { field } from '../support/execute.js';

const ADDRESS = 'x: String, zip: String @localized(countryField: "x") @constraint(format: "postalCode")';

test.each([
  ['x: String @constraint(format: "country")', ['de', 'XK'], ['ZZ', 'D ', 'ß']],
  ['x: String @constraint(format: "currency")', ['eur', 'JPY'], ['DEM', 'R U', 'uſd']],
  ['x: String @constraint(format: "bic")', ['DEUTDEFF', 'rbkoxkpr500'], ['DEUTZZFF', 'DEUTDEFF5']],
  [ADDRESS, ['jp'], ['ZZ']],
])('a form judges %s as the server does', async (args, valid, invalid) => {
  const { schema, send } = field(args);
  const form = createForm(describeInputs(schema, { locale: 'de-DE' }), 'Query.f');
  expect([...valid, ...invalid].filter((x) => form.check({ x }).ok)).toEqual(valid);
  for (const x of invalid) expect(form.check({ x }).issues).toEqual((await send({ x })).issues);
});

test("a tenant's rule brings its list along", () => {
  const { schema } = field('x: String', { dynamicRules: () => ({ 'Query.f(x:)': { format: 'country' } }) });
  expect(createForm(describeInputs(schema, { context: {} }), 'Query.f').check({ x: 'ZZ' }).ok).toBe(false);
});

test('a description with no such field has no list', () => {
  expect(describeInputs(field('x: String @constraint(format: "iban")').schema)).not.toHaveProperty('isoCodes');
});

test('the format bic takes what validator.js takes', () => {
  const form = createForm(describeInputs(field('x: String @constraint(format: "bic")').schema), 'Query.f');
  const texts = fc.sample(fc.stringMatching(/^[A-Ea-e1]{4}[A-EKXde]{2}[A-C0-2a]{1,6}$/), { seed: 18, numRuns: 4000 });
  const accepted = texts.filter((x) => form.check({ x }).ok);
  expect(accepted.length).toBeGreaterThan(50);
  expect(accepted).toEqual(texts.filter((text) => isBIC(text)));
});

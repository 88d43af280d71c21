import { ApolloServer } from '@apollo/server';
import fc from 'fast-check';
import { describeInputs } from 'graphql-localized-input';
import { localizedInputPlugin } from 'graphql-localized-input/apollo';
import { createForm } from 'graphql-localized-input/form';
import { formatNumber } from 'graphql-localized-input/text';
import { localizedTime } from '../fixtures/ownTime.js';
import { execute, now, schemaOf } from '../support/execute.js';

const sdl = `
  scalar Time
  enum Currency { EUR CHF }
  input Pay @oneOf { card: String @constraint(minLength: 3), cash: Decimal }
  input Line @constraint(allOrNone: ["from", "to"]) {
    price: Decimal! @localized(currencyField: "currency") @constraint(min: 0.01, maxFractionDigits: 2)
    currency: Currency = EUR
    rate: LocalizedNumber @localized(percent: true) @constraint(max: 0.5, invalidMessage: "odd")
    from: LocalizedDate @constraint(minDate: "today") @display(label: "start")
    to: LocalizedDate @constraint(greaterThan: "from")
    fee: Decimal = "1.500" @localized(locale: "de-DE", canonical: false) @constraint(atMost: "price", message: "{{label}} > {{other}}")
  }
  input Order {
    email: String @constraint(required: true, format: "email", maxLength: 5)
    zip: String @constraint(patternKey: "zip", requiredIf: "count", equals: ["2"])
    count: Int @constraint(multipleOf: 2, message: "pairs")
    at: Time
    pay: Pay
    tags: [String] @constraint(uniqueItems: true, maxItems: 1)
    lines: [Line!]! @constraint(minItems: 1)
  }
  type Query { a: Int }
  type Mutation { save(order: Order!): Int }`;
const LOCALES = ['en-US', 'de-DE', 'de-CH', 'fr-FR', 'ru', 'ar-EG', 'th-TH', 'zh-TW', 'eu'];
const resources = {
  ...Object.fromEntries(LOCALES.map((tag) => [tag, { validation: { zip: `^.{${tag.length}}$` } }])),
  de: {
    labels: { start: 'Beginn', 'Line.price': 'Preis' },
    validation: { odd: '$t(labels:start) {{value}}?', pairs: 'Nur {{multipleOf}}er', invalidTime: 'Etwa {{example}}' },
  },
};
const schema = schemaOf(sdl, { resources, scalars: { Time: localizedTime }, limits: { issues: 12 } });

const junk = fc.constantFrom(null, '', ' ', true, 7, 1.5, [], {}, '{{label}}', '$t(odd)');
const value = (...likely) => fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...likely) }, junk);
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const number = value('1', '0', '1,5', '1.5', '1.234', '1.234,567', '12 €', 'CHF 5.–', '60 %', '١٢٫٥', '1-2', 0.1 + 0.2);
const date = value('2031-03-04', '1/2/2020', '31.12.2030', '31/12/2573', '30.02.2031', '4. März 2031', '3/4');
const line = some({
  price: number,
  currency: value('EUR', 'CHF', 'USD'),
  rate: number,
  from: date,
  to: date,
  fee: number,
});
const order = some({
  email: value('a@b.de', 'a'),
  zip: value('12345', '12'),
  count: value(2, 3, '2'),
  at: value('14:30', '2:30', 'noon'),
  pay: some({ card: value('1', '1234'), cash: number }),
  tags: fc.array(value('a', 'b'), { maxLength: 3 }),
  lines: fc.array(line, { maxLength: 2 }),
  unknown: fc.constantFrom(undefined, undefined, 1),
});

test('a form gives the keys, codes and messages of the server', async () => {
  const server = new ApolloServer({
    schema,
    plugins: [localizedInputPlugin()],
    includeStacktraceInErrorResponses: false,
  });
  const options = { now, scalars: { Time: localizedTime } };
  const forms = LOCALES.map((locale) => [
    locale,
    createForm(describeInputs(schema, { locale }), 'Mutation.save', options),
  ]);
  const codes = new Set();

  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...forms), order, async ([locale, form], sent) => {
      const variables = JSON.parse(JSON.stringify({ order: sent }));
      const query = 'mutation ($order: Order!) { save(order: $order) }';
      const { body } = await server.executeOperation({ query, variables, extensions: { locale } });
      const [error] = body.singleResult.errors ?? [];
      const { validation, issues = [], truncated } = error?.extensions ?? {};
      expect(form.check(variables)).toEqual(
        error ? { ok: false, message: error.message, validation, issues, truncated } : { ok: true },
      );
      for (const { code } of issues) codes.add(code);
    }),
    { seed: 5, numRuns: 600 },
  );
  await server.stop();
  expect(codes.size).toBeGreaterThan(30);
});

test('the server takes the variables of controls that pass, and reads the values that were understood', async () => {
  const blankOr = (...likely) => fc.constantFrom('', ...likely, ...likely);
  const typed = fc.record({
    email: fc.constant('a@b.de'),
    zip: blankOr('12345'),
    count: blankOr('2', '1.000', '1,000', NaN),
    pay: fc.record({ card: blankOr('1234'), cash: blankOr('1.234') }),
    lines: fc.tuple(fc.record({ price: number, currency: blankOr('CHF'), fee: fc.constant('0') })),
  });
  let got;
  const own = schemaOf(sdl.replace(', maxLength: 5', ''), { resources, scalars: { Time: localizedTime } });
  const root = { save: ({ order }) => Number(Boolean((got = order))) };
  const forms = LOCALES.map((locale) => [
    locale,
    createForm(describeInputs(own, { locale }), 'Order', { now, controls: true }),
  ]);
  let passed = 0;

  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...forms), typed, async ([locale, form], values) => {
      const { ok, variables, understood } = form.check(values);
      if (!ok) return;
      passed++;
      const request = { variables: JSON.parse(JSON.stringify({ order: variables })), context: { locale }, root };
      expect(await execute(own, 'mutation ($order: Order!) { save(order: $order) }', request)).toEqual({
        data: { save: 1 },
      });
      const { price, currency } = got.lines[0];
      expect([understood['lines.0.price'], understood.count ?? null]).toEqual([
        formatNumber(price, { locale, currency }),
        got.count && formatNumber(got.count, { locale }),
      ]);
    }),
    { seed: 5, numRuns: 600 },
  );
  expect(passed).toBeGreaterThan(30);
});

import { ApolloServer } from '@apollo/server';
import fc from 'fast-check';
import { describeInputs } from 'graphql-localized-input';
import { localizedInputPlugin } from 'graphql-localized-input/apollo';
import { createForm } from 'graphql-localized-input/form';
import { localizedTime } from '../fixtures/ownTime.js';
import { now, schemaOf } from '../support/execute.js';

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
const LOCALES = ['en-US', 'de-DE', 'de-CH', 'fr-FR', 'ru', 'ar-EG', 'th-TH', 'zh-TW', 'is'];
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

import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { BUNDLED } from '../../src/messages/bundled.js';
import { execute, now, schemaOf } from '../support/execute.js';

/** Each field as the input has it, what its output adds, and the values that are stored. */
const DIGITS = ['1.234', '-1234567.891', '1000', '0.005'];
const DAYS = ['2031-03-04', '1931-12-11', '2024-02-29', '2000-01-01'];
const INSTANTS = ['2031-03-04T13:05:00Z', '2031-10-26T00:30:00Z', '2031-10-26T01:30:00Z', '2031-07-01T22:00:07.25Z'];
const FIELDS = {
  exact: ['Decimal', DIGITS],
  strict: ['Decimal', DIGITS, 'canonical: false', ''],
  euros: ['Decimal', DIGITS, 'currency: "EUR"'],
  rate: ['Decimal', DIGITS, 'percent: true'],
  amount: ['Decimal', DIGITS, 'currencyField: "currency"'],
  swiss: ['Decimal', DIGITS, 'locale: "de-CH"', ''],
  number: ['LocalizedNumber', DIGITS],
  share: ['LocalizedNumber', DIGITS, 'percent: true'],
  tip: ['LocalizedNumber', DIGITS, 'currencyField: "currency"'],
  german: ['LocalizedNumber', DIGITS, 'locale: "de-DE"'],
  count: ['Int', [1234, -7, 0, 2 ** 31 - 1]],
  weight: ['Float', [1.234, 0.1 + 0.2, -1000, 1e-7]],
  day: ['LocalizedDate', DAYS, 'fourDigitYear: true', ''],
  medium: ['LocalizedDate', DAYS, '', 'dateStyle: MEDIUM'],
  full: ['LocalizedDate', DAYS, '', 'dateStyle: FULL'],
  american: ['LocalizedDate', DAYS, 'locale: "en-US"'],
  time: ['LocalizedTime', ['00:00:00', '12:00:00', '02:30:00', '23:59:07.25']],
  at: ['LocalizedDateTime', INSTANTS, '', 'dateStyle: LONG'],
  there: ['LocalizedDateTime', INSTANTS, 'timeZoneField: "zone"'],
  zone: ['String', ['Asia/Kolkata', 'Europe/London', 'Europe/London', 'America/New_York']],
  currency: ['String', ['KWD', 'JPY', 'USD', 'CHF']],
  done: ['Boolean', [true, false, false, true]],
};
const names = Object.keys(FIELDS);
const rows = [0, 1, 2, 3, 4].map((row) =>
  Object.fromEntries(names.map((name) => [name, FIELDS[name][1][row] ?? null])),
);

const declare = (side) =>
  Object.entries(FIELDS).map(([name, [type, , input = '', output = input]]) => {
    const args = { input, output }[side];
    return `${name}: ${type} ${args && `@localized(${args})`}`;
  });
const scalars = { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime };
const schema = schemaOf(
  `scalar LocalizedTime scalar LocalizedDateTime
   input RowInput { ${declare('input')} }
   type Row { id: ID ${declare('output')} }
   type Query { rows: [Row!]! }
   type Mutation { save(rows: [RowInput!]!): Boolean }`,
  { scalars },
);

const texts = (records) =>
  records.map((row) => names.map((name) => `${name} ${row[name]?.toInstant?.() ?? row[name]}`));
const VARIANTS = ['ar-EG', 'ar-SA', 'de-AT', 'de-CH', 'en-GB', 'en-IN', 'es-MX', 'fr-CH', 'ja-u-ca-japanese'];

test.each([...Object.keys(BUNDLED), ...VARIANTS])('saving a loaded record changes no value in %s', async (locale) => {
  const context = { locale, timeZone: 'Europe/Berlin' };
  const form = createForm(describeInputs(schema, { context }), 'Mutation.save', { controls: true, scalars, now });
  const { data } = await execute(schema, `{ rows { __typename id ${names} } }`, { context, root: { rows } });
  const { variables, validation } = form.check(form.fill(data));
  expect(validation).toBeUndefined();

  let saved;
  await execute(schema, 'mutation ($rows: [RowInput!]!) { save(rows: $rows) }', {
    context,
    variables: JSON.parse(JSON.stringify(variables)),
    root: { save: (args) => Boolean((saved = args.rows)) },
  });
  expect(texts(saved)).toEqual(texts(rows));
});

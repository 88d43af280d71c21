import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedTime } from 'graphql-localized-input/time';
import { execute, now, schemaOf } from '../support/execute.js';

const scalars = { LocalizedTime: localizedTime };
const schema = schemaOf(
  `scalar LocalizedTime
   input Row @localized(locale: "canonical") {
     exact: Decimal @constraint(max: 1500)
     rate: LocalizedNumber @localized(percent: true)
     day: LocalizedDate
     time: LocalizedTime
     count: Int
     german: Decimal @localized(locale: "de")
   }
   type Query { f(row: Row): String }`,
  { scalars },
);
const formIn = (locale) =>
  createForm(describeInputs(schema, { locale, language: 'en' }), 'Row', { controls: true, now, scalars });
const form = formIn('de');
const RECORD = { exact: '1.234', rate: 0.125, day: '2031-03-04', time: '10:30', count: 2000, german: '1.234' };

test('a form saves what it loaded into fields whose locale is canonical', async () => {
  const { variables } = form.check(form.fill(RECORD));
  const root = { f: ({ row }) => JSON.stringify(row) };
  const { data } = await execute(schema, 'query ($row: Row) { f(row: $row) }', { variables: { row: variables }, root });
  expect(JSON.parse(data.f)).toEqual({ ...RECORD, time: '10:30:00' });
});

test('it takes only canonical text there, and shows bounds as such', () => {
  const { issues } = form.check({ exact: '1501', rate: '12,5', day: '4.3.2031' });
  expect(issues.map(({ code }) => code)).toEqual(['max', 'invalidNumber', 'invalidDate']);
  expect(issues[0].message).toContain('1500');
});

test('a switch of locale leaves canonical text as it is', () => {
  expect(formIn('en').convert({ exact: '1.234', count: '2000' }, form)).toEqual({ exact: '1.234', count: '2000' });
});

test('the description has a real locale where an older page looks for one', () => {
  const { localized } = describeInputs(schema).arguments['Query.f'].fields[0];
  expect(localized).toEqual({ locale: 'en-US', specialLocale: 'canonical' });
});

describe.each([
  ['the option', { locale: 'canonical', language: 'de' }],
  ['the context', { context: { locale: 'canonical', language: 'de' } }],
])('a description for the locale canonical, named by %s', (_, options) => {
  const own = schemaOf(`
    input Row { exact: Decimal = "1.500" @constraint(max: 1500), rate: LocalizedNumber @localized(percent: true), day: LocalizedDate }
    type Query { f(row: Row): String }`);
  const description = describeInputs(own, options);

  test("gives the server's issues", async () => {
    const row = { exact: '1501', rate: '12,5', day: '3/4/2031' };
    const context = { locale: 'canonical', language: 'de' };
    const { errors } = await execute(own, 'query ($row: Row) { f(row: $row) }', { variables: { row }, context });
    expect(createForm(description, 'Query.f').check({ row }).issues).toEqual(errors[0].extensions.issues);
  });

  test('fills in canonical text', () => {
    const data = { exact: '1234.5', rate: '0.125', day: '2031-03-04' };
    expect(createForm(description, 'Row', { controls: true }).fill(data)).toEqual(data);
  });

  test('has a real locale where an older page looks for one', () => {
    expect(description.locale).toBe('en-US');
  });
});

import { mapSchema } from '@graphql-tools/utils';
import { buildClientSchema, introspectionFromSchema, printSchema } from 'graphql';
import { execute, field, reveal } from '../support/execute.js';

const { schema, run } = field(
  `fee: Decimal = "1.500"
   count: LocalizedNumber = 1.250
   long: Decimal = 1234567890.12345678901 @localized(canonical: false)
   rate: Decimal = "0.12" @localized(percent: true)
   day: LocalizedDate = "1400-03-04"
   box: Box = { list: ["2.500"] }`,
  { types: 'input Box { list: [Decimal!], tip: Decimal = "0.100" }' },
);
const expected = {
  fee: 'Decimal 1.5',
  count: 1.25,
  long: 'Decimal 1234567890.12345678901',
  rate: 'Decimal 0.12',
  day: 'PlainDate 1400-03-04',
  box: { list: ['Decimal 2.5'], tip: 'Decimal 0.1' },
};

describe.each([
  ['as localized', schema],
  ['after mapSchema', mapSchema(schema)],
  ['after mapSchema twice', mapSchema(mapSchema(schema))],
])('SDL defaults %s', (_, mapped) => {
  test('show in introspection', () => {
    const printed = printSchema(buildClientSchema(introspectionFromSchema(mapped)));
    expect(printed).toContain(
      'fee: Decimal = 1.5, count: LocalizedNumber = 1.25, long: Decimal = "1234567890.12345678901"',
    );
  });

  test.each(['de-DE', 'fa-IR', 'xx'])('are canonical under %s', async (locale) => {
    let got;
    await execute(mapped, '{ f }', { context: { locale }, root: { f: (args) => void (got = reveal(args)) } });
    expect(got).toEqual(expected);
  });
});

test("an input field's default fills a variable's gap", async () => {
  const { got } = await run('query ($box: Box) { f(box: $box) }', { box: { list: ['2,5'] } });
  expect(got.box).toEqual(expected.box);
});

test("a variable's default is the client's text", async () => {
  const { got } = await run('query ($count: LocalizedNumber = "1.500") { f(count: $count) }');
  expect(got.count).toBe(1500);
});

import { GraphQLScalarType } from 'graphql';
import { execute, field, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

test.each([
  ['String', 'minLength: 2', ['ab', '😀😀'], ['a', '😀', '❤️', '']],
  ['String', 'maxLength: 1', ['', '😀', '❤️'], ['ab']],
  ['String', 'maxLength: 0', [''], ['a']],
  ['String', 'startsWith: "a"', ['ab'], ['ba']],
  ['String', 'endsWith: "a"', ['ba'], ['ab']],
  ['ID', 'contains: "1"', ['a1b', 212], ['ab']],
  ['String', 'notContains: "a"', ['b'], ['bab']],
  ['String', 'pattern: "[0-9]"', ['a1b'], ['ab']],
  ['String', 'format: "email"', ['a@example.com'], ['a@', '']],
  ['String', 'format: "uri"', ['https://example.com/a'], ['no address']],
  ['String', 'format: "uuid"', ['123e4567-e89b-42d3-a456-426614174000'], ['123']],
  ['String', 'format: "ipv4"', ['192.0.2.1'], ['2001:db8::1']],
  ['String', 'format: "ipv6"', ['2001:db8::1'], ['192.0.2.1']],
  ['String', 'format: "byte"', ['YQ=='], ['*']],
  ['String', 'format: "date"', ['2024-02-29'], ['2025-02-29', '31.12.2025']],
  ['String', 'format: "date-time"', ['2024-02-29T10:00:00Z'], ['2025-02-30T10:00:00Z', '2025-01-01']],
  ['Int', 'min: 0', [0], [-1]],
  ['Float', 'max: 0', [0], [5e-324]],
  ['Decimal', 'exclusiveMin: 0', ['0,000000000000000000000001'], ['0', '-1']],
  ['Decimal', 'max: 0.1', ['0,10'], ['0,10000000000000000000000001']],
  ['Decimal', 'max: 9007199254740993', ['9007199254740993'], ['9007199254740994']],
  ['Decimal', 'min: -10.5', ['-10,5', '-2', '0', '100'], ['-10,51', '-100']],
  ['LocalizedNumber', 'exclusiveMax: 10', ['9,99'], ['10']],
  ['Float', 'multipleOf: 0.01', [19.99, 0.07, 0], [19.995]],
  ['Decimal', 'multipleOf: 0.05', ['123456789012345678901234567890,05'], ['123456789012345678901234567890,06']],
  ['Decimal', 'integer: true', ['2,00'], ['2,5']],
  ['Decimal', 'maxFractionDigits: 2', ['1,50', '1,5000'], ['1,505']],
  ['LocalizedNumber', 'maxDigits: 3', ['999', '1,25', '0,001'], ['1.000', '12,25']],
  ['LocalizedDate', 'minDate: "today"', ['21.12.2026'], ['20.12.2026']],
  ['LocalizedDate', 'maxDate: "today-P18Y"', ['21.12.2008'], ['22.12.2008']],
  ['LocalizedDate', 'maxDate: "2030-01-31"', ['31.1.2030'], ['1.2.2030']],
  ['[Int]', 'minItems: 1', [[1]], [[]]],
  ['[Int]', 'maxItems: 0', [[]], [[1]]],
  ['[Decimal]', 'uniqueItems: true', [['1,5', '15']], [['1,5', '1,50']]],
  ['[LocalizedDate]', 'uniqueItems: true', [['1.2.2030', '2.1.2030']], [['1.2.2030', '2030-02-01']]],
  [
    '[Pair]',
    'uniqueItems: true',
    [[{ a: 1 }, { b: 1 }]],
    [
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  ],
])('%s with %s', async (type, rule, good, bad) => {
  const { send } = field(`x: ${type} @constraint(${rule})`, { types: 'input Pair { a: Int, b: Int }' });
  for (const x of [...good, null]) expect([x, (await send({ x })).codes]).toEqual([x, undefined]);
  for (const x of bad) expect([x, (await send({ x })).codes]).toEqual([x, [`x ${rule.split(':')[0]}`]]);
  expect(await send({})).toEqual({ got: {} });
});

test('a value reports every rule that it breaks', async () => {
  const { send } = field('x: Decimal @constraint(min: 1, integer: true) @constraint(multipleOf: 2)');
  expect((await send({ x: '0,5' })).codes).toEqual(['x min', 'x multipleOf', 'x integer']);
});

test('unreadable text skips its rules, and a broken maxLength skips the pattern', async () => {
  const { send } = field(
    'd: Decimal @constraint(min: 1), s: String @constraint(pattern: "^a$") @constraint(maxLength: 2)',
  );
  expect((await send({ d: '?', s: 'bbb' })).codes).toEqual(['d invalidNumber', 's maxLength']);
});

test('value rules apply to each item at any depth, and list rules to the whole', async () => {
  const { send } = field('x: [[Int]] @constraint(min: 0, maxItems: 1)');
  expect(
    (
      await send({
        x: [
          [0, 1],
          [null, -1],
        ],
      })
    ).codes,
  ).toEqual(['x maxItems', 'x.1.1 min']);
});

test('today is the day in the zone of the request', async () => {
  const { send } = field('x: LocalizedDate @constraint(minDate: "today")', { timeZone: ({ zone }) => zone });
  expect((await send({ x: '2026-12-21' }, {})).got).toBeDefined();
  expect((await send({ x: '2026-12-21' }, { zone: 'Pacific/Apia' })).validation).toEqual({
    x: ['X must be 12/22/2026 or later.'],
  });
});

test("an application's format fails by returning false or by throwing", async () => {
  const formats = {
    even: (text) => text.length % 2 === 0,
    json: (text) => JSON.parse(text),
  };
  const { send } = field('a: String @constraint(format: "even"), b: String @constraint(format: "json")', { formats });
  expect((await send({ a: 'aa', b: '0' })).codes).toBeUndefined();
  expect((await send({ a: 'a', b: '{' })).codes).toEqual(['a format', 'b format']);
});

test('a rule on a scalar covers all its uses', async () => {
  const { send } = field('a: Email, box: Box', {
    types: `scalar Email @constraint(format: "email")
      extend scalar Decimal @constraint(maxFractionDigits: 2)
      input Box { all: [Email], d: Decimal }`,
  });
  expect((await send({ a: 'x', box: { all: ['a@example.com', 5], d: '0,001' } })).codes).toEqual([
    'a format',
    'box.all.1 format',
    'box.d maxFractionDigits',
  ]);
});

describe("on an application's scalar that parses to an object", () => {
  const resolvers = {
    Link: new GraphQLScalarType({ name: 'Link', parseValue: (text) => new URL(text) }),
    Code: new GraphQLScalarType({ name: 'Code', parseValue: (text) => ({ toString: () => text }) }),
  };
  const args = 'link: Link @constraint(maxLength: 20), c: Code, d: Decimal @localized(currencyField: "c")';
  const schema = schemaOf(`scalar Link scalar Code type Query { f(${args}): String }`, {}, resolvers);
  const run = (source) => execute(schema, source, { root: { f: ({ d }) => d?.toFixed() } });

  test('text rules see its JSON text', async () => {
    expect(codesOf(await run('{ a: f(link: "https://a.example") b: f(link: "https://a.example/too/long") }'))).toEqual([
      'link maxLength',
    ]);
  });

  test('currencyField sees its text', async () => {
    const result = await run('{ a: f(c: "EUR", d: "1,5 €") b: f(c: "EUR", d: "1,5 $") }');
    expect([result.data.a, codesOf(result)]).toEqual(['1.5', ['d wrongCurrency']]);
  });
});

test('a format that returns null fails, and required refuses blank text in any scalar', async () => {
  const { send } = field('a: String @constraint(format: "hex"), b: Name @constraint(required: true)', {
    types: 'scalar Name',
    formats: { hex: (text) => text.match(/^[0-9a-f]+$/) },
  });
  expect((await send({ a: 'zz', b: ' ' })).codes).toEqual(['a format', 'b required']);
});

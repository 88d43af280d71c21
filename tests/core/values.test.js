import { parse } from 'graphql';
import { readArguments } from 'graphql-localized-input';
import * as guarded from 'graphql-localized-input/execute';
import { execute, field, schemaOf } from '../support/execute.js';
import { codesOf, post, SERVERS, startApollo, startYoga } from '../support/servers.js';
import { aliases } from '../support/wrappers.js';

describe('limits.values', () => {
  const { send, run } = field('list: [Decimal], n: LocalizedNumber', { limits: { values: 20 } });

  test('refuses the request with one mistake for the whole', async () => {
    expect((await send({ list: Array(20).fill('1') })).codes).toBeUndefined();
    expect(await send({ list: Array(21).fill('1') })).toMatchObject({
      truncated: true,
      validation: { '': ['Die Anfrage enthält zu viele Werte. Die Höchstzahl ist 20.'] },
      issues: [{ path: [], code: 'tooManyValues', params: { values: 20 } }],
    });
  });

  test.each([{ list: ['1e30'] }, { list: ['1e-30'] }, { n: 1e30 }])(
    'counts the digits that %j adds',
    async (values) => {
      expect((await send(values)).codes).toEqual([' tooManyValues']);
    },
  );

  test('does not count digits that were sent', async () => {
    expect((await send({ list: ['1'.repeat(40)] })).codes).toBeUndefined();
  });

  test('counts a variable once for its aliases, but its added digits for each', async () => {
    const source = `query ($list: [Decimal]) { ${aliases(30, 'f(list: $list)')} }`;
    expect((await run(source, { list: Array(20).fill('1') })).codes).toBeUndefined();
    const { errors } = await execute(field('list: [Decimal]', { limits: { values: 20 } }).schema, source, {
      variables: { list: ['1e9'] },
    });
    expect(new Set(codesOf({ errors }))).toEqual(new Set([' tooManyValues']));
  });

  test('counts a literal once for its rows, but its added digits for each', async () => {
    const schema = schemaOf('type Row { f(d: Decimal): Int } type Query { rows: [Row] }', { limits: { values: 20 } });
    const load = (d) => execute(schema, `{ rows { f(d: "${d}") } }`, { root: { rows: Array(50).fill({}) } });
    expect([codesOf(await load('1')), codesOf(await load('1e9'))[0]]).toEqual([[], ' tooManyValues']);
  });

  test('bounds the calls of custom rules, which run for each alias', async () => {
    const counted = jest.fn();
    const own = field('list: [Int] @constraint(rule: "counted")', { rules: { counted }, limits: { values: 1000 } });
    await execute(own.schema, `query ($l: [Int]) { ${aliases(100, 'f(list: $l)')} }`, {
      variables: { l: Array(100).fill(1) },
    });
    expect(counted.mock.calls.length).toBe(100);
  });
});

test('uniqueItems looks into each object once, however deep', async () => {
  const formatCanonical = jest.fn(String);
  const Word = { parse: (value) => ({ ok: true, value }), format: String, formatCanonical };
  const types = 'scalar Word input T { words: [Word], below: [T] @constraint(uniqueItems: true) }';
  const { send } = field('t: T', { types, scalars: { Word } });
  const tree = Array(50)
    .fill()
    .reduce((inner) => ({ below: [inner, {}] }), { words: Array(100).fill('a') });
  expect([(await send({ t: tree })).codes, formatCanonical.mock.calls.length]).toEqual([undefined, 100]);
});

test('uniqueItems compares JSON that is nested deeper than the stack goes', async () => {
  const deep = (end) => JSON.parse(`${'{"a":['.repeat(20_000)}${end}${']}'.repeat(20_000)}`);
  const schema = schemaOf('scalar Json type Query { f(list: [Json] @constraint(uniqueItems: true)): Int }');
  const check = async (...list) =>
    codesOf(await execute(schema, 'query ($list: [Json]) { f(list: $list) }', { variables: { list } }));
  expect([await check(deep(1), deep(2)), await check(deep(1), deep(1))]).toEqual([[], ['list uniqueItems']]);
});

test.each([
  ['Apollo Server', startApollo, { allowBatchedHttpRequests: true }],
  ['Yoga', startYoga, { batching: true }],
])('the operations of a batch share the limit on %s', async (_, start, config) => {
  const server = await start(schemaOf('type Query { f(d: Decimal): Int }', { limits: { values: 250 } }), config);
  const send = (count) => post(server.url, Array(count).fill({ query: '{ f(d: "1e100") }' }));
  const [three, two] = [await send(3), await send(2)];
  await server.stop();
  expect([[0, 1, 2].flatMap((at) => codesOf(three[at])), [0, 1].flatMap((at) => codesOf(two[at]))]).toEqual([
    [' tooManyValues'],
    [],
  ]);
});

describe.each(SERVERS)('%s', (_, start) => {
  let server;
  const paid = jest.fn();
  beforeAll(async () => {
    const sdl = `type Row { f(n: Int @constraint(min: 1)): Int } type Query { row: Row }
      type Mutation { pay(list: [Decimal]): Int }`;
    server = await start(schemaOf(sdl, {}, { Query: { row: () => ({}) }, Mutation: { pay: paid } }));
  });
  afterAll(() => server.stop());

  test('sends a bounded number of errors', async () => {
    const { errors } = await post(server.url, { query: `{ row { ${aliases(1500, 'f(n: 0)')} } }` });
    expect([errors.length, errors.at(-1).extensions.truncated]).toEqual([1001, true]);
  });

  test('does not repeat a long alias in each of them', async () => {
    const { errors } = await post(server.url, {
      query: `{ ${'x'.repeat(50_000)}: row { ${aliases(500, 'f(n: 0)')} } }`,
    });
    expect([errors.length, errors.at(-1).path, codesOf({ errors }).at(-1)]).toEqual([4, [], 'n min']);
  });

  test('writes nothing if a later field passes the limit on values', async () => {
    const query = 'mutation ($l: [Decimal]) { a: pay(list: [1]) b: pay(list: $l) c: pay(list: $l) }';
    const result = await post(server.url, { query, variables: { l: Array(600).fill('1e999') } });
    expect([codesOf(result), paid.mock.calls]).toEqual([[' tooManyValues'], []]);
  });
});

describe('the work for one request does not grow with its aliases times', () => {
  const run = (schema, source, rest) => guarded.execute({ schema, document: parse(source), contextValue: {}, ...rest });

  test.each([
    ['mutation', () => ({})],
    ['query', (_, context, info) => readArguments({ n: 1 }, { coordinate: 'Row.f', context, info })],
  ])('its fragments, in a %s', async (operation, row) => {
    const schema = schemaOf(`type Row { f(n: Int @constraint(min: 1)): Int, id: ID }
      type Query { row: Row } type Mutation { row: Row }`);
    const document = parse(`${operation} { ${aliases(50, 'row { id }')} } fragment F on Row { id }`);
    const kind = jest.fn(() => 'FragmentDefinition');
    Object.defineProperty(document.definitions[1], 'kind', { get: kind });
    const values = jest.spyOn(Object, 'values');
    const { errors } = await run(schema, '{ row }', { document, rootValue: { row } });
    const listed = values.mock.calls.filter(([object]) => 'F' in object).length;
    values.mockRestore();
    expect(errors).toBeUndefined();
    expect(kind.mock.calls.length + listed).toBeLessThan(20);
  });

  test('a blank text', async () => {
    const { run } = field('x: Decimal @localized(currencyField: "c"), c: String', { limits: { values: 20 } });
    const { codes } = await run(`query ($x: Decimal) { ${aliases(10, 'f(x: $x, c: "EUR")')} }`, {
      x: ' '.repeat(25_600),
    });
    expect(codes).toEqual([' tooManyValues']);
  });
});

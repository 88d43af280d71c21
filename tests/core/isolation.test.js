// What a resolver or a wrapper writes to one call's arguments reaches no other call.
import { GraphQLScalarType, parse } from 'graphql';
import * as guarded from 'graphql-localized-input/execute';
import { execute, schemaOf } from '../support/execute.js';
import { changeArguments } from '../support/wrappers.js';

describe('a default', () => {
  const sdl = `scalar Json
    input Inner { owner: ID }
    input Filter { owner: ID, limit: Int @constraint(min: 1), inner: Inner = {}, tags: [ID] = [], json: Json = { a: {} } }
    type Query { orders(filter: Filter = {}): String, beside(n: Decimal, inner: Inner = {}): String }`;

  test.each([
    ['of an argument', '{ orders }', ({ filter }, user) => (filter.owner ??= user)],
    ['of an input field', '{ orders(filter: {}) }', ({ filter }, user) => (filter.inner.owner ??= user)],
    [
      'inside a variable',
      'query ($f: Filter = {}) { orders(filter: $f) }',
      ({ filter }, user) => (filter.inner.owner ??= user),
    ],
    ['that is a list', '{ orders }', ({ filter }, user) => (filter.tags[0] ??= user)],
    ['that is JSON', '{ orders }', ({ filter }, user) => (filter.json.a.owner ??= user)],
    ['with no rule of its own', '{ orders: beside }', ({ inner }, user) => (inner.owner ??= user)],
  ])('%s keeps nothing of an earlier request', async (_, source, write) => {
    const schema = schemaOf(sdl);
    const resolve = (args, { user }) => write(args, user);
    const ask = (user) => execute(schema, source, { root: { orders: resolve, beside: resolve }, context: { user } });
    await ask('first');
    expect((await ask('second')).data.orders).toBe('second');
  });

  test("that another library's scalar has looked up keeps its identity", async () => {
    const EURO = { code: 'EUR' };
    const lookUp = (code) => ({ EUR: EURO })[code];
    const Currency = new GraphQLScalarType({ name: 'Currency', parseValue: lookUp, serialize: ({ code }) => code });
    const schema = schemaOf(
      'scalar Currency type Query { f(n: Decimal, c: Currency = "EUR"): Boolean }',
      {},
      { Currency },
    );
    expect((await execute(schema, '{ f }', { root: { f: ({ c }) => c === EURO } })).data.f).toBe(true);
  });
});

describe.each([
  ['graphql-js', (schema, source, variables, root) => execute(schema, source, { variables, root })],
  [
    '/execute',
    (schema, source, variableValues, rootValue) =>
      guarded.execute({ schema, document: parse(source), variableValues, rootValue, contextValue: {} }),
  ],
])('under %s, a variable', (_, run) => {
  const schema = schemaOf(`input Pay { amount: Int @constraint(max: 100), parts: [Int] } type Query { a: Int }
    type Mutation { pay(p: Pay): Int, all(ps: [Pay]): [Int], list(n: [Int] @constraint(max: 100)): Int }`);
  const root = {
    pay: ({ p }) => (p.parts ? (p.parts[0] *= 100) : (p.amount *= 100)),
    all: ({ ps }) => ps.map((p) => (p.amount *= 100)),
    list: ({ n }) => (n[0] *= 100),
  };

  test.each([
    ['an object', '($p: Pay) { a: pay(p: $p) b: pay(p: $p) }', { p: { amount: 60 } }],
    ['a list', '($n: [Int]) { a: list(n: $n) b: list(n: $n) }', { n: [60] }],
    ['a list with no rule', '($p: Pay) { a: pay(p: $p) b: pay(p: $p) }', { p: { parts: [60] } }],
  ])('that is %s reaches each alias as it was sent', async (_, source, variables) => {
    expect({ ...(await run(schema, `mutation ${source}`, variables, root)).data }).toEqual({ a: 6000, b: 6000 });
  });

  test('that one field uses twice is two objects', async () => {
    const { data } = await run(schema, 'mutation ($p: Pay) { all(ps: [$p, $p]) }', { p: { amount: 60 } }, root);
    expect(data.all).toEqual([6000, 6000]);
  });
});

describe.each([
  ['nothing to wait for', {}],
  ['an async authorize', { authorize: async () => {} }],
  ['async dynamicRules', { dynamicRules: async () => ({ 'Where.owner': { maxLength: 1 } }) }],
  ['a catalog that loads late', { i18n: async () => undefined }],
])("with %s, what a wrapper writes to a variable for a row is that row's", (_, options) => {
  const sdl = `input Where { owner: ID, over: Decimal, code: ID @constraint(patternKey: "code") }
    input Filter { where: Where, any: [Where] } input Plain { owner: ID }
    type Row { f(filter: Filter): ID, plain(filter: Plain): ID } type Query { rows: [Row] }`;
  const resources = { de: { validation: { code: '^a$' } } };
  const where = { over: '1,5', code: 'a' };

  async function owners(name, type, filter, write, read) {
    const schema = changeArguments(schemaOf(sdl, { ...options, resources }), name, ({ id }, args) => {
      write(args.filter, id);
      return args;
    });
    const rows = ['a', 'b', 'b', 'c'].map((id) => ({ id, [name]: ({ filter }) => read(filter) }));
    const source = `query ($f: ${type}) { rows { owner: ${name}(filter: $f) } }`;
    const { data } = await execute(schema, source, { root: { rows }, variables: { f: filter } });
    return data.rows.map(({ owner }) => owner).join('');
  }

  test('in a nested object', async () => {
    const write = (filter, id) => (filter.where.owner = id);
    expect(await owners('f', 'Filter', { where }, write, (filter) => filter.where.owner)).toBe('abbc');
  });

  test("in a list's item", async () => {
    const write = (filter, id) => (filter.any[1].owner = id);
    expect(await owners('f', 'Filter', { any: [where, where] }, write, (filter) => filter.any[1].owner)).toBe('abbc');
  });

  test('at the end of a list', async () => {
    const write = (filter, id) => filter.any.push({ owner: id });
    expect(await owners('f', 'Filter', { any: [where] }, write, (filter) => filter.any.at(-1).owner)).toBe('abbc');
  });

  test('in a field that has no rule', async () => {
    const write = (filter, id) => (filter.owner = id);
    expect(await owners('plain', 'Plain', {}, write, (filter) => filter.owner)).toBe('abbc');
  });
});

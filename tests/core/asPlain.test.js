import { normalizedExecutor } from '@graphql-tools/executor';
import * as graphql from 'graphql';
import { GraphQLLocalizedNumber, localizeSchema, typeDefs } from 'graphql-localized-input';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { execute, field, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

const { GraphQLObjectType, GraphQLScalarType, GraphQLSchema, GraphQLString } = graphql;
const later = (value) => new Promise((resolve) => setTimeout(resolve, 5, value));

describe('a currency from a sibling', () => {
  const sdl = `type Row {
      amount: LocalizedNumber @localized(currencyField: "c")
      amounts: [[LocalizedNumber]] @localized(currencyField: "c")
      c(fallback: String = "EUR", above: Decimal = "1.500"): String
    } type Query { row: Row }`;
  const load = (row, selection) => execute(schemaOf(sdl), `{ row { ${selection} } }`, { root: { row } });

  test('that takes time lets no item reject unheard', async () => {
    const unheard = jest.fn();
    const failing = () => {
      const promise = Promise.reject(new Error('No item.'));
      const { then } = promise;
      let heard = false;
      setImmediate(() => heard || unheard());
      promise.catch(() => {});
      promise.then = (...handlers) => {
        heard = true;
        return then.apply(promise, handlers);
      };
      return promise;
    };
    const amounts = () => [[1, failing()], Promise.resolve(new Set([failing()]))];
    const { data, errors } = await load({ c: () => later('EUR'), amounts }, 'amounts');
    expect([data.row.amounts, errors.length, unheard.mock.calls]).toEqual([[['1,00\u00a0€', null], [null]], 2, []]);
  });

  test('is resolved with the defaults of its arguments, read as any others', async () => {
    const c = ({ fallback, above }, _, { fieldName, path }) =>
      above.eq(1.5) && path.key === fieldName ? fallback : 'USD';
    expect((await load({ amount: 5, c }, 'amount')).data.row.amount).toBe('5,00\u00a0€');
  });

  test('that is an error, or of an amount that is one, gives that error', async () => {
    const rows = [
      { amount: 5, c: new Error('Mine.') },
      { amount: new Error('Mine.'), c: '?' },
    ];
    for (const row of rows) expect((await load(row, 'amount')).errors).toMatchObject([{ message: 'Mine.' }]);
  });

  test('that needs an argument is warned of', () => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    schemaOf(sdl.replace('String = "EUR"', 'String!'));
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^Row\.c: /), { code: 'LOCALIZED_INPUT_SIBLING_ARGUMENTS' }],
    ]);
    warn.mockRestore();
  });
});

test('a list is taken from its iterator no further than the executor goes', async () => {
  const closed = jest.fn();
  function* f() {
    try {
      yield* [1, null];
      for (;;) yield 2;
    } finally {
      closed();
    }
  }
  const { data } = await execute(schemaOf('type Query { f: [LocalizedNumber!] }'), '{ f }', { root: { f } });
  expect([data.f, closed.mock.calls.length]).toEqual([null, 1]);
});

test('an omitted field that is named like a member of Object stays omitted', async () => {
  const schema = schemaOf('input I { constructor: Decimal, d: Decimal } type Query { f(i: I): String }');
  const root = { f: ({ i }) => `${Object.keys(i)} ${typeof i.constructor}` };
  expect((await execute(schema, '{ f(i: { d: "1" }) }', { root })).data.f).toBe('d undefined');
  const { data } = await execute(schema, 'query ($i: I) { f(i: $i) }', { root, variables: { i: { d: '1' } } });
  expect(data.f).toMatch(/^d /);
});

test("another scalar's default is the very value that was given", async () => {
  const Day = new GraphQLScalarType({
    name: 'Day',
    serialize: (date) => date.toJSON().slice(0, 10),
    parseValue: (text) => new Date(text),
  });
  const defaultValue = new Date('2031-03-04T15:30:00Z');
  const f = {
    type: GraphQLString,
    args: { at: { type: Day, defaultValue }, n: { type: GraphQLLocalizedNumber, defaultValue: 1.25 } },
    resolve: (_, { at, n }) => `${at === defaultValue} ${n}`,
  };
  const schema = localizeSchema(new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields: { f } }) }));
  expect((await execute(schema, '{ f }')).data.f).toBe('true 1.25');
});

test("another scalar's default is checked as the value that it is", async () => {
  const Big = new GraphQLScalarType({ name: 'Big', serialize: String, parseValue: BigInt });
  const start = (given) =>
    schemaOf(
      `scalar Big type Query { f(x: Big = ${given} @constraint(min: 1)): String }`,
      {},
      { Big, Query: { f: (_, { x }) => typeof x } },
    );
  expect((await execute(start(5), '{ f }')).data.f).toBe('bigint');
  expect(() => start(0)).toThrow('is refused (min)');
});

test.each([{ toStringTag: '[object Decimal]' }, { toString: 1, valueOf: 1, toJSON: 1 }])(
  'JSON that looks like something else, %j, is bad input and no crash',
  async (odd) => {
    const { send } = field(
      `n: Json @constraint(min: 1), list: [Json] @constraint(uniqueItems: true), c: Json
       d: Decimal @localized(currencyField: "c"), s: String @constraint(requiredIf: "n", equals: ["1"])`,
      { types: 'scalar Json' },
    );
    expect((await send({ n: odd, list: [odd, odd], c: odd, d: '1' })).codes).toEqual([
      'n min',
      'list uniqueItems',
      'c unknownCurrency',
    ]);
  },
);

test('the copy has all that the schema had, and the schema is left as it was', async () => {
  const sdl = `"Mine" schema { query: Q } directive @mine(i: I = { e: A }) repeatable on FIELD
    enum E { A @deprecated(reason: "Old") } scalar S @specifiedBy(url: "https://example.com")
    input I @oneOf { e: E, s: S @deprecated } interface N { id: ID } interface M implements N { id: ID }
    type T implements M & N { id: ID } union U = T type Unreached { a: Int }
    type Q { "Text" u(i: I, d: Decimal @constraint(min: 1)): U }`;
  const u = () => ({});
  const schema = makeExecutableSchema({
    typeDefs: [typeDefs, sdl],
    resolvers: { Q: { u }, U: { __resolveType: () => 'T' } },
  });
  const { resolve } = schema.getQueryType().getFields().u;
  const copy = localizeSchema(schema);
  expect(graphql.introspectionFromSchema(copy)).toEqual(graphql.introspectionFromSchema(schema));
  expect([schema.getQueryType().getFields().u.resolve, schema.extensions]).toEqual([resolve, {}]);
  expect((await execute(copy, '{ u @mine { __typename } }')).data).toEqual({ u: { __typename: 'T' } });
});

test("the state that is kept with the executor's variables does not show on them", async () => {
  const schema = schemaOf('type Query { f(d: Decimal, n: Int): [String] }');
  const root = { f: (_, __, { variableValues }) => Reflect.ownKeys(variableValues).map(String) };
  const { data } = await execute(schema, 'query ($n: Int) { f(d: "1", n: $n) }', { root, variables: { n: 1 } });
  expect(data.f).toEqual(['n']);
});

test('an error names its place in the document as graphql-js does', async () => {
  const source = '{\r\n  a: f(n: 0)\n\n\t b: f(n: 1) a: f(n: 0) }';
  const schema = schemaOf('type Query { f(n: Int @constraint(min: 1)): Int }');
  const { errors } = await graphql.graphql({ schema, source });
  const { locations, positions } = graphql.locatedError(new Error(), errors[0].nodes);
  expect([codesOf({ errors }), locations.length, errors[0].locations, errors[0].positions]).toEqual([
    ['n min'],
    2,
    locations,
    positions,
  ]);
});

test('an item after a null, which the executor never reaches, does not reject unheard', async () => {
  const schema = schemaOf('type Query { list: [LocalizedNumber!] }');
  const { list } = schema.getQueryType().getFields();
  const resolve = jest.spyOn(list, 'resolve');
  const failing = Promise.reject(new Error('No item.'));
  const then = jest.spyOn(Promise.prototype, 'then');
  const { data } = await execute(schema, '{ list }', { root: { list: [null, failing] } });
  const heard = then.mock.contexts.filter((_, at) => then.mock.calls[at][1]);
  then.mockRestore();
  expect([data.list, heard.includes(resolve.mock.results[0].value[1])]).toEqual([null, true]);
});

test("the copy's types keep the properties that a tool has put on them", () => {
  const schema = makeExecutableSchema({ typeDefs: [typeDefs, 'type User { id: ID } type Query { user: User }'] });
  const resolveReference = () => ({});
  Object.assign(schema.getType('User'), { resolveReference });
  expect(localizeSchema(schema).getType('User').resolveReference).toBe(resolveReference);
});

test("Yoga's executor starts no resolver of a request that is aborted while a rule is awaited", async () => {
  const controller = new AbortController();
  const save = jest.fn();
  const rules = { slow: () => later().then(() => controller.abort()) };
  const running = normalizedExecutor({
    schema: schemaOf('type Query { a: Int } type Mutation { save(n: Int @constraint(rule: "slow")): Int }', { rules }),
    document: graphql.parse('mutation { save(n: 1) }'),
    rootValue: { save },
    signal: controller.signal,
  });
  await Promise.allSettled([running]);
  await later();
  expect(save).not.toHaveBeenCalled();
});

test('the state can be kept with variables that an executor has frozen', () => {
  const { resolve } = schemaOf('type Query { f(n: LocalizedNumber): Float }', {}, { Query: { f: (_, { n }) => n } })
    .getQueryType()
    .getFields().f;
  const info = {
    schema: schemaOf('type Query { a: Int }'),
    variableValues: Object.freeze({}),
    path: {},
    fieldNodes: [],
    operation: {},
  };
  resolve({}, { n: '1' }, { locale: 'de-DE' }, info);
  expect(resolve({}, { n: '1.500' }, { locale: 'en-US' }, info)).toBe(1500);
});

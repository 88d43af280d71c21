import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { normalizedExecutor } from '@graphql-tools/executor';
import * as graphql from 'graphql';
import { readArguments } from 'graphql-localized-input';
import * as guarded from 'graphql-localized-input/execute';
import { localizedDateTime } from 'graphql-localized-input/time';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf, post, SERVERS, startApollo } from '../support/servers.js';

const { parse } = graphql;
const Word = { parse: (text) => ({ ok: true, value: text }), format: String };

describe.each(SERVERS)('%s', (_, start) => {
  const writes = [];
  let time;
  let server;
  const send = (query, variables) => post(server.url, { query, variables });
  const write = (_, args) => writes.push(Object.values(args).join());

  beforeAll(async () => {
    const sdl = `
      scalar Phone scalar Word
      type Row { over(n: Int @constraint(min: 1)): Int, strict(n: Int @constraint(min: 1)): Int! }
      type Query {
        price(x: Decimal @constraint(min: 1)): Int!
        stock(y: Int @constraint(min: 1), z: Int @constraint(min: 1)): Int!
        loose(y: Int @constraint(min: 1), z: Int @constraint(min: 1)): Int
        count(n: Int! = 5): Int, exact(d: Decimal!): Int, rows(n: Int = 200): [Row]
      }
      type Mutation {
        first: Int, setLocale(l: String): Int, pay(x: LocalizedNumber): Int, say(words: [Word]): Int
        book(day: LocalizedDate @constraint(minDate: "today")): Int
        call(p: Phone @constraint(required: true)): Int
      }`;
    const resolvers = {
      Phone: new graphql.GraphQLScalarType({ name: 'Phone', parseValue: (text) => text }),
      Query: {
        price: () => 1,
        stock: () => 1,
        loose: () => 1,
        rows: (_, { n }) => Array(n).fill({ over: 1, strict: 1 }),
      },
      Mutation: {
        first: write,
        pay: write,
        say: write,
        call: write,
        setLocale: (_, { l }, context) => void (context.locale = l),
        book(...args) {
          time = '2026-12-22T00:00:01Z';
          return write(...args);
        },
      },
    };
    server = await start(schemaOf(sdl, { now: () => new Date(time), scalars: { Word } }, resolvers));
  });
  afterAll(() => server.stop());
  beforeEach(() => {
    writes.length = 0;
    time = '2026-12-21T23:59:59Z';
  });

  test('a value is executed as it was checked, though an earlier field changes the locale', async () => {
    await send('mutation { setLocale(l: "en-US") pay(x: "2.500") }');
    expect(writes).toEqual(['2500']);
  });

  test('midnight between two root fields refuses neither', async () => {
    await send('mutation { a: book(day: "21.12.2026") b: book(day: "21.12.2026") }');
    expect(writes).toEqual(['2026-12-21', '2026-12-21']);
  });

  test('each alias gets its values after the early check', async () => {
    await send('mutation ($w: [Word]) { a: say(words: $w) b: say(words: $w) c: say(words: ["c"]) }', { w: ['a', 'b'] });
    expect(writes).toEqual(['a,b', 'a,b', 'c']);
  });

  test.each([
    ['mutation { first call(p: " ") }', {}],
    ['mutation ($p: Phone) { first call(p: $p) }', { p: ' ' }],
  ])('blank text for another scalar stops the first write: %s', async (query, variables) => {
    expect([codesOf(await send(query, variables)), writes]).toEqual([['p required'], []]);
  });

  test('the mistakes beside a refused non-null field are reported too', async () => {
    const result = await send('{ price(x: "0") stock(y: 0) loose(y: 1) rows(n: 2) { over(n: 0) } }');
    expect([result.data, result.errors.map(({ path }) => path[0]).sort()]).toEqual([null, ['price', 'rows', 'stock']]);
    const nested = await send('{ rows(n: 1) { a: strict(n: 0) b: over(n: 0) } loose }');
    expect([nested.data, codesOf(nested)]).toEqual([{ rows: [null], loose: 1 }, ['n min', 'n min']]);
  });

  test.each([200, 3000])('%d rows that repeat a mistake leave room for other fields', async (n) => {
    const { errors } = await send('query ($n: Int) { rows(n: $n) { over(n: 0) } loose(y: 0, z: 0) }', { n });
    expect(errors.length).toBe(Math.min(n, 1002) + 1);
    expect(codesOf({ errors: errors.filter(({ path }) => path[0] === 'loose') })).toEqual(['y min', 'z min']);
  });

  test('a variable whose default is null is required where null may not be', async () => {
    expect(codesOf(await send('query ($n: Int = null) { count(n: $n) }'))).toEqual(['n required']);
  });

  test('a blank variable of a skipped field is no mistake beside a rejected one', async () => {
    const query = 'query ($d: Decimal!, $n: Int) { exact(d: $d) @skip(if: true) loose(y: $n) }';
    expect(codesOf(await send(query, { d: '', n: 'x' }))).toEqual(['y invalidInt']);
  });
});

test('with no plugin, a mutation is read in the locale that it began in', async () => {
  const schema = schemaOf('type Query { a: Int } type Mutation { setLocale: Int, pay(x: LocalizedNumber): Float }');
  const root = { setLocale: (_, context) => void (context.locale = 'en-US'), pay: ({ x }) => x };
  expect((await execute(schema, 'mutation { setLocale pay(x: "2.500") }', { root })).data.pay).toBe(2500);
});

test.each(['move', 'moveBy(n: 1)'])('with no plugin, %s does not change the zone of a later field', async (first) => {
  const sdl = `scalar At type Query { a: Int }
    type Mutation { move: Int, moveBy(n: Decimal): Int, book(at: At): String }`;
  const move = (_, context) => void (context.timeZone = 'Asia/Tokyo');
  const root = { move, moveBy: move, book: ({ at }) => at.timeZoneId };
  const options = { root, context: { locale: 'de-DE', timeZone: 'Europe/Berlin' } };
  const schema = schemaOf(sdl, { scalars: { At: localizedDateTime } });
  const { data } = await execute(schema, `mutation { ${first} book(at: "4.3.2031 10:00") }`, options);
  expect(data.book).toBe('Europe/Berlin');
});

test('a field that signs the user in runs, though the option locale throws until then', async () => {
  const sdl = 'type Query { a: Int } type Mutation { signIn: Int, pay(x: LocalizedNumber): Float }';
  const schema = schemaOf(sdl, { locale: ({ user }) => user.locale });
  const root = { signIn: (_, context) => void (context.user = { locale: 'de-DE' }), pay: ({ x }) => x };
  const result = await execute(schema, 'mutation { signIn pay(x: "2.500") }', { root, context: {} });
  expect(result).toEqual({ data: { signIn: null, pay: 2500 } });
});

test("what the option locale throws in Apollo's early check is formatted, and nothing is written", async () => {
  const pay = jest.fn();
  const locale = () => {
    throw new Error('No user.');
  };
  const schema = schemaOf(
    'type Query { a: Int } type Mutation { pay(x: Decimal): Int }',
    { locale },
    { Mutation: { pay } },
  );
  const server = await startApollo(schema, { formatError: ({ message }) => ({ message: `Formatted: ${message}` }) });
  const { errors } = await post(server.url, { query: 'mutation { a: pay(x: 1) b: pay(x: 1) }' });
  await server.stop();
  expect([errors[0].message, pay.mock.calls]).toEqual(['Formatted: No user.', []]);
});

test('the early check sees the locale that another Apollo plugin sets', async () => {
  const didResolveOperation = async ({ contextValue }) => {
    await new Promise(setImmediate);
    contextValue.locale = 'en-GB';
  };
  const schema = schemaOf(
    'type Query { a: Int } type Mutation { f(d: LocalizedDate): String }',
    {},
    { Mutation: { f: (_, { d }) => `${d}` } },
  );
  const server = await startApollo(schema, { plugins: [{ requestDidStart: async () => ({ didResolveOperation }) }] });
  const { data } = await post(server.url, { query: 'mutation { a: f(d: "31/12/2030") b: f(d: "04/03/2031") }' }, {});
  await server.stop();
  expect(data).toEqual({ a: '2030-12-31', b: '2031-03-04' });
});

/** Wraps fields from outside, as authorization that looks only at the context does. */
const withContext = (schema, names, contextOf) =>
  mapSchema(schema, {
    [MapperKind.OBJECT_FIELD]: (config, name) => {
      const resolve = (source, args, context, info) => config.resolve(source, args, contextOf(context), info);
      return names.includes(name) ? { ...config, resolve } : config;
    },
  });

describe.each([
  ['copies', (context) => ({ ...context, locale: 'de-DE' })],
  ['changes', (context) => Object.assign(context, { locale: 'de-DE' })],
])('a wrapper that %s the context after the early check', (_, contextOf) => {
  const sdl = 'type Query { a: Int } type Mutation { pay(x: LocalizedNumber @constraint(max: 2000)): Float }';
  const schema = withContext(schemaOf(sdl, {}, { Mutation: { pay: (_, { x }) => x } }), ['pay'], contextOf);

  const run = (source) => guarded.execute({ schema, document: parse(source), contextValue: {} });

  test("has the text read in the user's locale", async () => {
    expect((await run('mutation { a: pay(x: "1,500") b: pay(x: "1.500") }')).data).toEqual({ a: 1.5, b: 1500 });
  });

  test("has the text checked in the user's locale", async () => {
    const result = await run('mutation { a: pay(x: "1,500") b: pay(x: "2.500") }');
    expect([result.data, codesOf(result), result.errors[0].extensions.locale]).toEqual([null, ['x max'], 'de-DE']);
  });
});

test.each(['{ shop { pay(n: 5) } }', 'mutation { shop { pay(n: 5) } }', 'mutation { touch pay(n: 5) }'])(
  'a tenant that a wrapper adds to a copy of the context has its rules in %s',
  async (source) => {
    const sdl = `type Shop { pay(n: Int): Int } type Query { shop: Shop }
      type Mutation { shop: Shop, touch: Int, pay(n: Int): Int }`;
    const dynamicRules = ({ max }) => max && { 'Shop.pay.n': { max }, 'Mutation.pay.n': { max } };
    const schema = withContext(schemaOf(sdl, { dynamicRules }), ['pay'], (context) => ({ ...context, max: 1 }));
    expect(codesOf(await execute(schema, source, { root: { shop: {} } }))).toEqual(['n max']);
  },
);

test("an operation that a resolver executes with its context does not take the outer one's state", async () => {
  const schema = schemaOf(
    'type Query { n(x: LocalizedNumber): Float } type Mutation { inner: Float, pay(x: LocalizedNumber): Float }',
    {},
    {
      Query: { n: (_, { x }) => x },
      Mutation: {
        pay: (_, { x }) => x,
        async inner(_, __, context) {
          context.locale = 'en-US';
          return (await execute(schema, '{ n(x: "2.500") }', { context })).data.n;
        },
      },
    },
  );
  const server = await startApollo(schema);
  const { data } = await post(server.url, { query: 'mutation { inner pay(x: "2.500") }' });
  await server.stop();
  expect(data).toEqual({ inner: 2.5, pay: 2500 });
});

describe.each([
  ['graphql-js', graphql.subscribe],
  ['/execute', guarded.subscribe],
  ["Yoga's executor", normalizedExecutor],
])('a subscription on %s', (_, subscribe) => {
  const schema = schemaOf(
    `scalar Word input P { n: LocalizedNumber @constraint(min: 1, max: 2000), word: Word }
     type Us { inner: Inner @localized(locale: "en-US") } type Own { inner: Inner } type Inner { day: LocalizedDate }
     union Event = Us | Own
     type Query { a: Int } type Subscription { s(p: P): LocalizedNumber, events: Event }`,
    { scalars: { Word }, limits: { values: 5 } },
  );
  const document = parse('subscription ($p: P) { s(p: $p) }');
  const rootValue = {
    async *s() {
      yield* Array(4).fill({ s: ({ p }) => p.n });
    },
    async *events() {
      for (const __typename of ['Own', 'Us', 'Own']) yield { events: { __typename, inner: { day: '2031-03-04' } } };
    },
  };
  const open = (contextValue, p = { n: '1.500', word: 'a' }) =>
    subscribe({ schema, document, rootValue, contextValue, variableValues: { p } });
  const next = async (stream) => (await stream.next()).value.data.s;

  test('keeps its reading and its locale, beside another with the same context and document', async () => {
    const context = { locale: 'en-US' };
    const first = await open(context);
    context.locale = 'de-DE';
    const second = await open(context);
    const events = await Promise.all([second, first, first, second].map(next));
    expect([...events, await next(first), await next(first)]).toEqual(['1.500', '1.5', '1.5', '1.500', '1.5', '1.5']);
  });

  test('does not excuse a later execution of its document from the rules', async () => {
    const stream = await open(undefined);
    await next(stream);
    const result = await graphql.execute({ schema, document, rootValue: { s: 1 }, variableValues: { p: { n: 0 } } });
    expect(codesOf(result)).toEqual(['p.n min']);
  });

  test('asks a custom rule again after it has thrown for one event', async () => {
    const known = jest.fn().mockRejectedValueOnce(new Error('Down'));
    const sdl = `type Row { f(n: Int @constraint(rule: "known")): Int } type Query { a: Int } type Subscription { s: Row }`;
    async function* s() {
      yield* Array(3).fill({ s: { f: 1 } });
    }
    const own = { schema: schemaOf(sdl, { rules: { known } }), rootValue: { s }, contextValue: {} };
    const stream = await subscribe({ ...own, document: parse('subscription { s { f(n: 1) } }') });
    const events = [await next(stream), await next(stream), await next(stream)];
    expect(events.map(({ f }) => f)).toEqual([null, 1, 1]);
  });

  test("does not carry one event's pinned locale into the next", async () => {
    const source = 'subscription { events { ... on Us { inner { day } } ... on Own { inner { day } } } }';
    const days = [];
    const stream = await subscribe({ schema, document: parse(source), rootValue, contextValue: { locale: 'en-GB' } });
    for await (const { data } of stream) days.push(data.events.inner.day);
    expect(days).toEqual(['04/03/2031', '3/4/2031', '04/03/2031']);
  });
});

describe('rows', () => {
  const sdl = `scalar Span input P { limit: Int @constraint(min: 1, rule: "counted"), owner: ID, price: Decimal, span: Span }
    type Row { id: ID, items(p: P): String } type Query { rows: [Row] }`;
  const counted = jest.fn();
  const Span = { parse: (text) => ({ ok: true, value: { left: Number(text) } }), format: String };
  const schema = schemaOf(sdl, { rules: { counted }, scalars: { Span } });
  const rowsWith = (items) => ({ rows: ['a', 'b', 'c'].map((id) => ({ id, items: (args) => items(args, id) })) });

  test('each get their own objects from a literal, which is checked once', async () => {
    counted.mockClear();
    const root = rowsWith(({ p }, id) => `${(p.owner ??= id)} ${p.limit--} ${p.span.left--} ${p.price}`);
    const { data } = await execute(schema, '{ rows { items(p: { limit: 1, span: "5", price: "1,5" }) } }', { root });
    expect(data.rows.map(({ items }) => items)).toEqual(['a 1 5 1.5', 'b 1 5 1.5', 'c 1 5 1.5']);
    expect(counted).toHaveBeenCalledTimes(1);
  });

  test('are each checked if a wrapper fills in a field that was omitted', async () => {
    const wrapped = mapSchema(schema, {
      [MapperKind.OBJECT_FIELD]: (config, name) => {
        const resolve = (row, { p }, ...rest) =>
          config.resolve(row, { p: row.id === 'b' ? { ...p, limit: 0 } : p }, ...rest);
        return name === 'items' ? { ...config, resolve } : config;
      },
    });
    const root = rowsWith(({ p }) => `${p.limit} ${p.price}`);
    const result = await execute(wrapped, '{ rows { items(p: { price: "1,5" }) } }', { root });
    const items = result.data.rows.map((row) => row.items);
    expect([items, codesOf(result)]).toEqual([['undefined 1.5', null, 'undefined 1.5'], ['p.limit min']]);
  });

  test("each see what a wrapper has written to a variable's object for them", async () => {
    const wrapped = mapSchema(schema, {
      [MapperKind.OBJECT_FIELD]: (config, name) => {
        const resolve = (row, args, ...rest) =>
          config.resolve(row, Object.assign(args.p, { owner: row.id }) && args, ...rest);
        return name === 'items' ? { ...config, resolve } : config;
      },
    });
    const options = { root: rowsWith(({ p }) => `${p.owner} ${p.price}`), variables: { p: { price: '1,5' } } };
    const { data } = await execute(wrapped, 'query ($p: P) { rows { items(p: $p) } }', options);
    expect(data.rows.map(({ items }) => items)).toEqual(['a 1.5', 'b 1.5', 'c 1.5']);
  });
});

describe('below an interface whose types pin different locales', () => {
  const schema = schemaOf(`type Day { is(d: LocalizedDate): String } interface Shop { day: Day }
    type Us implements Shop { day: Day @localized(locale: "en-US") }
    type Gb implements Shop { day: Day @localized(locale: "en-GB") }
    type Query { shop: Shop, f(n: Int): Int }`);
  const selection = 'shop { day { is(d: "31/12/2030") } }';

  test('the early check reads no text', async () => {
    const document = parse(`query ($n: Int) { f(n: $n) ${selection} }`);
    const result = await guarded.execute({ schema, document, contextValue: {}, variableValues: { n: 'x' } });
    expect(codesOf(result)).toEqual(['n invalidInt']);
  });

  test('nor does a look-ahead', async () => {
    const shop = (_, context, info) => readArguments({ d: '04/03/2031' }, { coordinate: 'Day.is', context, info });
    const { errors } = await execute(schema, `{ ${selection} }`, { root: { shop } });
    expect(errors[0].message).toMatch('different pins');
  });
});

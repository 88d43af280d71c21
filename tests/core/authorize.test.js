import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { getArgumentValues, GraphQLError } from 'graphql';
import { readArguments } from 'graphql-localized-input';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf, post, SERVERS } from '../support/servers.js';

describe.each(SERVERS)('authorize on %s', (_, start) => {
  const log = [];
  let server;
  const send = (query, variables, user) => post(server.url, { query, variables }, user ? { 'x-user': user } : {});

  beforeAll(async () => {
    const sdl = `
      type Row { over(n: Int @constraint(min: 1)): Int, plain: Int }
      type Query { open(n: LocalizedNumber): Float, mine(n: LocalizedNumber, i: Int): Float, rows: [Row] }
      type Mutation { open: Int, mine(n: LocalizedNumber @constraint(min: 1, rule: "free")): Float }`;
    const options = {
      async authorize(context, { coordinate, field }) {
        log.push(coordinate);
        if (field.name === 'open') return;
        await new Promise(setImmediate);
        context.user = context.req.headers['x-user'];
        if (!context.user) throw new GraphQLError('Sign in.', { extensions: { code: 'UNAUTHENTICATED' } });
      },
      locale: ({ user }) => user,
      dynamicRules: ({ user }) => void log.push(`rules of ${user}`),
      rules: { free: () => void log.push('free') },
    };
    const echo = (_, { n }) => n;
    const resolvers = {
      Query: { open: echo, mine: echo, rows: () => [{}, {}, {}] },
      Mutation: { open: () => log.push('write') && 1, mine: echo },
    };
    server = await start(schemaOf(sdl, options, resolvers), { context: async ({ req }) => ({ req }) });
  });
  afterAll(() => server.stop());
  beforeEach(() => void (log.length = 0));

  test("comes before the locale, the tenant's rules and the custom ones", async () => {
    const { data, headers } = await send('mutation { a: mine(n: "1,500") b: mine(n: "2,500") }', {}, 'de-DE');
    expect([data, headers.get('content-language')]).toEqual([{ a: 1.5, b: 2.5 }, 'de-DE']);
    expect(log).toEqual(['Mutation.mine', 'rules of de-DE', 'free', 'free']);
  });

  test('of every root field comes before any is read', async () => {
    expect((await send('{ open(n: "1,500") mine(n: "1,500") }', {}, 'de-DE')).data).toEqual({ open: 1.5, mine: 1.5 });
  });

  test('is asked once for all rows, and not about a field with nothing to read', async () => {
    await send('{ rows { over(n: 1) again: over(n: 2) plain } }', {}, 'de-DE');
    expect(log).toEqual(['Query.rows', 'Row.over', 'rules of de-DE']);
  });

  test('refuses its own field with its own error, and tells nothing of the input', async () => {
    const { data, errors } = await send('mutation { open mine(n: "0") }');
    expect([data, log]).toEqual([{ open: 1, mine: null }, ['Mutation.open', 'Mutation.mine', 'write']]);
    expect(errors).toMatchObject([{ message: 'Sign in.', path: ['mine'], extensions: { code: 'UNAUTHENTICATED' } }]);
  });

  test('comes before rejected variables are explained', async () => {
    const query = 'query ($i: Int) { mine(n: "1.000,5", i: $i) rows { over(n: 0) } }';
    expect(codesOf(await send(query, { i: 'x' }, 'de-DE'))).toEqual(['i invalidInt', 'n min']);
    const { errors } = await send(query, { i: 'x' });
    expect(errors.map(({ message, path }) => [message, path])).toEqual([
      ['Sign in.', ['mine']],
      ['Sign in.', ['rows']],
    ]);
  });
});

test('authorize must be a function', () => {
  expect(() => schemaOf('type Query { a: Int }', { authorize: true })).toThrow('Option authorize: Give a function.');
});

describe('readArguments', () => {
  const counted = jest.fn();
  const sdl = `
    type User { orders(over: LocalizedNumber @constraint(max: 2000, rule: "counted")): Float, us: User @localized(locale: "en-US"), de: User }
    type Query { user: User, echo(n: LocalizedNumber @constraint(rule: "counted")): Float }`;
  const schema = schemaOf(sdl, { rules: { counted } });
  const user = { orders: ({ over }) => over, us: () => user };

  /** Looks ahead to the first field `orders` below, as graphql-parse-resolve-info would. */
  async function lookAhead(source, coordinate = 'User.orders') {
    let seen;
    const root = {
      user(_, context, info) {
        let [node] = info.fieldNodes;
        while (node.selectionSet) [node] = node.selectionSet.selections;
        const args = getArgumentValues(info.schema.getType('User').getFields().orders, node, info.variableValues);
        seen = readArguments(args, { coordinate, context, info }).over;
        return user;
      },
    };
    return { ...(await execute(schema, source, { root })), seen };
  }
  beforeEach(() => counted.mockClear());

  test("gives a parent what the child's resolver will get, at once and with the rules run once", async () => {
    expect(await lookAhead('{ user { orders(over: "1.500") } }')).toEqual({
      seen: 1500,
      data: { user: { orders: 1500 } },
    });
    expect(counted).toHaveBeenCalledTimes(1);
  });

  test('follows a locale that is pinned on the way', async () => {
    expect((await lookAhead('{ user { us { orders(over: "1.500") } } }')).seen).toBe(1.5);
    const { errors } = await lookAhead('{ user { us { orders(over: "1.500") } orders(over: "1.500") } }');
    expect(errors[0].message).toMatch('different pins');
  });

  test('sees that one fragment is spread under two pins', async () => {
    const user = (_, context, info) => readArguments({ over: '1.500' }, { coordinate: 'User.orders', context, info });
    const source = '{ user { a: us { ...F } b: de { ...F } } } fragment F on User { orders(over: "1.500") }';
    expect((await execute(schema, source, { root: { user } })).errors[0].message).toMatch('different pins');
  });

  test('throws the localized error', async () => {
    const result = await lookAhead('{ user { orders(over: "2.001") } }');
    expect([result.seen, codesOf(result), result.errors[0].path]).toEqual([undefined, ['over max'], ['user']]);
  });

  test('refuses a coordinate that would leave the arguments unread', async () => {
    expect((await lookAhead('{ user { orders } }', 'User.order')).errors[0].message).toMatch(
      '"User.order" is no field',
    );
  });

  test.each(['its result', 'the original'])('serves a wrapper, which passes on %s', async (passes) => {
    const wrapped = mapSchema(schema, {
      [MapperKind.QUERY_ROOT_FIELD]: (config, name) => ({
        ...config,
        resolve(source, args, context, info) {
          const read = readArguments(args, { coordinate: `Query.${name}`, context, info });
          return read.n + config.resolve(source, passes === 'its result' ? read : args, context, info);
        },
      }),
    });
    const { data } = await execute(wrapped, '{ echo(n: "1.500") }', { root: { echo: ({ n }) => n } });
    expect([data.echo, counted.mock.calls.length]).toEqual([3000, 1]);
  });
});

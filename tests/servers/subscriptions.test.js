import { parse, subscribe } from 'graphql';
import { InputError } from 'graphql-localized-input';
import { useLocalizedInput } from 'graphql-localized-input/envelop';
import { createClient } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { createYoga } from 'graphql-yoga';
import { WebSocket, WebSocketServer } from 'ws';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf, listen } from '../support/servers.js';

const counted = jest.fn();
const opened = jest.fn();
const schema = schemaOf(
  `type Query { a: Int }
   type Subscription { ticks(from: Decimal! @constraint(min: 1, rule: "counted"), n: Int): LocalizedNumber }`,
  { rules: { counted } },
  {
    Subscription: {
      ticks: {
        async *subscribe(_, { from }) {
          if (from.eq(13)) throw new InputError({ path: ['from'], message: 'Unlucky.' });
          opened(from.toFixed());
          yield* [1, 2];
        },
        resolve: (step, { from }) => from.times(step),
      },
    },
  },
);

const yoga = createYoga({ schema, logging: false, plugins: [useLocalizedInput()] });
const SETUPS = {
  'graphql-ws alone': { schema, context: ({ connectionParams }) => ({ locale: connectionParams.locale }) },
  'graphql-ws with Yoga': {
    subscribe: (args) => args.rootValue.subscribe(args),
    async onSubscribe(connection, _, params) {
      const { parse, subscribe, contextFactory } = yoga.getEnveloped({ ...connection, params });
      const contextValue = await contextFactory();
      return {
        schema,
        document: parse(params.query),
        variableValues: params.variables,
        contextValue,
        rootValue: { subscribe },
      };
    },
  },
};

async function results(setup, locale, variables) {
  const { http, url, stop } = await listen();
  const sockets = useServer(SETUPS[setup], new WebSocketServer({ server: http }));
  const client = createClient({
    url: url.replace('http', 'ws'),
    webSocketImpl: WebSocket,
    connectionParams: { locale },
  });
  const query = 'subscription ($from: Decimal!, $n: Int) { ticks(from: $from, n: $n) }';
  const all = [];
  try {
    for await (const result of client.iterate({ query, variables })) all.push(result);
  } finally {
    await client.dispose();
    await sockets.dispose();
    await stop();
  }
  return all;
}

beforeEach(() => jest.clearAllMocks());

describe.each(Object.keys(SETUPS))('%s', (setup) => {
  test("reads and writes in the connection's locale, and runs the rules once", async () => {
    const events = await results(setup, 'de-DE', { from: '1.000,25' });
    expect(events).toEqual([{ data: { ticks: '1.000,25' } }, { data: { ticks: '2.000,5' } }]);
    expect([opened.mock.calls, counted.mock.calls.length]).toEqual([[['1000.25']], 1]);
  });

  test('refuses bad arguments before the stream opens', async () => {
    const [result, ...rest] = await results(setup, 'en', { from: '0.5' });
    expect([result.errors[0].extensions.validation, rest]).toEqual([{ from: ['From must be at least 1.'] }, []]);
    expect(opened).not.toHaveBeenCalled();
  });
});

test('the Envelop plugin puts rejected variables in the map', async () => {
  const [result] = await results('graphql-ws with Yoga', 'de', { from: '0', n: 'x' });
  expect(codesOf(result)).toEqual(['from min', 'n invalidInt']);
});

test('a subscription that is executed as a query is checked too', async () => {
  expect(codesOf(await execute(schema, 'subscription { ticks(from: 0) }', { root: 1 }))).toEqual(['from min']);
});

test('an InputError from the body of a generator is localized', async () => {
  const stream = await subscribe({ schema, document: parse('subscription { ticks(from: 13) }'), contextValue: {} });
  await expect(stream.next()).rejects.toMatchObject({ extensions: { validation: { from: ['Unlucky.'] } } });
});

test("a tenant's rules are loaded once for a subscription, and a payload's custom rules run for each event", async () => {
  const dynamicRules = jest.fn();
  const own = schemaOf(
    'type Query { a: Int } type Tick { v(x: Decimal @constraint(rule: "counted")): Int } type Subscription { s(n: Int): Tick }',
    { rules: { counted }, dynamicRules },
  );
  const rootValue = {
    async *s() {
      yield* Array(3).fill({ s: { v: 1 } });
    },
  };
  const args = { schema: own, document: parse('subscription { s { v(x: "1") } }'), rootValue, contextValue: {} };
  for (const times of [1, 2]) {
    for await (const { data } of await subscribe(args)) expect(data.s.v).toBe(1);
    expect([dynamicRules.mock.calls.length, counted.mock.calls.length]).toEqual([times, times * 3]);
  }
});

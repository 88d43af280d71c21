import { startStandaloneServer } from '@apollo/server/standalone';
import { makeExecutableSchema } from '@graphql-tools/schema';
import express from 'express';
import { parse } from 'graphql';
import { typeDefs } from 'graphql-localized-input';
import { localizedDateTime } from 'graphql-localized-input/time';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf, listen, post, SERVERS, stoppedAfterEach } from '../support/servers.js';
import { runExample } from './runExample.js';

const resolved = jest.fn(() => 1500);
const schema = schemaOf(
  `scalar LocalizedDateTime
   directive @cacheControl(maxAge: Int) on FIELD_DEFINITION
   type Query {
     day(on: LocalizedDate): String
     instant(at: LocalizedDateTime): String
     stock: LocalizedNumber @cacheControl(maxAge: 60)
     opens: LocalizedDateTime @cacheControl(maxAge: 60)
   }
   type Mutation { save(n: Int, price: Decimal @constraint(min: 1)): Int }
   type Subscription { ticks(n: Int, price: Decimal @constraint(min: 1)): LocalizedNumber }`,
  { scalars: { LocalizedDateTime: localizedDateTime } },
  {
    Query: {
      day: (_, { on }) => String(on),
      instant: (_, { at }) => String(at.toInstant()),
      stock: resolved,
      opens: () => '2031-03-04T12:00Z',
    },
    Subscription: {
      ticks: {
        async *subscribe(_, { price }) {
          yield { ticks: price };
        },
      },
    },
  },
);
const DAY = { query: '{ day(on: "04/03/2031") }' };
const MARCH = { day: '2031-03-04' };
const INSTANT = { query: '{ instant(at: "2031-03-04T12:00") }' };
const WRONG = {
  query: 'mutation ($n: Int, $price: Decimal) { save(n: $n, price: $price) }',
  variables: { n: 'x', price: '0,5' },
};
const MISTAKES = ['n invalidInt', 'price min'];
const serve = stoppedAfterEach();
beforeEach(() => resolved.mockClear());

describe('Apollo Server', () => {
  const example = (heading) => runExample('docs/stacks/apollo.md', heading, { schema });

  test("under Express it keeps the middleware's Vary", async () => {
    const { app } = await example('Express');
    const outer = express().use((_, response, next) => void (response.vary('X-Tenant'), next()), app);
    const result = await post((await serve(listen(outer))).url, WRONG);
    expect(codesOf(result)).toEqual(MISTAKES);
    expect(result.headers.get('vary')).toBe('X-Tenant, Accept-Language, Cookie, Time-Zone');
  });

  test.each([
    { rawQueryString: 'locale=en-GB' },
    { rawQueryString: 'next=/a?b&locale=en-GB', cookies: ['locale=en-US'] },
    { cookies: ['a=1', 'locale=en-GB'] },
    { headers: { 'Accept-Language': 'en-GB' } },
  ])('on Lambda it takes %j', async ({ headers, ...event }) => {
    const { handler } = await example('AWS Lambda');
    const { body } = await handler({
      requestContext: { http: { method: 'POST' } },
      headers: { 'content-type': 'application/json', ...headers },
      rawQueryString: '',
      body: JSON.stringify(DAY),
      ...event,
    });
    expect(JSON.parse(body)).toEqual({ data: MARCH });
  });
});

const CACHES = {
  async 'Apollo Server'() {
    const { server } = await runExample('docs/stacks/apollo.md', 'Response cache', { schema });
    const { url } = await startStandaloneServer(server, { listen: { port: 0, host: '127.0.0.1' } });
    return { url, stop: () => server.stop() };
  },
  async Yoga() {
    return listen((await runExample('docs/stacks/yoga.md', 'Response cache', { schema })).yoga);
  },
};

describe.each(Object.keys(CACHES))('the response cache of %s', (name) => {
  test('keeps locales and languages apart, and gives a hit its headers', async () => {
    const { url } = await serve(CACHES[name]());
    const asks = [
      ['', {}, { 'accept-language': 'de' }, '1.500', 'de'],
      ['', {}, {}, '1,500', 'en-US'],
      ['', { locale: 'it-CH' }, {}, new Intl.NumberFormat('it-CH').format(1500), 'it-CH'],
      ['?locale=nl', {}, {}, '1.500', 'nl'],
      ['', {}, { cookie: 'language=fr' }, '1,500', 'fr'],
    ];
    for (const [search, extensions, sent, stock, language] of [...asks, ...asks]) {
      const { headers, ...result } = await post(url + search, { query: '{ stock }', extensions }, sent);
      expect([result, headers.get('content-language')]).toEqual([{ status: 200, data: { stock } }, language]);
      expect(headers.get('vary')).toBe('Accept-Language, Cookie, Time-Zone');
    }
    expect(resolved).toHaveBeenCalledTimes(asks.length);
  });

  test('keeps zones apart', async () => {
    const { url } = await serve(CACHES[name]());
    const opens = async (zone) =>
      (await post(url, { query: '{ opens }' }, { 'accept-language': 'de', 'time-zone': zone })).data.opens;
    expect([await opens('Europe/Berlin'), await opens('Asia/Tokyo')]).toEqual([
      '04.03.2031, 13:00',
      '04.03.2031, 21:00',
    ]);
  });
});

describe('Yoga and Envelop', () => {
  const example = (heading) => runExample('docs/stacks/yoga.md', heading, { schema });

  test('Yoga gives the map', async () => {
    const { url } = await serve(listen((await example('Yoga')).yoga));
    expect(codesOf(await post(url, WRONG))).toEqual(MISTAKES);
  });

  test("the cache does not confirm another language's ETag", async () => {
    const { url } = await serve(CACHES.Yoga());
    const { headers } = await post(url, { query: '{ stock }' });
    const { data } = await post(url, { query: '{ stock }' }, { 'if-none-match': headers.get('etag') });
    expect(data).toEqual({ stock: '1,500' });
  });

  test('another Envelop server negotiates', async () => {
    const { answer } = await example('Other Envelop servers');
    expect(await answer({ headers: {}, url: '/?locale=en-GB' }, DAY)).toEqual({ data: MARCH });
    expect(codesOf(await answer({ headers: { 'accept-language': 'de' } }, WRONG))).toEqual(MISTAKES);
  });
});

describe('without a plugin', () => {
  const PAGE = 'docs/stacks/graphql-http.md';

  test('graphql-http negotiates, and has a wrong Int in the map', async () => {
    const { url, http } = await serve(listen());
    await runExample(PAGE, 'graphql-http', { schema, httpServer: http });
    expect((await post(url, DAY, { 'accept-language': 'en-GB,en;q=0.9' })).data).toEqual(MARCH);
    expect((await post(url, { ...DAY, extensions: { locale: 'en-GB' } }, {})).data).toEqual(MARCH);
    expect((await post(url, INSTANT, { 'time-zone': 'Asia/Tokyo' })).data.instant).toBe('2031-03-04T03:00:00Z');
    const result = await post(url, WRONG, { 'accept-language': 'de', accept: 'application/graphql-response+json' });
    expect([result.status, result.data, codesOf(result)]).toEqual([200, null, MISTAKES]);
  });

  test('graphql-ws negotiates for each operation, and has a wrong Int in the map', async () => {
    const { url, http } = await serve(listen());
    const { sockets } = await runExample(PAGE, 'graphql-ws', { schema, httpServer: http });
    class Browser extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { headers: { 'accept-language': 'de-DE,de;q=0.9' } });
      }
    }
    const connectionParams = { timeZone: 'Asia/Tokyo' };
    const client = createClient({
      url: url.replace('http', 'ws'),
      webSocketImpl: Browser,
      lazy: false,
      connectionParams,
    });
    async function first(operation) {
      for await (const result of client.iterate(operation)) return result;
    }
    const query = 'subscription ($n: Int, $price: Decimal) { ticks(n: $n, price: $price) }';
    try {
      expect(await first({ query, variables: { price: '1,500.5' }, extensions: { locale: 'en' } })).toEqual({
        data: { ticks: '1,500.5' },
      });
      expect(await first({ query, variables: { price: '1.500,5' } })).toEqual({ data: { ticks: '1.500,5' } });
      expect((await first(INSTANT)).data.instant).toBe('2031-03-04T03:00:00Z');
      expect([codesOf(await first(WRONG)), codesOf(await first({ ...WRONG, query }))]).toEqual([MISTAKES, MISTAKES]);
    } finally {
      await client.dispose();
      await sockets.dispose();
    }
  });

  test('a test gets the map from execute', async () => {
    const given = { schema, mutation: parse(WRONG.query), variables: WRONG.variables };
    expect(codesOf(await runExample(PAGE, 'Tests', given))).toEqual(MISTAKES);
  });

  test('a Fetch request is negotiated as it is', async () => {
    const { contextOf } = await runExample('docs/reference/locales.md', 'Without a plugin');
    const context = contextOf(new Request('http://localhost/graphql?locale=en-GB'));
    expect(await execute(schema, DAY.query, { context })).toEqual({ data: MARCH });
  });
});

test.each(SERVERS)('on %s, authorize sets the user before anything is read', async (_, start) => {
  const sdl = 'type Query { read(n: LocalizedNumber): Float } type Mutation { save(n: Int, price: Decimal): Int }';
  const plain = makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers: { Query: { read: (_, { n }) => n } } });
  const { guarded } = await runExample('docs/reference/servers.md', 'Authorization', { schema: plain });
  const context = async ({ req }) => ({ loadUser: async () => req.headers.authorization && { locale: 'de' } });
  const { url } = await serve(start(guarded, { context }));
  expect((await post(url, { query: '{ read(n: "1,500") }' }, { authorization: 'a' })).data).toEqual({ read: 1.5 });
  expect((await post(url, WRONG, {})).errors.map(({ message }) => message)).toEqual(['Please sign in.']);
});

test('typeDefs joins other documents without graphql-tools', async () => {
  const sdl = 'type Query { f(n: Int @constraint(max: 5)): Int }';
  const { localized } = await runExample('docs/tutorial.md', 'Without graphql-tools', { sdl });
  expect(codesOf(await execute(localized, '{ f(n: 6) }'))).toEqual(['n max']);
});

test.each(SERVERS)("on %s, a schema's own Decimal can be kept beside ours", async (_, start) => {
  const own = schemaOf(
    'scalar Decimal scalar Amount type Query { next(a: Decimal): Decimal, half(a: Amount): Amount }',
    { scalars: { Decimal: false, Amount: 'Decimal' } },
    { Query: { next: (_, { a }) => a + 1, half: (_, { a }) => a.div(2) } },
  );
  const { url } = await serve(start(own));
  const query = 'query ($a: Decimal) { next(a: 10) again: next(a: $a) half(a: "1.001,0") }';
  expect((await post(url, { query, variables: { a: 1.5 } })).data).toEqual({ next: 11, again: 2.5, half: '500.5' });
});

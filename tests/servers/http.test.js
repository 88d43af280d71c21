import { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import { envelop, useEngine, useSchema } from '@envelop/core';
import { useResponseCache } from '@graphql-yoga/plugin-response-cache';
import express from 'express';
import * as engine from 'graphql';
import { negotiateLocale } from 'graphql-localized-input';
import { localizedInputPlugin } from 'graphql-localized-input/apollo';
import { useLocalizedInput } from 'graphql-localized-input/envelop';
import { localizedDateTime } from 'graphql-localized-input/time';
import { createYoga } from 'graphql-yoga';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf, listen, post, SERVERS, startApollo, startYoga, stoppedAfterEach } from '../support/servers.js';

const SDL = 'type Query { read(n: LocalizedNumber): Float } type Mutation { save(n: Int @constraint(min: 1)): Int }';
const resolvers = { Query: { read: (_, { n }) => n } };
const schema = schemaOf(SDL, {}, resolvers);
const READ = { query: '{ read(n: "1.500") }' };
const REJECTED = { query: 'mutation ($n: Int) { save(n: $n) }', variables: { n: 'x' } };
const TOO_DEEP = { query: `{ read(n: ${'['.repeat(20_000)}${']'.repeat(20_000)}) }` };
const GRAPHQL_RESPONSE = 'application/graphql-response+json';
const BATCHING = { allowBatchedHttpRequests: true, batching: { limit: 100 } };
const serve = stoppedAfterEach();

describe.each(SERVERS)('%s', (_, start) => {
  test('a refusal has data exactly if its media type needs that for the status 200', async () => {
    const { url } = await serve(start(schema));
    const accepts = [
      '*/*',
      'application/json',
      GRAPHQL_RESPONSE,
      `${GRAPHQL_RESPONSE}; charset=utf-8, application/json; q=0.9`,
      `application/json, ${GRAPHQL_RESPONSE}`,
      `application/json;q=0.5, ${GRAPHQL_RESPONSE}`,
      `${GRAPHQL_RESPONSE};q=0.5, application/json`,
      `${GRAPHQL_RESPONSE};charset=latin1, application/*`,
      `text/html, ${GRAPHQL_RESPONSE.toUpperCase()}, */*;q=0.1`,
    ];
    for (const body of [REJECTED, { query: 'mutation { a: save(n: 0) b: save(n: 1) }' }, TOO_DEEP]) {
      const seen = new Set();
      for (const accept of accepts) {
        const { status, headers, data, errors } = await post(url, body, { accept, 'accept-language': 'de' });
        const needed = headers.get('content-type').startsWith(GRAPHQL_RESPONSE) ? null : undefined;
        expect([accept, status, data, errors[0].extensions.http]).toEqual([accept, 200, needed, undefined]);
        expect([headers.get('content-language'), headers.get('vary')]).toEqual(['de', 'Accept-Language, Cookie']);
        seen.add(data);
      }
      expect(seen.size).toBe(2);
    }
  });

  test("an invalid document keeps the server's status, and has no data", async () => {
    const { url } = await serve(start(schema));
    const { status, data } = await post(url, { query: '{ nothing }' }, { accept: GRAPHQL_RESPONSE });
    expect([status, data]).toEqual([400, undefined]);
  });

  test.each([
    ['a plain error', new Error('No.'), 200],
    ['an error with a status', new engine.GraphQLError('No.', { extensions: { http: { status: 403 } } }), 403],
    ['an error with none', new engine.GraphQLError('No.', { extensions: { code: 'FORBIDDEN' } }), 200],
  ])('%s from authorize has one status, whether or not the variables are rejected', async (_, error, status) => {
    const before = JSON.stringify(error.extensions);
    const { url } = await serve(start(schemaOf(SDL, { authorize: () => Promise.reject(error) })));
    const results = [await post(url, REJECTED), await post(url, { ...REJECTED, variables: { n: 1 } })];
    expect(results.map((result) => result.status)).toEqual([status, status]);
    expect(JSON.stringify(error.extensions)).toBe(before);
  });

  test('each operation of a batch has its own language and data, and the header lists the languages', async () => {
    const { url } = await serve(start(schema, BATCHING));
    const inLanguages = (body, languages) => languages.map((language) => ({ ...body, extensions: { language } }));
    const batch = [...inLanguages(REJECTED, ['fr', 'en', 'fr']), READ];
    const result = await post(url, batch, { accept: GRAPHQL_RESPONSE, 'accept-language': 'de' });
    expect([result.status, result.headers.get('content-language')]).toEqual([200, 'de, en, fr']);
    expect([result[1].errors[0].message, result[1].data]).toEqual(['Please correct your input.', null]);
    expect([result[0].errors[0].message, result[3].data]).toEqual([expect.stringMatching(/^Veuillez/), { read: 1500 }]);

    const many = await post(url, inLanguages(READ, 'ar bg ca cs da de el en es et fa fi fr'.split(' ')));
    expect(many.headers.get('content-language')).toBe('ar, bg, ca, cs, da, de, el, en, es, et');
  });

  test.each([
    [['X-Tenant', 'cookie'], 'Accept-Language, Cookie, X-Tenant'],
    ['X-Tenant', 'Accept-Language, Cookie, X-Tenant'],
    ['X-Tenant, Authorization,', 'Accept-Language, Cookie, X-Tenant, Authorization'],
    ['*', '*'],
  ])('the option vary takes %j', async (vary, header) => {
    const { url } = await serve(start(schema, { options: { vary } }));
    expect((await post(url, READ)).headers.get('vary')).toBe(header);
  });

  test.each([['X Tenant'], ['A\r\nB: 1'], [['A', 5]], [true]])('the option vary refuses %j at start-up', (vary) => {
    expect(() => start(schema, { options: { vary } })).toThrow(/^Option vary: .* is no header name/);
  });

  test('the zone comes from extensions, the header and the cookie, in that order', async () => {
    const zoned = schemaOf(
      'scalar When type Query { instant(at: When): String }',
      { scalars: { When: localizedDateTime } },
      { Query: { instant: (_, { at }) => String(at.toInstant()).slice(11, 16) } },
    );
    const { url } = await serve(start(zoned));
    const send = (headers, extensions) =>
      post(url, { query: '{ instant(at: "2031-03-04T12:00") }', extensions }, headers);
    const cookie = 'timeZone=Europe%2FBerlin';
    const both = { cookie, 'time-zone': 'Asia/Tokyo' };
    const results = [await send({ cookie }), await send(both), await send(both, { timeZone: 'America/New_York' })];
    expect(results.map(({ data }) => data.instant)).toEqual(['11:00', '03:00', '17:00']);
    expect(results[0].headers.get('vary')).toBe('Accept-Language, Cookie, Time-Zone');
    for (const headers of [{}, { cookie, 'time-zone': 'Mars/Olympus' }]) {
      expect(codesOf(await send(headers))).toEqual([expect.stringMatching(/^at .*zone/i)]);
    }
  });

  test('what the application has negotiated yields only to the extensions', async () => {
    const context = async () => ({ ...negotiateLocale({ url: 'locale=de' }) });
    const { url } = await serve(start(schema, { context }));
    expect((await post(url, READ, { cookie: 'locale=en' })).data).toEqual({ read: 1500 });
    expect((await post(url, { ...READ, extensions: { locale: 'en' } })).data).toEqual({ read: 1.5 });
  });
});

describe("middleware's Vary", () => {
  const KEPT = 'Origin, X-Tenant, Accept-Language, Cookie';

  async function varyBehind(handler) {
    const app = express().use((_, response, next) => void (response.set('Vary', ['Origin', 'X-Tenant']), next()));
    const { url } = await serve(listen(app.use(express.json(), handler)));
    return (await post(url, READ)).headers.get('vary');
  }

  test.each([
    ['res', ({ res }) => ({ res })],
    ['req', ({ req }) => ({ req })],
    ['request', ({ req }) => ({ request: req })],
    ['response', ({ res }) => ({ response: res })],
  ])("is kept by Apollo's plugin through the context's %s", async (_, context) => {
    const server = await serve(new ApolloServer({ schema, plugins: [localizedInputPlugin()] }));
    await server.start();
    expect(await varyBehind(expressMiddleware(server, { context }))).toBe(KEPT);
  });

  test("is kept by Yoga's", async () => {
    expect(await varyBehind(createYoga({ schema, plugins: [useLocalizedInput()] }))).toBe(KEPT);
  });
});

describe("Yoga's response cache", () => {
  test("gives a hit the language of the user's profile, and a 304 its Vary", async () => {
    const context = jest.fn(() => ({ language: 'fr' }));
    const { url } = await serve(startYoga(schema, { context, plugins: [useResponseCache({ session: () => 'a' })] }));
    const [miss, hit] = [await post(url, READ), await post(url, READ)];
    expect([hit.headers.get('content-language'), context.mock.calls.length]).toEqual(['fr', 1]);
    const { status, headers } = await fetch(url, { headers: { 'if-none-match': miss.headers.get('etag') } });
    expect([status, headers.get('vary')]).toEqual([304, 'Accept-Language, Cookie']);
  });
});

describe("in Apollo's batch", () => {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const other = (act) => ({
    requestDidStart: async ({ request, response }) => ({
      async didResolveOperation() {
        await pause(request.extensions.wait);
        if (request.query === READ.query) act(response.http);
      },
    }),
  });
  const fail = (extensions) => () => {
    throw new engine.GraphQLError('No.', { extensions });
  };

  test.each([
    ['that a plugin sets', (http) => (http.status = 401), 401],
    ['that an error names', fail({ http: { status: 401 } }), 401],
    ['of a failure', fail({}), 500],
  ])('a refusal keeps the status %s, before it or after it', async (_, act, status) => {
    const { url } = await serve(startApollo(schema, { ...BATCHING, plugins: [other(act)] }));
    for (const wait of [0, 40]) {
      const batch = [
        { ...READ, extensions: { wait } },
        { ...REJECTED, extensions: { wait: 20 } },
      ];
      const result = await post(url, batch);
      expect([result.status, codesOf(result[1])]).toEqual([status, ['n invalidInt']]);
    }
  });

  test("another plugin's Content-Language is kept", async () => {
    const plugins = [other(({ headers }) => headers.set('content-language', 'la'))];
    const { url } = await serve(startApollo(schema, { ...BATCHING, plugins }));
    const result = await post(url, Array(2).fill({ ...READ, extensions: { wait: 0 } }));
    expect(result.headers.get('content-language')).toBe('la');
  });
});

test("Envelop keeps what the application has negotiated, and one operation's hints do not reach the next", async () => {
  const getEnveloped = envelop({ plugins: [useEngine(engine), useSchema(schema), useLocalizedInput()] });
  const shared = { ...negotiateLocale({ headers: { 'accept-language': 'de' } }) };
  async function read(extensions) {
    const { parse, execute: run, contextFactory } = getEnveloped(Object.assign(shared, { params: { extensions } }));
    return (await run({ schema, document: parse(READ.query), contextValue: await contextFactory() })).data.read;
  }
  expect([await read(), await read({ locale: 'en' }), await read()]).toEqual([1500, 1.5, 1500]);
});

test.each([
  { url: 'locale=de' },
  { url: '?locale=de' },
  { url: 'query={a(b:"?")}&locale=de' },
  { url: '/a=b/graphql?locale=de#locale=en' },
  { url: new URL('wss://localhost/?locale=de') },
  { url: '/locale=en', headers: { 'Accept-Language': 'de' } },
  { url: null, extensions: null, headers: { cookie: ['a=1', 'locale=de'] } },
  { headers: new Headers({ 'Accept-Language': 'xx, de;q=0.5' }) },
])('negotiateLocale finds German in %j', async (request) => {
  const context = { ...negotiateLocale(request) };
  expect(await execute(schema, READ.query, { context })).toEqual({ data: { read: 1500 } });
});

test.each(SERVERS)(
  '%s does not hold a response back for a catalog that only Content-Language needs',
  async (_, start) => {
    const server = await start(schemaOf('type Query { ping: Int }', { i18n: () => new Promise(() => {}) }));
    const { headers } = await post(server.url, { query: '{ ping }' }, { 'accept-language': 'eu' });
    await server.stop();
    expect(headers.get('content-language')).toBe('en-US');
  },
);

import { createHash } from 'node:crypto';
import { envelop, useEngine, useMaskedErrors, useSchema } from '@envelop/core';
import * as engine from 'graphql';
import { compileQuery } from 'graphql-jit';
import { useLocalizedInput } from 'graphql-localized-input/envelop';
import { schemaOf } from '../support/execute.js';
import { codesOf, post, startApollo, startYoga } from '../support/servers.js';

const schema = schemaOf(
  'type Query { read(n: LocalizedNumber): Float } type Mutation { save(n: Int @constraint(min: 1)): Int }',
  {},
  { Query: { read: (_, { n }) => n } },
);

/** One request for each step that can find a mistake, with the number of errors that it gives. */
const REFUSED = [
  [{ query: 'mutation { save(n: 0) }' }, 1],
  [{ query: 'mutation ($n: Int) { save(n: $n) }', variables: { n: 'x' } }, 1],
  [{ query: 'mutation { a: save(n: 0) b: save(n: 0) }' }, 2],
];

let server;
afterEach(async () => {
  await server?.stop();
  server = undefined;
});

test.each(REFUSED)("Apollo's formatError and error hooks see the errors of %j", async (request, count) => {
  const seen = [];
  const watcher = {
    requestDidStart: async () => ({ didEncounterErrors: async ({ errors }) => void seen.push(...errors) }),
  };
  server = await startApollo(schema, {
    plugins: [watcher],
    formatError: (error) => ({ ...error, message: 'Formatted' }),
  });
  const { status, errors } = await post(server.url, request);
  expect([status, errors.map(({ message }) => message)]).toEqual([200, Array(count).fill('Formatted')]);
  expect(seen.map(({ extensions }) => Object.keys(extensions.validation))).toEqual(Array(count).fill(['n']));
});

test("another Apollo plugin's refusal is left as it is", async () => {
  const forbid = () => Promise.reject(new engine.GraphQLError('Forbidden', { extensions: { http: { status: 403 } } }));
  server = await startApollo(schema, { plugins: [{ requestDidStart: async () => ({ didResolveOperation: forbid }) }] });
  const { status, errors } = await post(server.url, REFUSED[2][0]);
  expect([status, errors.map(({ message }) => message)]).toEqual([403, ['Forbidden']]);
});

test("a persisted query and a cached document follow each request's locale", async () => {
  server = await startApollo(schema);
  const query = '{ read(n: "1.500") }';
  const extensions = { persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(query).digest('hex') } };
  expect((await post(server.url, { query, extensions })).data).toEqual({ read: 1500 });
  expect((await post(server.url, { extensions }, { 'accept-language': 'en' })).data).toEqual({ read: 1.5 });
});

test('each operation of a batch has its own locale, though they share a context', async () => {
  const shared = {};
  server = await startApollo(schema, { allowBatchedHttpRequests: true, context: async () => shared });
  const result = await post(
    server.url,
    ['de', 'en'].map((locale) => ({ query: '{ read(n: "1.500") }', extensions: { locale } })),
  );
  expect([result[0].data, result[1].data]).toEqual([{ read: 1500 }, { read: 1.5 }]);
});

test.each(REFUSED)("Yoga's plugins see the errors of %j, unmasked", async (request, count) => {
  const seen = [];
  const watcher = { onExecute: () => ({ onExecuteDone: ({ result }) => void seen.push(...codesOf(result)) }) };
  server = await startYoga(schema, { plugins: [watcher] });
  const result = await post(server.url, request, { accept: 'application/graphql-response+json' });
  expect([result.status, seen.length, codesOf(result)]).toEqual([200, count, seen]);
});

test.each(REFUSED)('plain Envelop gives the map for %j', async ({ query, variables }, count) => {
  const getEnveloped = envelop({
    plugins: [useEngine(engine), useSchema(schema), useLocalizedInput(), useMaskedErrors()],
  });
  const { parse, execute, contextFactory } = getEnveloped({ req: { headers: { 'accept-language': 'de' } } });
  const args = { schema, document: parse(query), variableValues: variables, contextValue: await contextFactory() };
  const { errors } = await execute(args);
  expect(errors.map(({ message }) => message)).toEqual(Array(count).fill('Bitte korrigieren Sie Ihre Eingaben.'));
});

test('graphql-jit reads literals and defaults, and follows a pinned locale', async () => {
  const own = schemaOf(
    'type Row { n: LocalizedNumber } type Query { f(a: Decimal, b: Decimal, c: Decimal = "1.500"): Row @localized(locale: "de") }',
    {},
    { Query: { f: (_, { a, b, c }) => ({ n: a.plus(b).plus(c) }) } },
  );
  const { query } = compileQuery(own, engine.parse('{ f(a: "1.000,25", b: 1.125) { n } }'));
  expect(await query({}, { locale: 'en' }, {})).toEqual({ data: { f: { n: '1.002,875' } } });
});

test("Apollo's Vary keeps Origin, which it would else overwrite", async () => {
  server = await startApollo(schema);
  const { headers } = await post(server.url, { query: '{ read }' }, { origin: 'http://localhost' });
  expect(headers.get('vary')).toBe('Accept-Language, Cookie, Origin');
});

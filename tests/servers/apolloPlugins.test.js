import { gunzipSync } from 'node:zlib';
import { ApolloServerPluginCacheControlDisabled } from '@apollo/server/plugin/disabled';
import { ApolloServerPluginInlineTrace } from '@apollo/server/plugin/inlineTrace';
import { ApolloServerPluginUsageReporting } from '@apollo/server/plugin/usageReporting';
import responseCachePlugin from '@apollo/server-plugin-response-cache';
import { schemaOf } from '../support/execute.js';
import { codesOf, post, startApollo, stoppedAfterEach } from '../support/servers.js';

const written = jest.fn(() => 1);
const schemaNow = () =>
  schemaOf(
    `type Row { plain: Int, total: LocalizedNumber, over(n: Int @constraint(min: 1)): Int }
     type Query { row: Row }
     type Mutation { touch: Int, save(n: Int @constraint(min: 1)): Row! }`,
    {},
    { Mutation: { touch: written, save: written } },
  );
const EARLY = { query: 'mutation { __typename touch a: save(n: 0) { plain } b: save(n: 1) { over(n: 0) } }' };
const serve = stoppedAfterEach();
beforeEach(() => written.mockClear());

describe.each([
  ['cache control', () => []],
  ['no cache control', () => [ApolloServerPluginCacheControlDisabled()]],
  ['inline traces', () => [ApolloServerPluginInlineTrace()]],
  ['the response cache', () => [responseCachePlugin()]],
])('with %s', (_, plugins) => {
  const headers = { 'accept-language': 'de', 'apollo-federation-include-trace': 'ftv1' };

  test('an early refusal runs no resolver, and is not to be cached', async () => {
    const { url } = await serve(startApollo(schemaNow(), { plugins: plugins() }));
    const result = await post(url, EARLY, headers);
    expect([result.status, result.data, codesOf(result)]).toEqual([200, undefined, ['n min', 'n min']]);
    expect(result.headers.get('cache-control') ?? 'no-store').toBe('no-store');
    expect(written).not.toHaveBeenCalled();
  });

  test("the server's fieldResolver serves every field, before a refusal and after it", async () => {
    const fieldResolver = (_, { n }) => n ?? 1500;
    const { url } = await serve(startApollo(schemaNow(), { plugins: plugins(), fieldResolver }));
    for (let round = 0; round < 2; round++) {
      const { data } = await post(url, { query: '{ row { plain total over(n: 2) } }' }, headers);
      expect(data).toEqual({ row: { plain: 1500, total: '1.500', over: 2 } });
      await post(url, EARLY, headers);
    }
  });
});

test('a usage report holds the localized errors, and nothing of the input', async () => {
  const reports = [];
  async function fetcher(_, { body }) {
    reports.push(gunzipSync(body).toString());
    return new Response('{}');
  }
  const reporting = ApolloServerPluginUsageReporting({
    fetcher,
    logger: { ...console, info() {} },
    endpointUrl: 'http://127.0.0.1:1',
    sendErrors: { unmodified: true },
    experimental_sendOperationAsTrace: () => true,
  });
  const server = await startApollo(schemaNow(), {
    plugins: [reporting],
    apollo: { key: 'test', graphRef: 'test@test' },
  });
  await post(server.url, EARLY, {});
  await post(server.url, { query: 'mutation ($n: Int) { save(n: $n) { plain } }', variables: { n: 'hunter2' } }, {});
  await server.stop();
  expect(reports.join()).toMatch(/"code":"min".*"code":"invalidInt"/s);
  expect(reports.join()).not.toContain('hunter2');
});

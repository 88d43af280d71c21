import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { assertExchanges, codesOf, dataOf, HOST, post, startProcess } from '../shared/http.mjs';
import { AMERICAN, GERMAN, inBothLocales, testGateway } from './everyGateway.mjs';
import { supergraphSdl } from './subgraphs.mjs';

const CLI = '../node_modules/@graphql-hive/gateway/dist/bin.js';
writeFileSync('supergraph.graphql', supergraphSdl);

/** The gateway reports its use and its traces only where the environment or the configuration names a receiver. */
async function start(config) {
  const unset = Object.keys(process.env).filter((name) => /^(HIVE|APOLLO|OTEL|OPENTELEMETRY)/.test(name));
  const args = [CLI, 'supergraph', 'supergraph.graphql', '--config-path', config, '--fork', '1', '--host', HOST];
  const env = Object.fromEntries(unset.map((name) => [name, undefined]));
  return (await startProcess(process.execPath, (port) => [...args, '--port', port], env)).url;
}

const [plain, forwarding, cached, careless, batching] = await Promise.all(
  ['plain.config.mjs', 'hive.config.js', 'cached.config.js', 'careless.config.mjs', 'batching.config.mjs'].map(start),
);

testGateway({ plain, forwarding });

test("the guide's request", () => assertExchanges('Hive Gateway', forwarding));

test('a default in quotes is read as the text of the client, which is why it is warned of', async () => {
  assert.deepEqual(dataOf(await post(forwarding, { query: '{ quoted }', headers: GERMAN })), { quoted: 1500 });
});

async function overSocket(url, { headers, connectionParams, extensions }) {
  class Socket extends WebSocket {
    constructor(address, protocol) {
      super(address, protocol, { headers });
    }
  }
  const client = createClient({ url: url.replace('http', 'ws'), webSocketImpl: Socket, connectionParams });
  try {
    for await (const result of client.iterate({ query: 'subscription { once(n: "1.500") }', extensions }))
      return result;
  } catch (errors) {
    return { errors };
  } finally {
    await client.dispose();
  }
}

for (const [way, request] of Object.entries({
  'the upgrade request': { headers: GERMAN },
  connectionParams: { headers: AMERICAN, connectionParams: { locale: 'de' } },
  extensions: { connectionParams: { locale: 'en' }, extensions: { locale: 'de' } },
})) {
  test(`a subscription on a WebSocket has the locale of ${way}`, async () => {
    assert.deepEqual(dataOf(await overSocket(forwarding, request)), { once: 1500 });
  });
}

test('a subscription on a WebSocket that names no locale is a guess', async () => {
  assert.deepEqual(codesOf(await overSocket(forwarding, {})), ['ambiguousNumber']);
});

test('the operations of one batch keep their locales apart', async () => {
  const batch = ['de', 'en'].map((locale) => ({ query: '{ slow(n: "1.500") }', extensions: { locale } }));
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(batching, { method: 'POST', headers, body: JSON.stringify(batch) });
  assert.deepEqual(await response.json(), [{ data: { slow: 1500 } }, { data: { slow: 1.5 } }]);
});

for (const [at, way] of ['Accept-Language', 'extensions', 'the URL', 'a cookie'].entries()) {
  test(`the guide's caches serve each locale in ${way} its own result`, async () => {
    const query = `query Way${at} { slow(n: "1.500") calls }`;
    const first = await inBothLocales(cached, query, way);
    assert.deepEqual([first[0].slow, first[1].slow], [1500, 1.5]);
    assert.deepEqual(await inBothLocales(cached, query, way), first);
  });
}

test('the response cache mixes locales by default, as the guide warns', async () => {
  const query = '{ grams }';
  await post(careless, { query, headers: GERMAN });
  assert.deepEqual(dataOf(await post(careless, { query, headers: AMERICAN })), { grams: '1.500' });
});

test('the deduplication mixes the locales in extensions by default, as the guide warns', async () => {
  const [german, american] = await inBothLocales(careless, '{ slow(n: "1.500") }', 'extensions');
  assert.deepEqual(german, american);
});

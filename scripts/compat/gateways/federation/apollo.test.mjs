import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ApolloGateway } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { assertExchanges, dataOf, HOST, post, stopLater } from '../shared/http.mjs';
import { createServer } from './apollo.js';
import { GERMAN, testGateway } from './everyGateway.mjs';
import { supergraphSdl } from './subgraphs.mjs';

// The gateway would report its use to its makers, and so would a server that finds a key.
process.env.APOLLO_TELEMETRY_DISABLED = 'true';
delete process.env.APOLLO_KEY;

async function start(server) {
  const { url } = await startStandaloneServer(server, { listen: { port: 0, host: HOST } });
  stopLater(() => server.stop());
  return url;
}

const plain = await start(new ApolloServer({ gateway: new ApolloGateway({ supergraphSdl }) }));
const forwarding = await start(createServer(supergraphSdl));

testGateway({ plain, forwarding });

test("the guide's request", () => assertExchanges("Apollo's gateway", forwarding));

test('a default in quotes is left to the subgraph', async () => {
  assert.deepEqual(dataOf(await post(forwarding, { query: '{ quoted }', headers: GERMAN })), { quoted: 1.5 });
});

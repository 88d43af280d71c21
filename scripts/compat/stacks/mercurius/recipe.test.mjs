import assert from 'node:assert/strict';
import { on, once } from 'node:events';
import { after, test } from 'node:test';
import WebSocket from 'ws';
import { clientOf, dataOf, GERMAN, LOOPBACK, mapOf } from '../client.mjs';
import { app } from './server.js';
import { subgraph } from './subgraph.js';

const url = `${await app.listen(LOOPBACK)}/graphql`;
after(() => app.close());
const send = (query, variables) => clientOf(url)(query, { variables, headers: GERMAN });

test("follows each browser's Accept-Language, before and after the query is compiled", async () => {
  const query = 'query ($net: Decimal!) { exact(net: $net, due: "04/03/2031") }';
  const variables = { net: '1,500' };
  for (let round = 0; round < 3; round++) {
    assert.deepEqual(dataOf(await send(query, variables)), { exact: '1.5 2031-03-04' });
    const american = await clientOf(url)(query, { variables, headers: { 'accept-language': 'en-US' } });
    assert.deepEqual(dataOf(american), { exact: '1500 2031-04-03' });
    assert.equal(american.response.headers.get('vary'), 'Accept-Language, Cookie');
  }
});

test('lets the URL name the locale', async () => {
  const result = await clientOf(`${url}?locale=en-GB`)('{ exact(net: "1,500", due: "04/03/2031") }', {
    headers: GERMAN,
  });
  assert.deepEqual(dataOf(result), { exact: '1500 2031-03-04' });
});

test("lets the operation's extensions name the locale", async () => {
  const result = await clientOf(url)('{ exact(net: "1.500", due: "2031-03-04") }', {
    headers: GERMAN,
    extensions: { locale: 'canonical' },
  });
  assert.deepEqual(dataOf(result), { exact: '1.5 2031-03-04' });
});

test('refuses with the map', async () => {
  assert.deepEqual(mapOf(await send('{ exact(net: "-1", count: 999) }')), {
    net: ['Net: Der Wert muss mindestens 0 betragen.'],
    count: ['Count: Der Wert darf höchstens 5 betragen.'],
  });
});

test("reads and checks a loader's arguments, and writes its results", async () => {
  const { products } = dataOf(await send('{ products { total(count: "1,500") } }'));
  assert.deepEqual(products, [{ total: '1.500' }, { total: '4,5' }]);
  const { errors } = await send('{ products { total(count: "999") } }');
  assert.deepEqual(errors[0].extensions.validation, { count: ['Count: Der Wert darf höchstens 5 betragen.'] });
});

test("follows the upgrade request's Accept-Language in a subscription", async (t) => {
  const socket = new WebSocket(url.replace('http', 'ws'), 'graphql-transport-ws', { headers: GERMAN });
  t.after(() => socket.terminate());
  await once(socket, 'open');
  const messages = on(socket, 'message');
  async function answerTo(message) {
    socket.send(JSON.stringify(message));
    return JSON.parse((await messages.next()).value[0]);
  }
  await answerTo({ type: 'connection_init' });
  const query = 'subscription { doubled(net: "1,125") }';
  const { payload } = await answerTo({ type: 'subscribe', id: '1', payload: { query } });
  assert.deepEqual(dataOf(payload), { doubled: '2,25' });
});

test('leaves a wrong Int to Mercurius, and checks each field of a mutation in its turn', async () => {
  const { errors, response } = await send('query ($n: Int) { exact(net: 1, count: $n) }', { n: 'x' });
  assert.equal(response.status, 400);
  assert.match(errors[0].message, /Int cannot represent/);
  assert.deepEqual((await send('mutation { a: save(net: 1) b: save(net: -1) }')).data, { a: '1', b: null });
});

test("a subgraph's entities resolve, by a resolver and by a loader", async (t) => {
  const client = clientOf(`${await subgraph.listen(LOOPBACK)}/graphql`);
  t.after(() => subgraph.close());
  const query = `query ($keys: [_Any!]!) {
    _entities(representations: $keys) { ... on Product { total(count: "1.500") } ... on Shop { name opened } }
  }`;
  const variables = { keys: ['Product', 'Shop'].map((__typename) => ({ __typename, id: '7' })) };
  const entities = [{ total: '10.500' }, { name: 'Shop 7', opened: '04.03.2031' }];
  for (const request of [{ headers: GERMAN }, { headers: { 'accept-language': 'en' }, extensions: { locale: 'de' } }]) {
    assert.deepEqual(dataOf(await client(query, { variables, ...request }))._entities, entities);
  }
  assert.deepEqual(Object.keys(mapOf(await client(query, { variables }))), ['count']);
});

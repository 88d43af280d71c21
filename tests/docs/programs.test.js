import { Decimal, Temporal } from 'graphql-localized-input';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { execute, schemaOf } from '../support/execute.js';
import { listen, post, SERVERS, startYoga, stoppedAfterEach } from '../support/servers.js';
import { blocksOf, exchangesOf, read, withPlainSpaces } from './pages.js';
import { runExample } from './runExample.js';

const PAGE = 'docs/guides/programs.md';
const [sdl] = blocksOf(read(PAGE), 'graphql');
const quote = jest.fn((_, args) => args);
const schemaWith = (options) => schemaOf(sdl, options, { Query: { quote } });
const schema = schemaWith({});
const exchanges = exchangesOf(read(PAGE));
const serve = stoppedAfterEach();

test('every response on the page has a request', () => {
  expect(exchanges).toHaveLength(blocksOf(read(PAGE), 'json').length);
});

describe.each(SERVERS)('on %s', (_, start) => {
  test.each(exchanges)('$heading', async ({ query, headers, extensions, expected }) => {
    const { data, errors } = await post((await serve(start(schema))).url, { query, extensions }, headers);
    expect(withPlainSpaces(errors?.[0].extensions.validation ?? data)).toEqual(expected);
  });
});

test('under en-US, a fraction in a percent field is a percentage', async () => {
  await execute(schema, '{ quote(discount: "0.10") { discount } }', { context: { locale: 'en-US' } });
  expect(quote.mock.lastCall[1]).toEqual({ discount: 0.001 });
});

test("another server's values arrive whole, whatever the account's locale", async () => {
  const { url } = await serve(startYoga(schemaWith({ locale: () => 'de-DE' })));
  const { fetchQuote } = await runExample(PAGE, 'One server calling another', { url });
  for (const price of ['1.234', '12345678901234567890.125']) {
    const result = await fetchQuote(new Decimal(price), Temporal.PlainDate.from('2031-03-04'));
    expect(result).toEqual({ data: { quote: { price, due: '2031-03-04' } } });
  }
});

test.each([
  ['de-DE', { price: '1.5', due: '04.03.2031' }],
  [undefined, { price: '1500', due: '4/3/2031' }],
])('a form that is handled on a server and names the locale %s', async (locale, expected) => {
  const { url } = await serve(startYoga(schema));
  const { submitQuote } = await runExample(PAGE, 'Rendering on the server', { url });
  const form = new Map(Object.entries({ price: '1,500', due: '04/03/2031' }));
  expect(await submitQuote(form, { locale })).toEqual({ data: { quote: expected } });
});

test('a job gets the values that the resolver had', async () => {
  const { toJob, runJob } = await runExample(PAGE, 'Queues and stored input', { schema });
  await execute(schema, '{ quote(price: "1,234", due: "4.3.2031") { due } }', { context: { locale: 'de-DE' } });
  expect(await runJob(toJob(quote.mock.lastCall[1]))).toEqual({
    data: { quote: { price: '1.234', due: '2031-03-04' } },
  });
});

test("a persisted operation's default in quotes is read by each user's locale", async () => {
  const { url } = await serve(SERVERS[0][1](schema));
  const { query } = exchanges.find(({ heading }) => heading === 'Constants in an operation');
  const sha256Hash = Buffer.from(await crypto.subtle.digest('SHA-256', Buffer.from(query))).toString('hex');
  const extensions = { persistedQuery: { version: 1, sha256Hash } };
  await post(url, { query, extensions });
  const { data } = await post(url, { extensions }, { 'accept-language': 'en-US' });
  expect([data.wrong.discount, data.right.discount]).toEqual(['1.5%', '1.5%']);
});

test('a WebSocket is canonical with connectionParams, and has the default locale without', async () => {
  const { url: httpUrl, http } = await serve(listen());
  const url = httpUrl.replace('http', 'ws');
  const { sockets } = await runExample('docs/stacks/graphql-http.md', 'graphql-ws', { schema, httpServer: http });
  const clients = [
    (await runExample(PAGE, 'WebSockets', { url })).client,
    createClient({ url, webSocketImpl: WebSocket }),
  ];
  async function discountOver(client) {
    for await (const { data } of client.iterate({ query: '{ quote(discount: "0.10") { discount } }' })) {
      return data.quote.discount;
    }
  }
  try {
    expect(await Promise.all(clients.map(discountOver))).toEqual(['0.1', '0.1%']);
  } finally {
    await Promise.all(clients.map((client) => client.dispose()));
    await sockets.dispose();
  }
});

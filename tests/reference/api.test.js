import { checkTranslations } from 'graphql-localized-input';
import { startServer } from '../../demo/startServer.js';
import { createSchema } from '../../resolvers/createSchema.js';
import { Store } from '../../resolvers/store.js';
import { codesOf, post } from '../support/servers.js';

const ORDER = 'id discount deliverAfter total lines { sku price quantity due }';
const CREATE = `mutation ($input: OrderInput!) { createOrder(input: $input) { ${ORDER} } }`;
const CUSTOMER = 'mutation ($input: CustomerInput!) { createCustomer(input: $input) { birthday creditLimit } }';
const line = { sku: 'DSK-1', price: '1.234,56 €', quantity: '2.500', due: '04.03.2131' };

let server;
const send = (query, variables, locale = 'de-DE', headers = {}) =>
  post(`${server.url}/graphql`, { query, variables }, { 'accept-language': locale, ...headers });
beforeAll(async () => void (server = await startServer('.', 0)));
afterAll(() => server.stop());

test('a German edit form loads an order and saves it unchanged', async () => {
  const created = (await send(CREATE, { input: { lines: [line], discount: '12,5 %', deliverAfter: '14.30 Uhr' } }))
    .data;
  const { id, total, ...input } = created.createOrder;
  expect([total, input]).toEqual([
    '2700600.00',
    { discount: '12,5\u00a0%', deliverAfter: '14:30', lines: [{ ...line, price: '1234.56' }] },
  ]);
  const update = `mutation ($id: ID!, $input: OrderInput!) { updateOrder(id: $id, input: $input) { ${ORDER} } }`;
  expect((await send(update, { id, input })).data.updateOrder).toEqual(created.createOrder);
  expect(codesOf(await send(update, { id: 'none', input }))).toEqual(['id unknownOrder']);
  const found = await send('{ orders(minTotal: "2.700.600 €", maxTotal: "2.700.600") { totalText } }');
  expect(found.data.orders).toEqual([{ totalText: '2.700.600,00\u00a0€' }]);
});

test('concurrent requests in eleven languages are never mixed', async () => {
  const labels = {
    en: 'Price',
    de: 'Preis',
    fr: 'Prix',
    it: 'Prezzo',
    es: 'Precio',
    pt: 'Preço',
    ru: 'Цена',
    ja: '単価',
    ar: 'السعر',
    'zh-Hans': '单价',
    'zh-Hant': '單價',
  };
  const languages = Object.keys(labels);
  // A wrong type takes the plugin's path, and without one the resolver's.
  const refused = async (language, sku) =>
    (await send(CREATE, { input: { lines: [{ sku, price: '0', quantity: '?' }] } }, language)).errors[0];
  const requests = languages.flatMap((language) => [
    [language, 'FAX-9'],
    [language, 5],
  ]);
  const alone = [];
  for (const request of requests) alone.push(await refused(...request));

  const together = await Promise.all(
    [1, 2, 3, 4, 5].map(() => Promise.all(requests.map((request) => refused(...request)))),
  );
  expect(together).toEqual(Array(5).fill(alone));
  expect(new Set(alone.map(({ message }) => message)).size).toBe(11);
  for (const { extensions } of alone)
    expect(extensions.validation['input.lines.0.price'][0]).toContain(labels[extensions.locale]);
});

test('an order that is too large is a mistake of the form as a whole', async () => {
  const { errors } = await send(CREATE, { input: { lines: [{ ...line, quantity: '1.000.000' }] } });
  expect(errors[0].extensions.validation).toEqual({ '': ['Eine Bestellung darf höchstens 100.000.000 EUR betragen.'] });
});

test.each([
  ['en-US', '2:30 PM', '2:30 PM'],
  ['en-US', '14:30', '2:30 PM'],
  ['en-US', '12 a.m.', '12:00 AM'],
  ['en-US', '09:05', '9:05 AM'],
  ['en-GB', '2:30pm', '14:30'],
  ['fr-FR', '14h30', '14:30'],
  ['ja-JP', '午後2:30', '14:30'],
  ['ja-JP', '午後2時30分', '14:30'],
  ['ar-EG', '٢:٣٠ م', '٢:٣٠ م'],
])('the time in %s reads %s', async (locale, deliverAfter, written) => {
  const { data } = await send(
    CREATE,
    { input: { deliverAfter, lines: [{ sku: 'DSK-1', price: 1, quantity: 1 }] } },
    locale,
  );
  expect(data.createOrder.deliverAfter.replace(/\s/g, ' ')).toBe(written);
});

test.each([
  [{ deliverAfter: '2:30' }, 'input.deliverAfter ambiguousTime'],
  [{ deliverAfter: '25:00' }, 'input.deliverAfter noSuchTime'],
  [{ deliverAfter: '14:30 AM' }, 'input.deliverAfter wrongDayPeriod'],
  [{ deliverAfter: 'later' }, 'input.deliverAfter invalidTime'],
  [{ callAt: '3/4/2131 2 PM' }, 'input.callAt missingTimeZone'],
  [{ callAt: '2020-01-01T00:00Z' }, 'input.callAt minDate'],
  [{ deliverAfter: '2 PM', deliverBefore: '11 AM' }, 'input.deliverBefore greaterThan'],
])('the times %j are refused', async (times, code) => {
  const input = { ...times, lines: [{ sku: 'DSK-1', price: 1, quantity: 1 }] };
  expect(codesOf(await send(CREATE, { input }, 'en-US'))).toEqual([code]);
});

test('a call that is booked in Berlin is shown in Tokyo at the same instant', async () => {
  const create = 'mutation ($input: OrderInput!) { createOrder(input: $input) { id callAt } }';
  const input = { lines: [line], callAt: '4. März 2131 um 14.30 Uhr' };
  const { id, callAt } = (await send(create, { input }, 'de-DE', { 'time-zone': 'Europe/Berlin' })).data.createOrder;
  const { order } = (await send(`{ order(id: ${id}) { callAt } }`, {}, 'ja-JP', { 'time-zone': 'Asia/Tokyo' })).data;
  expect([callAt, order.callAt]).toEqual(['04.03.2131, 14:30', '2131/03/04 22:30']);
});

test('a Swiss customer is created once', async () => {
  const input = {
    name: 'A',
    email: 'a@example.com',
    postalCode: '8001',
    birthday: '1.2.1990',
    creditLimit: "CHF 1'250.–",
    currency: 'CHF',
  };
  const { data } = await send(CUSTOMER, { input }, 'de-CH');
  expect(data.createCustomer).toEqual({
    birthday: '1. Februar 1990',
    creditLimit: expect.stringMatching(/^CHF\s1['’]250\.00$/),
  });
  expect(codesOf(await send(CUSTOMER, { input }, 'de-CH'))).toEqual(['input.email emailTaken']);
});

test.each([
  ['de-DE', '10115', '1010'],
  ['de-AT', '1010', '101'],
  ['en-US', '94103-1234', 'N1 9GU'],
  ['zh-TW', '100', '10'],
  ['nl-NL', '1012 AB', '?'],
  ['sw-KE', '00100', '?'],
])('the postal code in %s may be %s, and not %s', async (locale, good, bad) => {
  const create = (postalCode) => send(CUSTOMER, { input: { name: 'A', phone: '1', postalCode } }, locale);
  expect((await create(good)).errors).toBeUndefined();
  expect(codesOf(await create(bad))).toEqual(['input.postalCode patternKey']);
});

test("a tenant's rules and labels hold for its requests alone", async () => {
  const input = { lines: [{ ...line, quantity: '2' }] };
  const { errors } = await send(CREATE, { input }, 'de', { 'x-tenant': 'wholesale' });
  expect(errors[0].extensions.validation).toEqual({
    'input.lines.0.quantity': ['Paletten: Der Wert muss mindestens 10 betragen.'],
  });
  expect((await send(CREATE, { input })).errors).toBeUndefined();
});

test('product names follow the language', async () => {
  expect((await send('{ products { name } }', {}, 'fr-CA')).data.products[0]).toEqual({ name: 'Bureau' });
});

test('the catalogs are complete', async () => {
  expect(await checkTranslations(createSchema('.'))).toEqual([]);
});

test('bad requests get an answer', async () => {
  expect((await post(`${server.url}/graphql`, '{')).status).toBe(400);
  expect((await fetch(`${server.url}/form.json?locale=xx`)).status).toBe(400);
  expect((await fetch(`${server.url}/missing`)).status).toBe(404);
});

test('a request that a page of another site could send unasked is refused', async () => {
  const query = '{ products { sku } }';
  const answers = [
    await fetch(`${server.url}/graphql?${new URLSearchParams({ query })}`),
    await fetch(`${server.url}/graphql`, { method: 'POST', body: JSON.stringify({ query }) }),
  ];
  for (const answer of answers) {
    expect([answer.status, (await answer.json()).errors[0].message]).toEqual([400, expect.stringContaining('CSRF')]);
  }
});

test('an unknown tenant and a body that is too large are refused in the shape of GraphQL errors', async () => {
  const answers = [await send('{ __typename }', {}, 'en', { 'x-tenant': 'none' }), await send(' '.repeat(2 ** 24))];
  expect(answers).toMatchObject([
    { status: 400, errors: [{ message: expect.stringContaining('X-Tenant') }] },
    { status: 413, errors: [{ message: expect.stringContaining('large') }] },
  ]);
});

test("the form's description holds the zone that the request names", async () => {
  const answer = await fetch(`${server.url}/form.json?locale=de-AT`, { headers: { 'time-zone': 'Europe/Vienna' } });
  expect(await answer.json()).toMatchObject({ locale: 'de-AT', userTimeZone: 'Europe/Vienna' });
  expect(answer.headers.get('vary')).toBe('Time-Zone, X-Tenant');
});

test('the store keeps the newest thousand rows', () => {
  const { orders } = new Store();
  for (let count = 0; count < 1001; count++) orders.save({ id: orders.nextId() });
  expect([orders.newestFirst().length, orders.find('1'), orders.find('2')]).toEqual([1000, null, { id: '2' }]);
});

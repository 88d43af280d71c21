import { randomUUID } from 'node:crypto';
import { cpSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import express from 'express';
import { checkTranslations, Temporal } from 'graphql-localized-input';
import pg from 'pg';
import { answerError } from '../../demo/errors.js';
import { createSchema } from '../../resolvers/createSchema.js';
import { blocksOf, read } from '../docs/pages.js';
import { codesOf, listen, post } from '../support/servers.js';
import { NODE, run, SERVER_URL, startApp, temporaryDatabase } from './app.js';

const ORDER = 'id discount deliverAfter total lines { sku price quantity due }';
const CREATE = `mutation ($input: OrderInput!) { createOrder(input: $input) { ${ORDER} } }`;
const KEYED = `mutation ($input: OrderInput!, $key: String) { createOrder(input: $input, idempotencyKey: $key) { id } }`;
const CUSTOMER = 'mutation ($input: CustomerInput!) { createCustomer(input: $input) { birthday creditLimit } }';
const line = { sku: 'DSK-1', price: '1.234,56 €', quantity: '2.500', due: '04.03.2131' };

let database, columns, server;
const send = (query, variables, locale = 'de-DE', headers = {}) =>
  post(`${server.url}/graphql`, { query, variables }, { 'accept-language': locale, ...headers });
const sendCanonical = (query, variables) =>
  post(`${server.url}/graphql`, { query, variables, extensions: { locale: 'canonical' } });
const newestId = async () => (await send('{ orders(first: 1) { id } }')).data.orders[0].id;

// A new database takes seconds, so all tests share one. The last ones restart and stop the server.
beforeAll(async () => {
  database = temporaryDatabase();
  const { stdout, stderr } = await run([...NODE, 'tests/reference/prepareDatabase.js'], database.env).exited;
  if (!stdout) throw new Error(stderr);
  columns = JSON.parse(stdout);
  server = await startApp({ ...database.env, TZ: 'Europe/Berlin' });
});
afterAll(async () => {
  await server?.stop();
  database.remove();
});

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
  ['de-DE', '10115'],
  ['de-AT', '1010'],
  ['en-US', '94103-1234'],
  ['en-US', 'SW1A 1AA'],
  ['zh-TW', '100'],
  ['nl-NL', '1012 AB'],
  ['sw-KE', '00100'],
  ['fr-FR', 'C1425ABC'],
])('createCustomer in %s takes the postal code %s, and not ZZZ or ?', async (locale, good) => {
  const create = (postalCode) => send(CUSTOMER, { input: { name: 'A', phone: '1', postalCode } }, locale);
  expect((await create(good)).errors).toBeUndefined();
  for (const bad of ['ZZZ', '?']) expect(codesOf(await create(bad))).toEqual(['input.postalCode patternKey']);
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
  const answers = [
    await send('{ products { sku } }', {}, 'en', { 'x-tenant': 'none' }),
    await send(' '.repeat(2 ** 20)),
  ];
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

test('a body may have 1 MB and no more', async () => {
  const padded = (length) => send(`{ __typename }${' '.repeat(length)}`);
  expect([(await padded(1_000_000)).status, (await padded(2 ** 20)).status]).toEqual([200, 413]);
});

test("a route's unexpected error is logged, and hidden from the client", async () => {
  const error = new RangeError('secret');
  const failing = await listen(express().use((_, __, next) => next(error), answerError));
  const log = jest.spyOn(console, 'error').mockImplementation(() => {});
  const answer = await post(failing.url, {}).finally(failing.stop);
  expect(log.mock.calls).toEqual([[error]]);
  log.mockRestore();
  expect(answer).toMatchObject({ status: 500, errors: [{ message: 'Internal server error.' }] });
});

test('an unknown tenant can neither write nor load the form', async () => {
  const headers = { 'x-tenant': 'none' };
  const before = await newestId();
  expect((await send(CREATE, { input: { lines: [line] } }, 'de', headers)).status).toBe(400);
  expect(await newestId()).toBe(before);
  expect((await fetch(`${server.url}/form.json`, { headers })).status).toBe(400);
});

test("a tenant's labels are in its form", async () => {
  const headers = { 'x-tenant': 'wholesale' };
  const { types } = await (await fetch(`${server.url}/form.json?locale=de`, { headers })).json();
  expect(types.LineInput.fields.map(({ label }) => label)).toContain('Paletten');
});

test("introspection shows an input's rules", async () => {
  const { data } = await send('{ __type(name: "LineInput") { inputFields { name description } } }');
  expect(data.__type.inputFields.find(({ name }) => name === 'price').description).toMatch(/EUR.*at least 0\.01/);
});

test('text is cleaned before it is checked and stored', async () => {
  const create = 'mutation ($input: OrderInput!) { createOrder(input: $input) { email lines { sku } } }';
  const order = async (email) =>
    (await send(create, { input: { email, lines: [{ ...line, sku: ' ｄｓｋ－１' }] } })).data.createOrder;
  expect(await order('anna@example.com \u200f')).toEqual({ email: 'anna@example.com', lines: [{ sku: 'DSK-1' }] });
  expect((await order(' ')).email).toBeNull();
});

test('a price may be canonical text in any locale, and the deprecated exact fields still answer', async () => {
  const create = `mutation ($input: OrderInput!) { createOrder(input: $input) {
    exact { discount deliverAfter deliverBefore callAt } lines { price exact { quantity due } }
  } }`;
  const input = {
    discount: '12,5',
    deliverAfter: '9 Uhr',
    callAt: '4.3.2131 14:30',
    lines: [{ ...line, price: '1234.56' }],
  };
  expect((await send(create, { input }, 'de-DE', { 'time-zone': 'Europe/Berlin' })).data.createOrder).toEqual({
    exact: { discount: '0.125', deliverAfter: '09:00:00', deliverBefore: null, callAt: '2131-03-04T14:30:00+01:00' },
    lines: [{ price: '1234.56', exact: { quantity: '2500', due: '2131-03-04' } }],
  });
  const { Order, Line, Mutation } = createSchema('.').getTypeMap();
  const fields = [Order.getFields().exact, Line.getFields().exact, Mutation.getFields().createCustomer];
  expect(fields.map(({ deprecationReason }) => deprecationReason)).toEqual(Array(3).fill(expect.any(String)));
});

test("the manual's request under the locale canonical is answered as shown", async () => {
  const page = read('docs/reference-app.md');
  const [, path, body] = /4000(\S+)'.* -d '(.*)'/s.exec(blocksOf(page, 'sh')[0]);
  expect({ data: (await post(server.url + path, body)).data }).toEqual(JSON.parse(blocksOf(page, 'json')[0]));
});

describe('registerCustomer', () => {
  const REGISTER = 'mutation ($input: RegistrationInput!) { registerCustomer(input: $input) { id } }';
  const register = (input, ...rest) => send(REGISTER, { input: { name: 'A', ...input } }, ...rest);

  test.each([
    ['en-US', ['gb', 'sw1a 1aa', '020 7946 0018'], ['GB', 'SW1A 1AA', '+442079460018']],
    ['de-DE', ['JP', '１００－０００１', '０３－１２３４－５６７８'], ['JP', '100-0001', '+81312345678']],
    ['ar-EG', ['DE', '١٠١١٥ ', '+1 201 555 0123'], ['DE', '10115', '+12015550123']],
  ])('under %s reads %j by its country', async (locale, [country, postalCode, phone], stored) => {
    const { id } = (await register({ country, postalCode, phone }, locale)).data.registerCustomer;
    expect(Object.values((await send(`{ customer(id: ${id}) { country postalCode phone } }`)).data.customer)).toEqual(
      stored,
    );
  });

  test.each([
    [{ country: 'FR', postalCode: 'ZZZ' }, 'input.postalCode format'],
    [{ country: 'GB', postalCode: '75001' }, 'input.postalCode format'],
    [{ country: 'XX' }, 'input.country format'],
    [{ country: 'FR', phone: '12' }, expect.stringMatching(/^input.phone /)],
    [{ country: 'FR', name: ' ' }, 'input.name required'],
    [{ country: 'FR', name: 'A\0' }, 'input.name pattern'],
    [{ country: 'FR', birthday: '0000-01-01' }, 'input.birthday minDate'],
    [{ country: 'FR', email: ' ' }, 'input atLeastOneOf'],
  ])('refuses %j', async (input, code) => {
    expect(codesOf(await register({ email: 'refused@example.com', ...input }, 'fr-FR'))).toEqual([code]);
  });

  test('needs a phone number from a wholesale customer', async () => {
    const answer = await register({ country: 'FR', email: 'shop@example.com' }, 'fr', { 'x-tenant': 'wholesale' });
    expect(codesOf(answer)).toEqual(['input.phone required']);
  });
});

describe('today', () => {
  // At any time, one of these two zones is on another day than UTC, and they are never on the same day.
  const [west, east] = ['Etc/GMT+12', 'Pacific/Kiritimati'];
  const order = (due, headers, extensions) => {
    const variables = { input: { lines: [{ ...line, due: due.toString() }] } };
    return post(
      `${server.url}/graphql`,
      { query: CREATE, variables, extensions },
      { 'accept-language': 'de', ...headers },
    );
  };

  test.each([west, east])('is the day in %s for a user there', async (timeZone) => {
    const today = Temporal.Now.plainDateISO(timeZone);
    for (const naming of [[{ 'time-zone': timeZone }], [{}, { timeZone }]]) {
      expect(codesOf(await order(today, ...naming))).toEqual([]);
      expect(codesOf(await order(today.subtract({ days: 1 }), ...naming))).toEqual(['input.lines.0.due minDate']);
    }
  });

  test('is the day in UTC if the zone is unknown', async () => {
    expect((await order(Temporal.Now.plainDateISO('UTC'), { 'time-zone': 'Mars/Olympus' })).errors).toBeUndefined();
  });
});

describe('the database', () => {
  const UPDATE = `mutation ($id: ID!, $input: OrderInput!) { updateOrder(id: $id, input: $input) { ${ORDER} } }`;
  const load = async (id) => (await send(`query ($id: ID!) { order(id: $id) { ${ORDER} } }`, { id })).data.order;
  const failing = { lines: [line, { ...line, sku: 'ERR-1' }] };

  test('has exact types for amounts, dates and times', () => {
    expect(columns).toMatchObject({
      'order_lines.price': 'numeric',
      'order_lines.due': 'date',
      'orders.discount': 'numeric',
      'orders.total': 'numeric',
      'orders.deliver_after': 'time without time zone',
      'orders.call_at': 'timestamp with time zone',
      'customers.birthday': 'date',
      'customers.credit_limit': 'numeric',
    });
  });

  test('has a migration for every change to its tables', async () => {
    const copy = join(database.env.DATA_DIR, 'migrations');
    cpSync('resolvers/database/migrations', copy, { recursive: true });
    const options = ['--dialect=postgresql', '--schema=resolvers/database/tables.ts', `--out=${relative('.', copy)}`];
    const { stdout } = await run([process.execPath, 'node_modules/drizzle-kit/bin.cjs', 'generate', ...options]).exited;
    expect(stdout).toContain('No schema changes');
  });

  test('stores no part of an order whose last line fails, and leaves its key unused', async () => {
    const key = randomUUID();
    expect((await send(KEYED, { input: failing, key })).data).toBeNull();
    expect((await send(KEYED, { input: { lines: [line] }, key })).errors).toBeUndefined();
  });

  test('keeps an order as it was if its update fails', async () => {
    const created = (await send(CREATE, { input: { lines: [line] } })).data.createOrder;
    expect((await send(UPDATE, { id: created.id, input: { ...failing, discount: '5' } })).data).toBeNull();
    expect(await load(created.id)).toEqual(created);
  });

  test('has its errors logged, and hidden from the client', async () => {
    const { errors } = await send(CREATE, { input: failing });
    expect(errors.map(({ message, extensions }) => [message, extensions])).toEqual([
      ['Internal server error.', { code: 'INTERNAL_SERVER_ERROR' }],
    ]);
    expect(server.output.stderr).toContain('out_of_order');
  });

  test('replaces the lines in an update, keeps their order, and clears what was left out', async () => {
    const { id } = (await send(CREATE, { input: { lines: [line], discount: '5' } })).data.createOrder;
    const skus = Array.from({ length: 100 }, (_, index) => `ABC-${100 - index}`);
    await send(UPDATE, { id, input: { lines: skus.map((sku) => ({ sku, price: 1, quantity: 1 })) } });
    const { discount, lines } = await load(id);
    expect([discount, lines.map(({ sku }) => sku)]).toEqual([null, skus]);
  });

  test('filters by total before it takes the newest, and counts orders and not lines', async () => {
    for (const price of ['77,01', '77,02', '77,03', '77,04', '77,05']) {
      const lines = [price, '700'].map((price) => ({ sku: 'DSK-1', price, quantity: 1 }));
      await send(CREATE, { input: { lines } });
    }
    const totals = async (first) =>
      (await send(`{ orders(first: ${first}, minTotal: "777,02", maxTotal: "777,04") { total } }`)).data.orders;
    expect(await totals(9)).toEqual([{ total: '777.04' }, { total: '777.03' }, { total: '777.02' }]);
    expect(await totals(2)).toEqual([{ total: '777.04' }, { total: '777.03' }]);
  });

  test('stores one order for one key, even if the requests arrive together', async () => {
    const variables = { input: { lines: [line] }, key: randomUUID() };
    const answers = await Promise.all([1, 2, 3, 4].map(() => send(KEYED, variables)));
    expect(answers.map(({ data }) => data.createOrder.id)).toEqual(Array(4).fill(await newestId()));
  });

  test('knows an order again in another locale, and refuses its key for other values', async () => {
    const key = randomUUID();
    const { id } = (await send(KEYED, { input: { lines: [line] }, key })).data.createOrder;
    const english = { sku: 'DSK-1', price: '1,234.56', quantity: '2,500', due: '3/4/2131' };
    const again = (values) => send(KEYED, { input: { email: null, lines: [values] }, key }, 'en-US');
    expect((await again(english)).data.createOrder.id).toBe(id);
    expect((await again({ ...english, quantity: '3' })).errors[0].extensions.issues).toMatchObject([
      { code: 'alreadyPlaced', params: { id }, message: `Order ${id} has already been placed, with other values.` },
    ]);
    expect(await newestId()).toBe(id);
  });

  test('gives an email address to one of several customers who ask together, whatever its case', async () => {
    const emails = ['jörg@example.com', 'Jörg@example.com', 'JÖRG@EXAMPLE.COM'];
    const answers = await Promise.all(emails.map((email) => send(CUSTOMER, { input: { name: 'A', email } })));
    expect(answers.flatMap(codesOf)).toEqual(Array(2).fill('input.email emailTaken'));
  });

  test.each(['none', '', '0', '-1', '1.0', '01', '9'.repeat(30), "1' or '1'='1", '\0'])('has no row %j', async (id) => {
    const answer = await send('query ($id: ID!) { order(id: $id) { id } customer(id: $id) { id } }', { id });
    expect([answer.data, answer.errors]).toEqual([{ order: null, customer: null }, undefined]);
  });

  test.each([
    [CUSTOMER, { name: 'A\0', phone: '1' }, 'input.name pattern'],
    [CUSTOMER, { name: 'A\ud800', phone: '1' }, 'input.name pattern'],
    [CUSTOMER, { name: 'A', phone: '1', birthday: '0000-01-01' }, 'input.birthday minDate'],
    [CREATE, { lines: [line], callAt: '9999-12-31T23:59-12:00' }, 'input.callAt maxDate'],
  ])('never gets a value that it cannot hold (%#)', async (query, input, code) => {
    expect(codesOf(await send(query, { input }))).toEqual([code]);
  });

  test('does not round the last moment of a day into the next', async () => {
    const { data } = await send(CREATE, { input: { lines: [line], deliverAfter: '23:59:59.999999999' } });
    expect((await load(data.createOrder.id)).deliverAfter).toBe('23:59:59,999999');
  });
});

describe('the process', () => {
  const start = (env) => run([...NODE, 'demo/start.ts'], { ...database.env, ...env }).exited;

  // Several processes may share a PostgreSQL server.
  (SERVER_URL ? test.skip : test)('of a second npm start says who has the database, and exits', async () => {
    const { code, stderr } = await run(['npm', 'start', '--silent'], database.env).exited;
    expect(stderr).toContain(
      `Cannot open the database in ${database.env.DATA_DIR}: Process ${server.child.pid} is using it.`,
    );
    expect(code).toBe(1);
    expect(readdirSync(database.env.DATA_DIR)).toContain(`${server.child.pid}.lock`);
  });

  (SERVER_URL ? test : test.skip)('outlives the loss of its connections to the database server', async () => {
    const before = await newestId();
    const client = new pg.Client(SERVER_URL);
    await client.connect();
    await client.query(`select pg_terminate_backend(pid, 5000) from pg_stat_activity
      where datname = current_database() and pid <> pg_backend_pid()`);
    await client.end();
    expect(await newestId()).toBe(before);
  });

  test('says why it cannot reach a database server, without the password', async () => {
    const closed = await listen();
    await closed.stop();
    const { host } = new URL(closed.url);
    expect(await start({ DATABASE_URL: `postgres://shop:secret@${host}/shop` })).toEqual({
      code: 1,
      stdout: '',
      stderr: `Cannot open the database at DATABASE_URL: connect ECONNREFUSED ${host}\n`,
    });
  });

  test('keeps what it has acknowledged over kill -9, and gives it back unchanged in another zone', async () => {
    const order = {
      discount: '0.123456789',
      deliverAfter: '00:00',
      deliverBefore: '23:59:59.5',
      callAt: '2131-10-28T00:30:00.123456Z',
      lines: [
        { sku: 'DSK-1', price: '999999.99', quantity: '3', due: '2131-01-01' },
        { sku: 'LMP-2', price: '0.10', quantity: '1000000', due: '9999-12-31' },
      ],
    };
    const customer = {
      name: "O'Brien 😀",
      phone: '1',
      birthday: '0099-01-01',
      creditLimit: '1234567890.12',
      currency: 'EUR',
    };
    const key = randomUUID();
    const { id } = (await sendCanonical(KEYED, { input: order, key })).data.createOrder;
    const create = 'mutation ($input: CustomerInput!) { createCustomer(input: $input) { id } }';
    const { createCustomer } = (await sendCanonical(create, { input: customer })).data;
    const query = `{
      order(id: ${id}) { discount deliverAfter deliverBefore callAt lines { sku price quantity due } }
      customer(id: ${createCustomer.id}) { name phone birthday creditLimit currency }
    }`;
    expect((await sendCanonical(query, {})).data).toEqual({ order, customer });

    await server.stop('SIGKILL');
    server = await startApp({ ...database.env, TZ: 'America/Los_Angeles' });
    expect((await sendCanonical(query, {})).data).toEqual({ order, customer });
    // The same key is accepted only for the same values, so this also shows that they are read alike in both zones.
    expect((await sendCanonical(KEYED, { input: order, key })).data.createOrder.id).toBe(id);
    const copy = (await sendCanonical(KEYED, { input: order })).data.createOrder.id;
    const written = await sendCanonical(query.replace(`order(id: ${id})`, `order(id: ${copy})`), {});
    expect(written.data.order).toEqual(order);
  });

  test('stops cleanly on Ctrl-C, which arrives twice', async () => {
    server.child.kill('SIGINT');
    expect(await server.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
    expect(readdirSync(database.env.DATA_DIR).filter((name) => name.endsWith('.lock'))).toEqual([]);
  });
});

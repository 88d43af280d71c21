import { mergeSchemas } from '@graphql-tools/schema';
import { buildSchema } from 'graphql';
import { schemaOf } from '../support/execute.js';
import { codesOf, post, SERVERS } from '../support/servers.js';

const sdl = `
  enum Size { S M }
  input Pay @oneOf { card: String, iban: String }
  input Order {
    zip: Int @constraint(invalidMessage: "noZip", min: 1000)
    name: String!
    password: String
    price: Decimal @constraint(min: 1)
    size: Size
    pay: Pay
    gift: Boolean = false
    note: String @constraint(requiredWith: ["gift"])
    fee: Decimal = "1.500"
    coupon: String @constraint(rule: "valid")
  }
  interface Node { over(limit: Decimal, n: Int): Boolean }
  type Saved implements Node { price: LocalizedNumber, over(limit: Decimal, n: Int): Boolean }
  type Query { read(n: LocalizedNumber): Float, count(n: Int!): Int, node: Node, plain: Int, us: Node @localized(locale: "en-US") }
  type Mutation { save(order: Order!): Saved }`;
const SAVE = 'mutation ($order: Order!) { save(order: $order) { price } }';
const READ = '{ read(n: "1.500") }';

describe.each(SERVERS)('%s', (_, start) => {
  const saved = jest.fn((_, { order }) => order);
  const valid = jest.fn((coupon) => coupon === 'ok');
  let server;
  const send = (query, variables, headers) => post(server.url, { query, variables }, headers);

  beforeAll(async () => {
    const options = {
      rules: { valid },
      locale: ({ profile }) => profile,
      resources: { fr: { validation: { noZip: '{{value}} n’est pas un code postal.' } } },
    };
    const resolvers = { Query: { read: (_, { n }) => n, plain: () => 1 }, Mutation: { save: saved } };
    const context = async ({ req }) => ({ profile: req.headers['x-profile'] });
    server = await start(schemaOf(sdl, options, resolvers), { context });
  });
  afterAll(() => server.stop());
  beforeEach(() => jest.clearAllMocks());

  test('reads and writes by the locale of the request', async () => {
    const { status, data, headers } = await send(SAVE, { order: { name: 'a', price: '1.234,56' } });
    expect([status, data, headers.get('content-language')]).toEqual([200, { save: { price: '1.234,56' } }, 'de-DE']);
    expect(headers.get('vary')).toMatch(/Accept-Language, Cookie/);
  });

  test('a wrong type, a missing value and a broken rule are entries of one map', async () => {
    const order = { zip: 'abc', price: '0,5', password: 'hunter2' };
    const { status, errors, data } = await send(SAVE, { order }, { 'accept-language': 'en-DK' });
    const messages = ['noZip', 'Name: this field is required.', 'Price must be at least 1.'];
    expect([status, data]).toEqual([200, undefined]);
    expect(errors).toEqual([
      {
        message: 'Please correct your input.',
        locations: [{ line: 1, column: 29 }],
        path: ['save'],
        extensions: {
          code: 'BAD_USER_INPUT',
          locale: 'en-DK',
          validation: { 'order.zip': [messages[0]], 'order.name': [messages[1]], 'order.price': [messages[2]] },
          issues: [
            { path: ['order', 'zip'], code: 'invalidInt', params: {}, message: messages[0] },
            { path: ['order', 'name'], code: 'required', params: {}, message: messages[1] },
            { path: ['order', 'price'], code: 'min', params: { min: '1' }, message: messages[2] },
          ],
        },
      },
    ]);
    expect(saved).not.toHaveBeenCalled();
  });

  test("what graphql-js rejects can have the field's own wording", async () => {
    const { errors } = await send(SAVE, { order: { name: 'a', zip: 'abc' } }, { 'accept-language': 'fr' });
    expect(errors[0].extensions.validation).toEqual({ 'order.zip': ['abc n’est pas un code postal.'] });
  });

  test.each([
    [{ name: null }, 'order.name required'],
    [{ name: 5 }, 'order.name invalidString'],
    [{ zip: '1234' }, 'order.zip numberAsText'],
    [{ zip: 2 ** 31 }, 'order.zip intRange'],
    [{ size: 'XL' }, 'order.size invalidEnum'],
    [{ gift: 'yes' }, 'order.gift invalidBoolean'],
    [{ colour: 'red' }, 'order.colour unknownField'],
    [{ pay: 'cash' }, 'order.pay invalidObject'],
    [{ pay: { card: '1', iban: '2' } }, 'order.pay oneOf'],
    [{ pay: { card: null } }, 'order.pay.card required'],
  ])('%j is %s', async (change, code) => {
    expect(codesOf(await send(SAVE, { order: { name: 'a', ...change } }))).toEqual([code]);
  });

  test('keys start at the argument, whatever the variables are called', async () => {
    const query =
      'mutation ($a: Int, $b: String!) { mine: save(order: { zip: $a, name: $b, price: 0.5, gift: true }) { price } }';
    const result = await send(query, { a: 1.5 });
    expect(codesOf(result)).toEqual([
      'order.zip invalidInt',
      'order.name required',
      'order.price min',
      'order.note requiredWith',
    ]);
    expect(result.errors[0].path).toEqual(['mine']);
  });

  test('rejected variables are found below the root, and in directives and skipped fields', async () => {
    const query = `query ($n: Int, $hidden: Int!, $show: Boolean!) {
      node { ...F } count(n: $hidden) @skip(if: true) plain @include(if: $show)
    } fragment F on Node { over(limit: "?", n: $n) }`;
    const result = await send(query, { n: 'x', show: 'yes' });
    expect(codesOf(result)).toEqual(['limit invalidNumber', 'n invalidInt', 'hidden required', 'show invalidBoolean']);
    expect(result.errors.map(({ path }) => path)).toEqual([['node', 'over'], undefined]);
  });

  test('beside a rejected variable, arguments below a pinned field are read in its locale', async () => {
    const query = 'query ($n: Int) { us { a: over(limit: "1,000.5", n: $n) b: over(limit: "1.000,5") } }';
    const result = await send(query, { n: 'x' });
    expect(codesOf(result)).toEqual(['n invalidInt', 'limit numberSeparator']);
    expect(result.errors.map(({ path }) => path.join('.'))).toEqual(['us.a', 'us.b']);
  });

  test('null for a variable that has a default is reported where it may not be null', async () => {
    expect(codesOf(await send('query ($n: Int = 1) { count(n: $n) }', { n: null }))).toEqual(['n required']);
  });

  describe('a mutation with several root fields', () => {
    const query = `mutation ($b: Order!, $skip: Boolean = false) { a: save(order: { name: "a" }) { price } ...F }
      fragment F on Mutation { b: save(order: $b) @skip(if: $skip) { price } c: save(order: $b) @skip(if: $skip) { price } }`;

    test('writes nothing if any breaks a built-in rule', async () => {
      const { status, errors } = await send(query, { b: { name: 'b', price: '0' } });
      expect([status, errors.map(({ path }) => path)]).toEqual([200, [['b'], ['c']]]);
      expect(saved).not.toHaveBeenCalled();
    });

    test('is not stopped by a field that is skipped', async () => {
      expect((await send(query, { b: { name: 'b', price: '0' }, skip: true })).data).toEqual({ a: { price: null } });
    });

    test('runs custom rules once, with their own field', async () => {
      expect(codesOf(await send(query, { b: { name: 'b', coupon: 'old' } }))).toEqual([
        'order.coupon valid',
        'order.coupon valid',
      ]);
      expect([valid.mock.calls.length, saved.mock.calls.length]).toEqual([2, 1]);
    });
  });

  test.each([
    ['the default', {}, 1.5],
    ['Accept-Language by weight', { headers: { 'accept-language': 'xx, en;q=0.1, de;q=0.9' } }, 1500],
    ['a bad header as none', { headers: { 'accept-language': ';;=,*' } }, 1.5],
    ['the cookie before the header', { headers: { cookie: 'a=1; locale="de_DE"', 'accept-language': 'en' } }, 1500],
    ['the URL before the cookie', { search: '?locale=de', headers: { cookie: 'locale=en' } }, 1500],
    ['extensions before the URL', { search: '?locale=en', extensions: { locale: 'de' } }, 1500],
    ['the context before extensions', { headers: { 'x-profile': 'de' }, extensions: { locale: 'en' } }, 1500],
  ])('takes %s', async (_, { search = '', headers = {}, extensions }, read) => {
    expect((await post(server.url + search, { query: READ, extensions }, headers)).data).toEqual({ read });
  });

  test.each(['xx', { a: 1 }, 'de\r\nX: 1'])('the unknown locale %j is an error and not a guess', async (locale) => {
    expect(codesOf(await post(server.url, { query: READ, extensions: { locale } }))).toEqual(['n unknownLocale']);
  });

  test('the language can differ from the locale', async () => {
    const { errors, headers } = await post(`${server.url}?language=en`, { query: '{ read(n: "?") }' });
    expect(errors[0].extensions.validation).toEqual({ n: ['N: enter a number, such as 1.234,56.'] });
    expect(headers.get('content-language')).toBe('en');
  });

  test('Content-Language names the language that stands in for one with no messages', async () => {
    expect((await send('{ plain }', {}, { 'accept-language': 'eu' })).headers.get('content-language')).toBe('en-US');
  });

  test('an invalid document stays what the server makes of it', async () => {
    const { errors } = await send('{ count(n: "abc") }');
    expect(errors[0].extensions.code).toBe('GRAPHQL_VALIDATION_FAILED');
  });

  test('inputs that are merged in afterwards are refused at start-up if they would go unchecked', async () => {
    const merged = (typeDefs) => mergeSchemas({ schemas: [schemaOf('type Query { a: Int }')], typeDefs });
    await expect(async () => start(merged('extend type Query { b(d: Decimal): Int }'))).rejects.toThrow(
      'Query.b(d:): It was added after',
    );
    const plain = await start(merged('input I { n: Int } extend type Query { b(i: I): Int }'));
    const { errors } = await post(plain.url, { query: 'query ($i: I) { b(i: $i) }', variables: { i: { n: 'x' } } });
    await plain.stop();
    expect(errors[0].message).toMatch(/^Variable "\$i"/);
  });

  test('a schema that is not localized is refused at start-up', async () => {
    await expect(async () => start(buildSchema('type Query { a: Int }'))).rejects.toThrow('not localized');
  });
});

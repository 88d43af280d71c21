import { Decimal, negotiateLocale, readInput, Temporal } from 'graphql-localized-input';
import { localizedDateTime } from 'graphql-localized-input/time';
import { execute, reveal, schemaOf } from '../support/execute.js';

class Weight {
  constructor(grams) {
    this.grams = grams;
  }
}
const SDL = `scalar At scalar Weight enum Size { S M }
  input Line @localized(trim: true) {
    sku: String! @constraint(rule: "known"), price: Decimal @constraint(min: 1), count: Int = 1, gift: Boolean
    due: LocalizedDate, at: At, size: Size, weight: Weight, zip: String @constraint(patternKey: "zip")
  }
  type Query { import: String }`;
const OPTIONS = {
  scalars: {
    At: localizedDateTime,
    Weight: { parse: (text) => ({ ok: true, value: new Weight(Number(text)) }), format: String },
  },
  rules: { known: async (sku, { path }) => sku !== 'gone' || `Row {{position}} at ${path.join('/')} is gone.` },
  dynamicRules: async ({ most }) => most && { 'Line.count': { max: most } },
  resources: { de: { validation: { zip: '^\\d{5}$' } } },
  i18n: async () => undefined,
};
const schema = schemaOf(SDL, OPTIONS, { Size: { S: 1, M: 2 } });
const read = (values, options) => readInput(schema, 'Line', values, { locale: 'de-DE', ...options });
const codesOf = ({ issues }) => issues?.map(({ path, code }) => `${path.join('.')} ${code}`);

test('gives the value that a resolver would get, for a type that no field uses', async () => {
  expect(reveal(await read({ sku: ' a ', price: '1.234,5', due: '4.3.2031', size: 'M', zip: '10115' }))).toEqual({
    ok: true,
    value: { sku: 'a', price: 'Decimal 1234.5', count: 1, due: 'PlainDate 2031-03-04', size: 2, zip: '10115' },
  });
});

test("gives every mistake, with those of custom rules and of a tenant's", async () => {
  const result = await read(
    { sku: 'gone', price: '0', count: 9, gift: 'x', more: 1, zip: 'x' },
    { context: { most: 5 } },
  );
  expect(result).toMatchObject({ ok: false, message: 'Bitte korrigieren Sie Ihre Eingaben.' });
  expect(codesOf(result)).toEqual([
    'price min',
    'count max',
    'gift invalidBoolean',
    'zip patternKey',
    'more unknownField',
    'sku known',
  ]);
});

test('puts its path in front, for the keys, the rules and {{position}}', async () => {
  expect((await read({ sku: 'gone' }, { path: ['rows', 4] })).validation).toEqual({
    'rows.4.sku': ['Row 5 at rows/4/sku is gone.'],
  });
});

describe('with controls', () => {
  test('reads cells as a form does', async () => {
    const { value } = await read({ sku: 'a', price: '', count: '1.000', gift: 'true', due: ' ' }, { controls: true });
    expect(value).toEqual({ sku: 'a', price: null, count: 1000, gift: true, due: null });
  });

  test("still applies a tenant's rules", async () => {
    expect(codesOf(await read({ sku: 'a', count: '6' }, { controls: true, context: { most: 5 } }))).toEqual([
      'count max',
    ]);
  });

  test('names the cause of an Int that cannot be read', async () => {
    expect(codesOf(await read({ sku: '', count: '1-2' }, { controls: true }))).toEqual([
      'sku required',
      'count numberRange',
    ]);
  });
});

test('takes values that are already read as they stand', async () => {
  const at = Temporal.ZonedDateTime.from('2031-03-04T10:00[Asia/Tokyo]');
  const stored = {
    sku: 'a',
    price: new Decimal('1.234'),
    due: Temporal.PlainDate.from('2031-03-04'),
    size: 2,
    weight: new Weight(5),
  };
  const { value } = await read({ ...stored, at });
  expect(reveal({ ...value, at: String(value.at) })).toEqual(reveal({ ...stored, count: 1, at: String(at) }));
});

test('checks those values too', async () => {
  expect(codesOf(await read({ sku: 'a', price: new Decimal(0) }))).toEqual(['price min']);
});

test("takes a database's text under the locale canonical, and its Date", async () => {
  const { value } = await read(
    { sku: 'a', price: '1.234', at: new Date(0) },
    { locale: 'canonical', timeZone: 'Europe/Berlin' },
  );
  expect([String(value.price), String(value.at)]).toEqual(['1.234', '1970-01-01T01:00:00+01:00[Europe/Berlin]']);
});

test.each([
  [undefined, ' required'],
  ['text', ' invalidObject'],
  [[], ' invalidObject'],
  [{ sku: 'a', weight: { grams: 1 } }, 'weight invalidString'],
  [{ sku: 'a', size: 7 }, 'size invalidEnum'],
  [{ sku: 'a', at: new Date(NaN) }, expect.stringMatching(/^at /)],
  [JSON.parse('{ "sku": "a", "__proto__": 1 }'), '__proto__ unknownField'],
])('refuses %j, and does not throw', async (values, code) => {
  expect(codesOf(await read(values))).toEqual([code]);
});

test('refuses text for a locale that is unknown', async () => {
  expect(codesOf(await read({ sku: 'a', price: '1,5' }, { locale: 'xx' }))).toEqual(['price unknownLocale']);
});

test('rejects a name that is no input type', async () => {
  await expect(readInput(schema, 'Query', {})).rejects.toThrow('"Query" is no input type');
});

test('has the whole of each limit for each call', async () => {
  const own = schemaOf('input I { n: [Decimal] } type Query { a: Int }', { limits: { values: 4 } });
  const results = await Promise.all([3, 3, 4].map((count) => readInput(own, 'I', { n: Array(count).fill('1') })));
  expect(results.map(codesOf)).toEqual([undefined, undefined, [' tooManyValues']]);
});

describe.each([false, true])('with controls: %s', (controls) => {
  const own = schemaOf(
    `input Node { a: Node, b: Node, list: [Node], n: [Decimal] }
    input Bill @localized(currencyField: "c") { c: String, price: Decimal @localized(money: true) }
    type Query { a: Int }`,
    { limits: { depth: 40 } },
  );
  const codesFor = async (values, type = 'Node') =>
    codesOf(await readInput(own, type, values, { controls, path: ['row'] }));
  const nested = (depth, wrap) => Array.from({ length: depth - 1 }).reduce(wrap, { n: ['1'] });

  test('takes a value that is as deep as the limit', async () => {
    expect(await codesFor(nested(40, (a) => ({ a })))).toBeUndefined();
  });

  test.each([41, 50_000])('refuses a value that is %i deep', async (depth) => {
    expect(await codesFor(nested(depth, (a) => ({ a })))).toEqual([`row${'.a'.repeat(40)} tooDeep`]);
  });

  test('refuses a value that holds itself', async () => {
    const node = {};
    Object.assign(node, { b: node, list: [node, node] });
    expect(await codesFor(node)).toEqual([`row${'.b'.repeat(40)} tooDeep`]);
  });

  test('refuses a value that names one object without end', async () => {
    expect(await codesFor(nested(40, (a) => ({ a, b: a })))).toEqual(['row tooManyValues']);
  });

  test('refuses a huge list', async () => {
    expect(await codesFor({ n: Array(2 ** 31) })).toEqual(['row tooManyValues']);
  });

  test.each([['Euro'], [' '], [5], [{}], [['EUR']], [true]])('refuses the currency %j', async (c) => {
    expect(await codesFor({ c, price: '5' }, 'Bill')).toEqual([expect.stringMatching(/^row\.(c|price) /)]);
  });
});

test.each([null, ''])("a locale, language and zone that are %j leave the context's in force", async (blank) => {
  const context = { locale: 'de-DE', timeZone: 'Asia/Tokyo' };
  const { value } = await read(
    { sku: 'a', at: '4.3.2031 10:00' },
    { context, locale: blank, language: blank, timeZone: blank },
  );
  expect(String(value.at)).toBe('2031-03-04T10:00:00+09:00[Asia/Tokyo]');
});

test('does not call onIssues', async () => {
  const events = [];
  const own = schemaOf(SDL, { ...OPTIONS, onIssues: (event) => events.push(event) });
  expect([(await readInput(own, 'Line', {})).ok, events]).toEqual([false, []]);
});

describe('in a resolver', () => {
  async function importRow(row, options, own = schema) {
    let result;
    const root = {
      import: async (_, context, info) =>
        void (result = await readInput(own, 'Line', row, { context, info, ...options })),
    };
    await execute(own, '{ import }', {
      root,
      context: { ...negotiateLocale({ headers: { 'accept-language': 'de-DE' } }), most: 5 },
    });
    return result;
  }

  test("it goes by the request's locale and tenant", async () => {
    expect(codesOf(await importRow({ sku: 'a', price: '1,5', count: 6 }))).toEqual(['count max']);
  });

  test("a file in another locale gets its messages in the request's language", async () => {
    expect((await importRow({ sku: 'a', price: '0.5' }, { locale: 'en-US' })).validation.price).toEqual([
      expect.stringContaining('mindestens'),
    ]);
  });

  test("it rejects if the tenant's rules cannot be had", async () => {
    const own = schemaOf(SDL, { ...OPTIONS, dynamicRules: () => Promise.reject(new Error('Down.')) });
    await expect(readInput(own, 'Line', { sku: 'a' })).rejects.toThrow('Down.');
  });
});

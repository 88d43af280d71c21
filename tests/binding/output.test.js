import { Decimal, Temporal } from 'graphql-localized-input';
import { execute, schemaOf } from '../support/execute.js';

async function written(type, value, locale = 'de-DE') {
  const { data, errors } = await execute(schemaOf(`type Query { f: ${type} }`), '{ f }', {
    root: { f: value },
    context: { locale },
  });
  return errors ? errors[0].message : data.f;
}

test.each([
  ['1.500', '1.500'],
  [1e21, '1000000000000000000000'],
  [1e-7, '0.0000001'],
  [12345678901234567890n, '12345678901234567890'],
  [new (Decimal.clone())('1e-9'), '0.000000001'],
])('Decimal writes %p as canonical text', async (value, text) => {
  expect(await written('Decimal', value, 'ar-EG')).toBe(text);
});

test.each([
  ['LocalizedNumber', 1234567.891234, '1.234.567,891234'],
  ['LocalizedNumber', '1.500', '1,500'],
  ['LocalizedNumber @localized(currency: "EUR")', new Decimal('1234.5'), '1.234,50\u00a0€'],
  ['LocalizedNumber @localized(currency: "EUR")', 0.125, '0,125\u00a0€'],
  ['LocalizedNumber @localized(percent: true)', 0.07, '7\u00a0%'],
  ['LocalizedNumber @localized(minFractionDigits: 3)', 2, '2,000'],
  ['LocalizedNumber @localized(locale: "en-IN")', 1234567, '12,34,567'],
  ['Decimal @localized(minFractionDigits: 2)', 3, '3.00'],
  ['LocalizedDate', '2031-03-04', '04.03.2031'],
  ['LocalizedDate', new Date(Date.UTC(2031, 2, 4)), '04.03.2031'],
  ['LocalizedDate @localized(dateStyle: LONG)', new Temporal.PlainDate(2031, 3, 4), '4. März 2031'],
  ['LocalizedDate @localized(dateStyle: ISO)', '2031-03-04', '2031-03-04'],
  ['[[LocalizedNumber]]', [new Set([1.5]), null, [Promise.resolve(2.5), null]], [['1,5'], null, ['2,5', null]]],
])('%s writes %p in the locale', async (type, value, text) => {
  expect(await written(type, value)).toEqual(text);
});

test.each([
  ['LocalizedDate', new Date('2031-03-03T23:00:00Z'), /could shift by one/],
  ['LocalizedDate', '04.03.2031', /YYYY-MM-DD/],
  ['LocalizedNumber', NaN, /Expected a finite number/],
  ['Decimal', '1,5', /Expected a finite number/],
  ['Decimal', true, /type boolean/],
])('%s explains why it cannot write %p', async (type, value, message) => {
  expect(await written(type, value)).toMatch(message);
});

test('one bad item does not take its list with it', async () => {
  const { data, errors } = await execute(schemaOf('type Query { f: [LocalizedNumber] }'), '{ f }', {
    root: { f: [1.5, 'x'] },
  });
  expect([data.f, errors[0].path]).toEqual([
    ['1,5', null],
    ['f', 1],
  ]);
});

test("currencyField follows each row, and an output field's locale reaches the fields below", async () => {
  const schema = schemaOf(
    `enum C { EUR USD }
     type Row { amount: LocalizedNumber @localized(currencyField: "c"), c: C }
     type Query { rows: [Row], us: [Row] @localized(locale: "en-US") }`,
    {},
    { C: { EUR: 1, USD: 2 }, Row: { c: async (row) => row.code } },
  );
  const rows = [{ amount: 1.5, code: 1 }, { amount: 1.5, code: 2 }, { amount: 1.5 }];
  const { data } = await execute(schema, '{ rows { amount } us { amount } }', { root: { rows, us: rows } });
  expect(data.rows.map(({ amount }) => amount)).toEqual(['1,50\u00a0€', '1,50\u00a0$', '1,5']);
  expect(data.us.map(({ amount }) => amount)).toEqual(['€1.50', '$1.50', '1.5']);
});

test("an output field's locale also reads its own arguments and those below it", async () => {
  const schema = schemaOf(`
    type Row { n(q: LocalizedNumber): Float }
    type Query { echo(q: LocalizedNumber): LocalizedNumber @localized(locale: "de"), de: Row @localized(locale: "de"), own: Row }`);
  const row = { n: ({ q }) => q };
  const source = '{ echo(q: "1.500,5") de { ...F } own { ...F } } fragment F on Row { n(q: "1.500") }';
  const { data } = await execute(schema, source, {
    root: { echo: row.n, de: row, own: row },
    context: { locale: 'en' },
  });
  expect(data).toEqual({ echo: '1.500,5', de: { n: 1500 }, own: { n: 1.5 } });
});

test('a written result fails loudly in a wrapper around the localized schema', () => {
  const schema = schemaOf('type Query { f: LocalizedNumber }');
  const result = schema
    .getQueryType()
    .getFields()
    .f.resolve({ f: 1500 }, {}, {}, { fieldName: 'f', variableValues: {} });
  expect(() => result > 1000).toThrow('before localizeSchema');
});

describe('@multilingual', () => {
  const schema = schemaOf('type P { name: String @multilingual, tags: [String] @multilingual } type Query { p: P }');
  const load = async (p, language, selection = 'name') =>
    (await execute(schema, `{ p { ${selection} } }`, { root: { p }, context: { language } })).data.p[selection];

  test.each([
    [{ name: { de: 'Tisch', fr: 'Table' } }, 'de-CH', 'Tisch'],
    [{ name: { de: 'Fahrrad', 'de-CH': 'Velo' } }, 'de-CH', 'Velo'],
    [{ name: { 'zh-Hans': '简', 'zh-Hant': '繁' } }, 'zh-TW', '繁'],
    [{ name: { de: '', fr: 'Bureau', en: 'Desk' } }, 'de', 'Desk'],
    [{ name: { id: 7, fr: 'Bureau' } }, 'de', 'Bureau'],
    [{ name_de: 'Tisch', name_fr: 'Bureau' }, 'fr', 'Bureau'],
    [{ name_pt: 'Comboio', name_pt_br: 'Trem' }, 'pt-BR', 'Trem'],
    [{ name: 'Desk', name_de: 'Tisch' }, 'de', 'Tisch'],
    [{ name: 'Desk', name_de: 'Tisch' }, 'ja', 'Desk'],
    [{ name_de: 'Tisch', name_length: 5 }, 'ja', 'Tisch'],
    [{ name_id: 42, name_en: 'Desk' }, 'id', 'Desk'],
    [{}, 'ja', null],
  ])('picks from %j in %s', async (parent, language, name) => {
    expect(await load(parent, language)).toBe(name);
  });

  test('picks a list, or each item of one', async () => {
    expect(await load({ tags: { de: ['neu'], fr: ['neuf'] } }, 'fr', 'tags')).toEqual(['neuf']);
    expect(await load({ tags: [{ de: 'neu', fr: 'neuf' }, 'x'] }, 'fr', 'tags')).toEqual(['neuf', 'x']);
  });
});

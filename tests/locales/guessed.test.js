// A locale that nobody has named is a guess, and reads only text that has one meaning everywhere.
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse } from 'graphql';
import { describeInputs, localeOf, localizeSchema, negotiateLocale, typeDefs } from 'graphql-localized-input';
import { formatNumber, parseNumber } from 'graphql-localized-input/text';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { execute, field, schemaOf } from '../support/execute.js';

const accepting = (header) => ({ ...negotiateLocale({ headers: { 'accept-language': header } }), timeZone: 'UTC' });
const TIMES = { types: 'scalar Time scalar At', scalars: { Time: localizedTime, At: localizedDateTime } };

describe.each(['en-US', 'de-DE'])('with requireLocale and the default %s', (defaultLocale) => {
  const fieldOf = (type) => field(`x: ${type}`, { ...TIMES, requireLocale: true, defaultLocale });
  const send = (type, x) => fieldOf(type).send({ x }, accepting('*'));

  test.each([
    ['LocalizedNumber', '12', 12],
    ['LocalizedNumber', '1,234.5', 1234.5],
    ['LocalizedNumber', '1.234,5', 1234.5],
    ['LocalizedNumber', '1.5', 1.5],
    ['LocalizedNumber', '1 500', 1500],
    ['LocalizedNumber @localized(percent: true)', '19 %', 0.19],
    ['Decimal @localized(currency: "EUR")', '12,50 €', 'Decimal 12.5'],
    ['LocalizedDate', '2031-03-04', 'PlainDate 2031-03-04'],
    ['LocalizedDate', '31.12.2031', 'PlainDate 2031-12-31'],
    ['LocalizedDate', '4 March 2031', 'PlainDate 2031-03-04'],
  ])('%s reads %s', async (type, x, value) => {
    expect((await send(type, x)).got).toEqual({ x: value });
  });

  describe.each([
    ['LocalizedNumber', '1.500', 'ambiguousNumber'],
    ['LocalizedNumber', '1,234', 'ambiguousNumber'],
    ['LocalizedNumber @localized(percent: true)', '1.234 %', 'ambiguousNumber'],
    ['Decimal', '1.500', 'ambiguousNumber'],
    ['Decimal @localized(currency: "USD")', '$1,500', 'ambiguousNumber'],
    ['LocalizedDate', '04/03/2031', 'ambiguousDate'],
    ['LocalizedDate', '4.3.2031', 'ambiguousDate'],
    ['LocalizedDate', '31/12/2568', 'ambiguousDate'],
    ['Time', '9:30', 'ambiguousTime'],
    ['At', '04/03/2031 14:30', 'ambiguousDate'],
  ])('%s with %s', (type, text, code) => {
    test('is refused', async () => {
      expect((await send(type, text)).codes).toEqual([`x ${code}`]);
    });

    test('is offered two spellings that are read', async () => {
      const { first, second } = (await send(type, text)).issues[0].params;
      const answers = await Promise.all([first, second].map((spelling) => send(type, spelling)));
      expect(answers.map(({ codes }) => codes)).toEqual([undefined, undefined]);
    });
  });

  test('a year of two digits is refused', async () => {
    expect((await send('LocalizedDate', '12/12/68')).codes).toEqual(['x shortYear']);
  });

  test('results avoid what would be refused', async () => {
    const sdl = 'type Query { numbers: [LocalizedNumber], day: LocalizedDate }';
    const root = { numbers: [1500, 1.234, 12], day: '2031-03-04' };
    const schema = schemaOf(sdl, { requireLocale: true, defaultLocale });
    expect((await execute(schema, '{ numbers day }', { root, context: {} })).data).toEqual({
      numbers: ['1500', '1.2340', '12'],
      day: '2031-03-04',
    });
  });

  test('a request that names its locale is read by it', async () => {
    expect((await fieldOf('LocalizedNumber').send({ x: '1.500' }, accepting('de'))).got).toEqual({ x: 1500 });
  });

  test('so is a field that has its own', async () => {
    expect((await send('LocalizedNumber @localized(locale: "de")', '1.500')).got).toEqual({ x: 1500 });
  });
});

test("an application's scalar that locales read differently says that the locale is missing", async () => {
  const Size = { parse: (text, { locale }) => ({ ok: true, value: text + locale }), format: String };
  const { send } = field('x: Size', { types: 'scalar Size', scalars: { Size }, requireLocale: true });
  expect((await send({ x: '9' }, {})).issues).toMatchObject([
    { code: 'unknownLocale', message: expect.stringContaining('does not say') },
  ]);
});

describe('without requireLocale', () => {
  const { send } = field('x: LocalizedNumber');

  test.each(['', '*', 'xx', 'not a tag'])('Accept-Language "%s" is read by the default locale', async (header) => {
    expect((await send({ x: '1.500' }, accepting(header))).got).toEqual({ x: 1.5 });
  });

  test.each(['ht', 'ht-HT,de;q=0.8', 'xx,dv'])(
    '"%s" is a guess, since we have no data for that language',
    async (header) => {
      expect((await send({ x: '1.500' }, accepting(header))).codes).toEqual(['x ambiguousNumber']);
    },
  );

  test('a later choice without data does no harm', async () => {
    expect((await send({ x: '1.500' }, accepting('de,ht;q=0.5'))).got).toEqual({ x: 1500 });
  });
});

test('a language without messages gets those of the next language that is accepted', async () => {
  const { message } = await field('x: Decimal').send({ x: '?' }, accepting('eu-ES,eu;q=0.9,es;q=0.8'));
  expect(message).toMatch(/^Por favor/);
});

test('the locale stays in the JSON of a context that it is spread into', () => {
  const keyFor = (header) =>
    JSON.stringify({ ...negotiateLocale({ headers: { 'accept-language': header } }), user: 1 });
  expect(keyFor('de')).not.toBe(keyFor('en'));
});

test('localeOf gives what holds for the resolver that asks', async () => {
  const sdl = `type Shop { settled: String } type Query { settled: String, shop: Shop @localized(locale: "en-US", timeZone: "Asia/Tokyo") }`;
  const settled = (_, context, info) => JSON.stringify(localeOf(context, info));
  const context = { locale: 'de_ch', language: 'fr', timeZone: 'Europe/Zurich' };
  const { data } = await execute(schemaOf(sdl), '{ settled shop { settled } }', {
    root: { settled, shop: { settled } },
    context,
  });
  expect([data.settled, data.shop.settled].map((text) => JSON.parse(text))).toEqual([
    { locale: 'de-CH', language: 'fr', timeZone: 'Europe/Zurich', canonical: false },
    { locale: 'en-US', language: 'fr', timeZone: 'Asia/Tokyo', canonical: false },
  ]);
});

describe('warnings', () => {
  let warn;
  beforeEach(() => (warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})));
  afterEach(() => warn.mockRestore());
  const warnings = () => warn.mock.calls.map(([message, { code }]) => `${code} ${message}`);
  const subgraphOf = (sdl, options) =>
    localizeSchema(buildSubgraphSchema([{ typeDefs }, { typeDefs: parse(sdl) }]), options);

  test('a subgraph warns once, when it first reads text for a request that names no locale', async () => {
    const sdl = 'type Query { f(x: Decimal): Int }';
    await execute(subgraphOf(sdl, { requireLocale: true }), '{ f(x: "1") }', { context: {} });
    await execute(subgraphOf(sdl), '{ f(x: "1") }', { context: accepting('de') });
    await execute(subgraphOf(sdl), '{ f(x: 1) }', { context: {} });
    expect(warnings()).toEqual([]);
    await execute(subgraphOf(sdl), '{ a: f(x: "1") b: f(x: "2") }', { context: accepting('*') });
    expect(warnings()).toEqual([expect.stringMatching(/^LOCALIZED_INPUT_GATEWAY .*requireLocale: true/)]);
  });

  test("a subgraph's default in quotes", () => {
    subgraphOf(`input I { n: [LocalizedNumber] = ["1.500"], m: Decimal = 1.500 }
      type Query { f(i: I, d: LocalizedDate = "2031-03-04"): Int }`);
    expect(warnings()).toEqual([expect.stringMatching(/^LOCALIZED_INPUT_DEFAULT I\.n: .*Drop the quotes: 1\.500/)]);
  });

  test("a subgraph's default for an application's scalar, if its canonical text is a number", () => {
    const same = (value) => ({ ok: true, value });
    const Own = { parse: same, parseCanonical: same, format: String };
    subgraphOf('scalar Own type Query { f(weight: Own = "1.500", code: Own = "A1"): Int }', { scalars: { Own } });
    expect(warnings()).toEqual([expect.stringMatching(/^LOCALIZED_INPUT_DEFAULT Query\.f\(weight:\): /)]);
  });

  test("a localized scalar in the argument of an application's directive", () => {
    schemaOf(
      'input Range { to: Decimal } directive @within(range: Range, name: String) on FIELD type Query { a: Int }',
    );
    expect(warnings()).toEqual([expect.stringMatching(/^LOCALIZED_INPUT_DIRECTIVE @within\(range:\): .*Decimal/)]);
  });
});

test.each([
  ['th-TH', '2568-03-04'],
  ['fa-IR', '1403-01-02'],
])('%s as a guess refuses %s, as it does when it is named', async (defaultLocale, x) => {
  const { send } = field('x: LocalizedDate', { requireLocale: true, defaultLocale });
  expect((await send({ x }, accepting('*'))).codes).toEqual(['x ambiguousYear']);
});

describe.each(['en-US', 'de-DE'])(
  "an application's scalar with numbers for canonical text, guessed as %s",
  (defaultLocale) => {
    const Weight = {
      parse: (text, { locale }) => parseNumber(text, { locale }),
      format: (value, { locale }) => formatNumber(value, { locale }),
      parseCanonical: (text) => parseNumber(text, { locale: 'canonical' }),
      formatCanonical: String,
    };
    const options = { scalars: { Weight }, requireLocale: true, defaultLocale };
    const { send } = field('x: Weight', { types: 'scalar Weight', ...options });

    test.each([accepting('*'), { locale: 'xx' }])('refuses 1.500 with the context %j', async (context) => {
      expect((await send({ x: '1.500' }, context)).codes).toEqual(['x unknownLocale']);
    });

    test.each([accepting('*'), { locale: 'xx' }])('reads 1.5 with the context %j', async (context) => {
      expect((await send({ x: '1.5' }, context)).got).toEqual({ x: 1.5 });
    });

    test.each([1500, 1.234, 1234.5, 12])('writes %d so that it reads back', async (x) => {
      const schema = schemaOf('scalar Weight type Query { x: Weight }', options);
      const { data } = await execute(schema, '{ x }', { root: { x }, context: accepting('*') });
      expect((await send(data, accepting('*'))).got).toEqual({ x });
    });
  },
);

test.each([
  ['en-US-u-rg-dezzzz', { number: 1500, day: 'PlainDate 2031-03-04' }],
  ['en-GB-u-ca-gregory-rg-uszzzz', { number: 1.5, day: 'PlainDate 2031-04-03' }],
])('%s is read by the region that it names for formats', async (locale, values) => {
  const { send } = field('number: LocalizedNumber, day: LocalizedDate');
  expect((await send({ number: '1.500', day: '04/03/2031' }, accepting(locale))).got).toEqual(values);
});

test('the region for formats does not change the language of messages', async () => {
  const { send } = field('x: LocalizedNumber!');
  const [overridden, plain] = [accepting('zh-TW-u-rg-cnzzzz'), accepting('zh-TW')];
  expect((await send({ x: '' }, overridden)).validation).toEqual((await send({ x: '' }, plain)).validation);
});

test.each([
  ['sr-ME-u-rg-dezzzz', 'sr-Latn-DE'],
  ['es-MX-u-rg-zzzzzz', 'es-MX'],
  ['en-US-x-u-rg-de', 'en-US'],
])('%s is read as %s', (locale, expected) => {
  expect(describeInputs(field('x: Decimal').schema, { locale }).locale).toBe(expected);
});

test('a field and the default can name a region for formats too', async () => {
  const tag = 'en-US-u-rg-dezzzz';
  const { send } = field(`a: LocalizedNumber, b: LocalizedNumber @localized(locale: "${tag}")`, { defaultLocale: tag });
  expect((await send({ a: '1.500', b: '1.500' }, {})).got).toEqual({ a: 1500, b: 1500 });
});

describe("a guess with an application's scalar that shows kilograms and whose canonical text is grams", () => {
  const inGrams = (reading, factor) => (reading.ok ? { ok: true, value: Math.round(reading.value * factor) } : reading);
  const Weight = {
    parse: (text, { locale }) => inGrams(parseNumber(text.replace(' kg', ''), { locale }), 1000),
    format: (grams, { locale }) => `${formatNumber(grams / 1000, { locale })} kg`,
    parseCanonical: (text) => inGrams(parseNumber(text.replace(' g', ''), { locale: 'canonical' }), 1),
    formatCanonical: (grams) => `${grams} g`,
  };
  const options = { scalars: { Weight }, requireLocale: true };

  test('writes each value in its own unit, with one meaning', async () => {
    const schema = schemaOf('scalar Weight type Query { x: [Weight] }', options);
    const { data } = await execute(schema, '{ x }', { root: { x: [1234, 1500, 2_000_000] }, context: accepting('*') });
    expect(data.x).toEqual(['1.2340 kg', '1.5 kg', '2000 kg']);
  });

  test('refuses canonical text with two meanings under an unknown locale', async () => {
    const { send } = field('x: Weight', { types: 'scalar Weight', ...options });
    expect((await send({ x: '1.500 g' }, 'xx')).codes).toEqual(['x unknownLocale']);
  });
});

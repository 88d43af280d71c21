// The locale `canonical`, in which programs send and get canonical text and ISO.
import fc from 'fast-check';
import { localeOf, negotiateLocale } from 'graphql-localized-input';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { execute, field, schemaOf } from '../support/execute.js';
import { post, SERVERS, stoppedAfterEach } from '../support/servers.js';

const started = stoppedAfterEach();
const PROGRAM = {
  ...negotiateLocale({ extensions: { locale: 'canonical' }, headers: { 'accept-language': 'de-DE' } }),
};

describe('input', () => {
  test.each([
    ['Decimal @localized(currency: "KWD")', '36.250', 'Decimal 36.25'],
    ['Decimal @localized(percent: true, canonical: false)', '0.10', 'Decimal 0.1'],
    ['LocalizedNumber', '1.500', 1.5],
    ['LocalizedNumber @localized(percent: true)', '0.19', 0.19],
    ['LocalizedDate', '2031-03-04', 'PlainDate 2031-03-04'],
  ])('for %s reads %s', async (type, x, value) => {
    expect((await field(`x: ${type}`).send({ x }, PROGRAM)).got).toEqual({ x: value });
  });

  test.each([
    ['Decimal', '1,5', 'invalidNumber'],
    ['Decimal @localized(currency: "EUR")', '5 €', 'invalidNumber'],
    ['LocalizedNumber @localized(percent: true)', '19%', 'invalidNumber'],
    ['LocalizedDate', '31.12.2031', 'invalidDate'],
  ])('for %s refuses %s', async (type, x, code) => {
    expect((await field(`x: ${type}`).send({ x }, PROGRAM)).codes).toEqual([`x ${code}`]);
  });

  test.each([
    [
      'Decimal @constraint(min: 1234.5) @localized(currency: "EUR")',
      '1',
      'X: Der Wert muss mindestens 1234.5 betragen.',
    ],
    ['Float @constraint(min: 1234.5)', 1, 'X: Der Wert muss mindestens 1234.5 betragen.'],
    ['Decimal @localized(percent: true)', '?', expect.stringContaining('0.125')],
    ['LocalizedDate @constraint(minDate: "2031-03-04")', '2030-01-01', expect.stringContaining('2031-03-04')],
  ])('for %s has a German message with canonical values', async (type, x, message) => {
    expect((await field(`x: ${type}`).send({ x }, PROGRAM)).validation).toEqual({ x: [message] });
  });
});

describe('a field with a locale of its own', () => {
  const { send } = field('x: LocalizedNumber @localized(locale: "de-DE")');

  test.each([
    ['1.5', 1.5],
    ['1.234,5', 1234.5],
    ['12', 12],
  ])('reads %s, which has one meaning', async (x, value) => {
    expect((await send({ x }, PROGRAM)).got).toEqual({ x: value });
  });

  test('refuses text whose two readings differ, and offers spellings that it accepts', async () => {
    const { issues } = await send({ x: '1.234' }, PROGRAM);
    expect(issues).toMatchObject([{ code: 'ambiguousNumber', params: { first: '1234', second: '1.2340' } }]);
  });
});

test('a field can be canonical for every request', async () => {
  const schema = schemaOf('type Query { f(x: LocalizedNumber): LocalizedNumber @localized(locale: "canonical") }');
  expect((await execute(schema, '{ f(x: "1.500") }', { root: { f: ({ x }) => x * 1000 } })).data.f).toBe('1500');
});

describe("an application's scalar", () => {
  const Plain = { parse: (text) => ({ ok: true, value: text }), format: (value, { locale }) => `${value} ${locale}` };
  class Tagged {
    #tag = '#';
    parse = Plain.parse;
    format = Plain.format;
    parseCanonical(text) {
      return { ok: true, value: text.replace(this.#tag, '') };
    }
    formatCanonical(value) {
      return this.#tag + value;
    }
  }
  const sdl = 'scalar Plain scalar Tagged type Query { plain(x: Plain): Plain, tagged(x: Tagged): Tagged }';
  const schema = schemaOf(sdl, { scalars: { Plain, Tagged: new Tagged() } });
  const run = (source) => execute(schema, source, { context: PROGRAM, root: { plain: 'a', tagged: ({ x }) => x } });

  test('uses its canonical methods', async () => {
    expect((await run('{ tagged(x: "#a") }')).data.tagged).toBe('#a');
  });

  test('without those refuses input', async () => {
    expect((await run('{ plain(x: "a") }')).errors[0].extensions.issues).toMatchObject([{ code: 'unknownLocale' }]);
  });

  test('without those writes by the locale that would hold otherwise', async () => {
    expect((await run('{ plain }')).data.plain).toBe('a de-DE');
  });
});

describe.each(SERVERS)('on %s', (_, start) => {
  const sdl = 'type Query { f(x: LocalizedNumber): LocalizedNumber, settled: String }';
  const Query = { f: (_, { x }) => x, settled: (_, __, context, info) => JSON.stringify(localeOf(context, info)) };
  const query = '{ f(x: "1.250") settled }';
  const GERMAN = { 'accept-language': 'de-DE' };

  test.each([
    ['in the extensions', {}, { extensions: { locale: 'canonical' } }, GERMAN],
    ['in the URL', {}, {}, GERMAN, '?locale=Canonical'],
    ['in a cookie', {}, {}, { ...GERMAN, cookie: 'locale=canonical' }],
    ['in Accept-Language', {}, {}, { 'accept-language': 'canonical, de-DE;q=0.9' }],
    ['by the option locale', { locale: () => 'canonical' }, {}, GERMAN],
    ['against the option locale', { locale: () => 'de-DE' }, { extensions: { locale: 'canonical' } }, {}],
  ])('it can be named %s', async (_, options, body, headers, search = '') => {
    const server = await started(start(schemaOf(sdl, options, { Query })));
    const { data } = await post(server.url + search, { query, ...body }, headers);
    expect(data.f).toBe('1.25');
    expect(JSON.parse(data.settled)).toEqual({ locale: 'de-DE', language: 'de-DE', canonical: true });
  });

  test('it can be the default, which a browser overrides', async () => {
    const server = await started(start(schemaOf(sdl, { defaultLocale: 'canonical' }, { Query })));
    const answers = await Promise.all([{}, GERMAN].map((headers) => post(server.url, { query }, headers)));
    expect(answers.map(({ data }) => data.f)).toEqual(['1.25', '1.250']);
  });

  test('a stronger source overrides it', async () => {
    const server = await started(start(schemaOf(sdl, {}, { Query })));
    const { data } = await post(server.url, { query, extensions: { locale: 'de' } }, { cookie: 'locale=canonical' });
    expect(data.f).toBe('1.250');
  });
});

test('a custom rule and a pattern go by the locale that would hold otherwise', async () => {
  const rules = { german: (_, { locale }) => locale === 'de-DE' };
  const resources = { de: { validation: { zip: '^\\d{5}$' } } };
  const { send } = field('zip: String @constraint(rule: "german", patternKey: "zip")', { rules, resources });
  expect((await send({ zip: '10115' }, PROGRAM)).got).toEqual({ zip: '10115' });
});

describe('whatever is written reads back as the same value', () => {
  const digits = fc.tuple(fc.integer(), fc.integer({ min: -6, max: 6 })).map(([units, power]) => `${units}e${power}`);
  const instant = fc.integer({ min: -2e9, max: 2e9 }).map((seconds) => new Date(seconds * 1999).toISOString());
  const NUMBER_OPTIONS = [
    'currency: "KWD"',
    'currency: "EUR"',
    'percent: true',
    'minFractionDigits: 3',
    'canonical: false',
  ];
  const DATE_OPTIONS = ['dateStyle: FULL', 'dateStyle: NUMERIC', 'fourDigitYear: true'];
  const TYPES = [
    ['Decimal', digits, NUMBER_OPTIONS, (value) => Number(value)],
    ['LocalizedNumber', digits, NUMBER_OPTIONS, (value) => Number(value)],
    ['LocalizedDate', instant.map((text) => text.slice(0, 10)), DATE_OPTIONS, String],
    [
      'Time',
      instant.map((text) => text.slice(11, 23)),
      ['canonical: false'],
      (time) => Date.parse(`2000-01-01T${time}Z`),
    ],
    ['At', instant, [...DATE_OPTIONS, 'timeZone: "Asia/Tokyo"'], (at) => at.epochMilliseconds ?? Date.parse(at)],
  ];
  const CASES = TYPES.flatMap(([type, values, options, keyOf]) =>
    [...options, 'locale: "de-DE"', 'locale: "th-TH"'].map((option) => [type, option, values, keyOf]),
  );

  test.each(CASES)('%s with %s', async (type, option, values, keyOf) => {
    const sdl = `scalar Time scalar At extend scalar ${type} @localized(${option}) type Query { write: ${type}, read(x: ${type}): Boolean }`;
    const schema = schemaOf(sdl, { scalars: { Time: localizedTime, At: localizedDateTime } });
    const context = { ...PROGRAM, timeZone: 'America/Los_Angeles' };
    const readsBack = fc.asyncProperty(values, async (value) => {
      const root = { write: value, read: ({ x }) => keyOf(x) === keyOf(value) };
      const x = (await execute(schema, '{ write }', { root, context })).data.write;
      const { data, errors } = await execute(schema, `query ($x: ${type}) { read(x: $x) }`, {
        root,
        context,
        variables: { x },
      });
      return data.read ?? (option.startsWith('locale') && errors[0].extensions.issues[0].code.startsWith('ambiguous'));
    });
    await fc.assert(readsBack, { seed: 18, numRuns: 25 });
  });
});

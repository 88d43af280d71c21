import { addResolversToSchema } from '@graphql-tools/schema';
import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { GraphQLScalarType } from 'graphql';
import { execute, field, schemaOf } from '../support/execute.js';

const all = field('d: Decimal, n: LocalizedNumber, t: LocalizedDate');

test('text is read by the locale, from variables and from literals', async () => {
  const got = { d: 'Decimal 1234.56', n: 2500, t: 'PlainDate 2025-12-31' };
  expect(await all.send({ d: '1.234,56', n: '2.500', t: '31.12.2025' })).toEqual({ got });
  expect(await all.run('{ f(d: "1.234,56", n: "2.500", t: "31.12.2025") }')).toEqual({ got });
  expect(await all.send({ d: '1,234.56', n: '2,500', t: '31/12/2568' }, 'th-TH')).toEqual({ got });
});

test('a number is never read by locale, and a literal keeps its digits', async () => {
  expect(await all.send({ d: 1.234, n: 1.234 })).toEqual({ got: { d: 'Decimal 1.234', n: 1.234 } });
  expect(await all.run('{ f(d: 12345678901234567890.123456789, n: 1.234) }')).toEqual({
    got: { d: 'Decimal 12345678901234567890.123456789', n: 1.234 },
  });
});

test.each([2 ** 53, 0.1 + 0.2, 1e300])('Decimal asks for a string in place of the JSON number %p', async (d) => {
  expect((await all.send({ d }, 'en')).validation).toEqual({
    d: ['D: this number may have lost digits on its way. Send it as a string, in quotes.'],
  });
});

test('LocalizedNumber refuses digits that a double cannot hold', async () => {
  expect((await all.send({ n: '9007199254740993' })).codes).toEqual(['n inexactNumber']);
  expect((await all.run('{ f(n: 0.12345678901234567891) }')).codes).toEqual(['n inexactNumber']);
});

test('Decimal takes canonical text unless the locale reads it otherwise', async () => {
  expect(await all.send({ d: '1234.56' })).toEqual({ got: { d: 'Decimal 1234.56' } });
  const [{ code, params }] = (await all.send({ d: '1.234' })).issues;
  expect({ code, params }).toEqual({ code: 'ambiguousNumber', params: { first: '1,234', second: '1234' } });
});

test('values of another JSON type are the same kind of mistake', async () => {
  const codes = ['d invalidNumber', 'n invalidNumber', 't invalidDate'];
  expect((await all.send({ d: true, n: { a: 1 }, t: 20251231 })).codes).toEqual(codes);
  expect((await all.run('{ f(d: [1], n: false, t: 2025) }')).codes).toEqual(codes);
});

test('blank text is null where the type allows it, and omitted stays omitted', async () => {
  expect(await all.send({ d: '', t: ' \u00a0' })).toStrictEqual({ got: { d: null, t: null } });
  const strict = field('d: Decimal!, list: [LocalizedDate!], loose: [LocalizedDate], one: One', {
    types: 'input One @oneOf { a: Decimal, b: String }',
  });
  const { codes } = await strict.send({ d: ' ', list: [''], loose: [''], one: { a: '' } });
  expect(codes).toEqual(['d required', 'list.0 required', 'one.a required']);
});

describe('@localized', () => {
  test('currency admits its own symbol and no other', async () => {
    const money = field('d: Decimal @localized(currency: "CHF")');
    expect(await money.send({ d: "CHF 1'250.–" }, 'de-CH')).toEqual({ got: { d: 'Decimal 1250' } });
    expect((await money.send({ d: '12 €' }, 'de-CH')).codes).toEqual(['d wrongCurrency']);
  });

  test('currencyField follows a sibling, which alone reports a bad code', async () => {
    const money = field('d: Decimal @localized(currencyField: "c") @constraint(min: 1), c: String');
    expect((await money.send({ d: '12,50 $', c: 'usd' })).got).toEqual({ d: 'Decimal 12.5', c: 'usd' });
    expect((await money.send({ d: '12,50 $', c: 'EUR' })).codes).toEqual(['d wrongCurrency']);
    expect((await money.send({ d: '12,50 $', c: 'dollars' })).codes).toEqual(['c unknownCurrency']);
    expect((await money.send({ d: '12,50 $' })).codes).toEqual(['d unexpectedCurrency']);
    expect((await money.send({ d: '0', c: 'GBP' }, 'en')).validation).toEqual({ d: ['D must be at least £1.00.'] });
  });

  test('percent makes text a fraction, leaves numbers as they are, and shows bounds as percentages', async () => {
    const rate = field('n: LocalizedNumber @localized(percent: true) @constraint(max: 0.5)');
    expect(await rate.send({ n: '12,5 %' })).toEqual({ got: { n: 0.125 } });
    expect(await rate.send({ n: 0.125 })).toEqual({ got: { n: 0.125 } });
    expect((await rate.send({ n: '51' }, 'en')).validation).toEqual({ n: ['N must be at most 50%.'] });
  });

  test('locale and canonical reach everything below, and leave the language alone', async () => {
    const pinned = field('box: Box @localized(locale: "de-DE", canonical: false), swiss: Swiss', {
      types: `
        input Box { list: [Decimal!] @constraint(min: 0.5), us: LocalizedDate @localized(locale: "en-US") }
        input Swiss @localized(locale: "de-CH") { n: LocalizedNumber }`,
    });
    expect(
      (await pinned.send({ box: { list: ['1.234'], us: '03/04/2025' }, swiss: { n: '1.234' } }, 'en-GB')).got,
    ).toEqual({
      box: { list: ['Decimal 1234'], us: 'PlainDate 2025-03-04' },
      swiss: { n: 1.234 },
    });
    expect((await pinned.send({ box: { list: ['0,4'] } }, 'en-GB')).validation).toEqual({
      'box.list.0': ['List must be at least 0,5.'],
    });
  });

  test('fourDigitYear refuses a short year', async () => {
    const dates = field('a: LocalizedDate, b: LocalizedDate @localized(fourDigitYear: true)');
    expect((await dates.send({ a: '1.2.45' })).got).toEqual({ a: 'PlainDate 2045-02-01' });
    expect((await dates.send({ b: '1.2.45' })).codes).toEqual(['b shortYear']);
  });
});

describe('carried text', () => {
  const schema = schemaOf('type Query { f(amount: Decimal): Boolean }');
  const message = expect.stringContaining('has not been read yet');

  test('fails loudly in a wrapper around the localized schema', async () => {
    const guarded = mapSchema(schema, {
      [MapperKind.QUERY_ROOT_FIELD]: (config) => ({ ...config, resolve: (_, { amount }) => amount > 1000 }),
    });
    expect((await execute(guarded, '{ f(amount: "5.000,00") }')).errors).toMatchObject([{ message }]);
  });

  test('is not written out by a resolver that was set afterwards', async () => {
    const replaced = addResolversToSchema({
      schema: schemaOf('type Query { f(amount: Decimal): Decimal }'),
      resolvers: { Query: { f: (_, { amount }) => amount } },
    });
    expect((await execute(replaced, '{ f(amount: "1.500") }')).errors).toMatchObject([{ message }]);
  });
});

describe('the option scalars', () => {
  const theirs = new GraphQLScalarType({ name: 'Decimal', parseValue: (text) => `theirs ${text}` });
  const sdl = 'scalar Money type Query { f(a: Decimal, b: Money): String }';
  const resolvers = { Decimal: theirs, Query: { f: (_, { a, b }) => `${a}, ${b.plus(1)}` } };

  test('gives a built-in scalar another name, beside the Decimal that a schema has', async () => {
    const schema = schemaOf(sdl, { scalars: { Money: 'Decimal' } }, resolvers);
    expect(await execute(schema, '{ f(a: "1,5", b: "1,5") }')).toEqual({ data: { f: 'theirs 1,5, 2.5' } });
  });

  test('is named by the error for a scalar that is taken', () => {
    expect(() => schemaOf(sdl, {}, resolvers)).toThrow(/^Decimal: .* scalars: \{ MyDecimal: 'Decimal' \}/);
  });

  test.each(['invalidTime', 'repeatedTime'])(
    'gives a scalar that cannot fill the message %s a whole one',
    async (code) => {
      const Own = { parse: () => ({ ok: false, code, params: {} }), format: String };
      const resources = { de: { validation: { invalidValue: 'So nicht.' } } };
      const { send } = field('a: Own', { types: 'scalar Own', scalars: { Own }, resources });
      expect(await send({ a: '?' })).toMatchObject({ codes: [`a ${code}`], validation: { a: ['So nicht.'] } });
    },
  );

  test('adds a scalar with the same locale, errors and output', async () => {
    const Answer = {
      example: true,
      parse: (text, { locale }) =>
        text === (locale === 'de-DE' ? 'ja' : 'yes')
          ? { ok: true, value: true }
          : { ok: false, code: 'notYes', params: {} },
      format: (_, { locale }) => (locale === 'de-DE' ? 'ja' : 'yes'),
    };
    const schema = schemaOf(
      'scalar Answer type Query { f(a: Answer = "yes"): [Answer] }',
      { scalars: { Answer }, resources: { de: { validation: { notYes: 'Sagen Sie {{example}}.' } } } },
      { Query: { f: (_, { a }) => [a] } },
    );
    expect(await execute(schema, '{ a: f(a: "ja") b: f c: f(a: " ") }')).toEqual({
      data: { a: ['ja'], b: ['ja'], c: [null] },
    });
    expect((await execute(schema, '{ f(a: "yes") }')).errors[0].extensions.validation).toEqual({
      a: ['Sagen Sie ja.'],
    });
  });
});

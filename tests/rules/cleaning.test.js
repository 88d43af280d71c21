// Text is cleaned before any rule sees it, on the server and in a form alike.
import { localizedPhone } from 'graphql-localized-input/phone';
import { localizedTime } from 'graphql-localized-input/time';
import { execute, field, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';
import { aliases } from '../support/wrappers.js';

test.each([
  ['normalize: true', '１００－０００１\u200f', '100-0001'],
  ['trim: true', '\u200b a b\n', 'a b'],
  ['blankAsNull: true', ' \u200f', null],
  ['remove: " -"', 'DE89 3704-0044', 'DE8937040044'],
  ['case: "upper"', 'sw1a i', 'SW1A I'],
  ['case: "lower", trim: true', ' A@B.DE ', 'a@b.de'],
])('%s makes %j into %j', async (args, x, value) => {
  expect((await field(`x: String @localized(${args})`).send({ x }, 'tr-TR')).got).toEqual({ x: value });
});

test('each item of a list is cleaned before the list is checked', async () => {
  const { send } = field('x: [String] @localized(trim: true, blankAsNull: true) @constraint(uniqueItems: true)');
  expect((await send({ x: [' a', '', 'b '] })).got).toEqual({ x: ['a', null, 'b'] });
  expect((await send({ x: [' a', 'a '] })).codes).toEqual(['x uniqueItems']);
});

test.each([
  ['x: String @constraint(format: "email")', '', undefined],
  ['x: String @constraint(format: "email")', 'a@example.com ', undefined],
  ['x: String @constraint(maxLength: 1)', ' a ', undefined],
  ['x: String @constraint(minLength: 2)', ' a ', ['x minLength']],
  ['x: String @constraint(required: true, minLength: 2)', ' ', ['x required']],
  ['x: String @constraint(notNull: true)', '', ['x notNull']],
  ['x: String! @constraint(required: true)', ' ', ['x required']],
  ['x: [String!]', [' '], ['x.0 required']],
])('with trim and blankAsNull, %s given %j has the issues %j', async (args, x, codes) => {
  expect((await field(`${args} @localized(trim: true, blankAsNull: true)`).send({ x })).codes).toEqual(codes);
});

test('rules on siblings see cleaned text', async () => {
  const { send } = field(`a: String @localized(trim: true), b: String @constraint(sameAs: "a")
    c: String @localized(remove: "."), n: Decimal @localized(currencyField: "c")`);
  expect((await send({ a: ' x ', b: 'x', c: 'E.U.R.', n: '5 €' })).codes).toBeUndefined();
});

describe('what is inherited', () => {
  const types = `input Inner { name: String, id: ID, password: String @localized(trim: false) }
    input Outer @localized(trim: true) { inner: Inner, raw: Inner @localized(trim: false) }`;
  const inner = { name: ' a ', id: ' a ', password: ' a ' };
  const trimmed = { ...inner, name: 'a' };

  test("a type's directive reaches each String below it, unless that opts out, and no ID", async () => {
    const { got } = await field('outer: Outer, inner: Inner', { types }).send({ outer: { inner, raw: inner }, inner });
    expect(got).toEqual({ outer: { inner: trimmed, raw: inner }, inner });
  });

  test("an argument's directive does so too", async () => {
    expect((await field('inner: Inner @localized(trim: true)', { types }).send({ inner })).got).toEqual({
      inner: trimmed,
    });
  });

  test('the option text reaches the whole schema', async () => {
    const { send } = field('inner: Inner, s: String', { types, text: { trim: true } });
    expect((await send({ inner, s: ' a ' })).got).toEqual({ inner: trimmed, s: 'a' });
  });

  test('an ID is cleaned by its own directive', async () => {
    expect((await field('id: ID @localized(trim: true)').send({ id: ' a ' })).got).toEqual({ id: 'a' });
  });
});

test('cleaning a variable for many aliases is bounded', async () => {
  const schema = schemaOf('type Query { f(s: String): Int }', { text: { normalize: true } });
  const source = `query ($s: String) { ${aliases(50, 'f(s: $s)')} }`;
  expect(codesOf(await execute(schema, source, { variables: { s: 'a'.repeat(100_000) } }))).toContain(' tooManyValues');
});

describe('a country', () => {
  const { send } = field(
    `country: String, zip: String @constraint(format: "postalCode") @localized(countryField: "country")
     phone: Phone @localized(countryField: "country")`,
    { types: 'scalar Phone', scalars: { Phone: localizedPhone } },
  );

  test('comes from its field, and never from the locale', async () => {
    expect((await send({ country: 'gb', zip: 'SW1A 1AA', phone: '020 7946 0958' }, 'en-US')).got).toEqual({
      country: 'gb',
      zip: 'SW1A 1AA',
      phone: '+442079460958',
    });
  });

  test.each([
    [{ country: 'FR', zip: 'ZZZ' }, ['zip format']],
    [{ country: 'AO', zip: 'A1 2B' }, undefined],
    [{ zip: '10115' }, ['zip missingCountry']],
    [{ phone: '030 123456' }, ['phone missingCountry']],
    [{ phone: '+49 30 123456' }, undefined],
    [{ country: 'Germany', zip: '10115', phone: '030 123456' }, ['country unknownCountry']],
    [{ country: '', zip: '10115' }, ['country unknownCountry']],
    [{ country: '' }, undefined],
  ])('in %j gives the issues %j', async (values, codes) => {
    expect((await send(values)).codes).toEqual(codes);
  });

  test('can be fixed', async () => {
    const fixed = field('zip: String @constraint(format: "postalCode") @localized(country: "jp")');
    expect([(await fixed.send({ zip: '100-0001' })).codes, (await fixed.send({ zip: '10115' })).codes]).toEqual([
      undefined,
      ['zip format'],
    ]);
  });

  test('that has the format country is reported once', async () => {
    const own = field(`c: String @constraint(format: "country")
      zip: String @constraint(format: "postalCode") @localized(countryField: "c")`);
    expect((await own.send({ c: 'XY', zip: '10115' })).codes).toEqual(['c format']);
  });
});

test('a format is told its siblings as they are read, the locale and the country', async () => {
  const seen = [];
  const formats = { look: (_, __, { parent, locale, country }) => seen.push({ ...parent, locale, country }) };
  const { send } = field(
    `id: String @constraint(format: "look") @localized(countryField: "c"), c: String @localized(trim: true)
     n: LocalizedNumber, bad: Decimal, list: [Int]`,
    { formats },
  );
  await send({ id: 'a', c: ' at ', n: '1,5', bad: '?', list: [1] });
  expect(seen).toEqual([{ id: 'a', c: 'at', n: 1.5, locale: 'de-DE', country: 'AT' }]);
});

test("an application's format wins over a built-in one of its name", async () => {
  const { send } = field('zip: String @constraint(format: "postalCode")', {
    formats: { postalCode: (text) => text === '?' },
  });
  expect((await send({ zip: '?' })).codes).toBeUndefined();
});

describe('a window over midnight', () => {
  const options = { types: 'scalar Time', scalars: { Time: localizedTime } };
  const { send } = field('at: Time @constraint(minTime: "22:00", maxTime: "06:00")', options);

  test.each(['22:00', '23:59', '00:00', '06:00'])('holds %s', async (at) => {
    expect((await send({ at })).codes).toBeUndefined();
  });

  test.each(['06:01', '12:00', '21:59'])('does not hold %s', async (at) => {
    expect((await send({ at }, 'en-GB')).issues).toMatchObject([
      {
        code: 'minTime',
        params: { minTime: '22:00', maxTime: '06:00' },
        message: 'At: the time must be between 22:00 and 06:00.',
      },
    ]);
  });

  test('is not made of two directives', () => {
    expect(() => field('at: Time @constraint(minTime: "22:00") @constraint(maxTime: "06:00")', options)).toThrow(
      'No value can meet',
    );
  });
});

test.each([
  ['x: Int @localized(trim: true)', {}, 'applies to text, not to Int'],
  ['x: String @localized(case: "title")', {}, 'must be "upper" or "lower"'],
  ['x: I @localized(remove: " ")', { types: 'input I { s: String }' }, 'applies to text, not to I'],
  ['x: String @localized(country: "Germany")', {}, 'must be an ISO 3166 code'],
  ['x: String @localized(countryField: "c")', {}, 'countryField names "c"'],
  ['x: String @constraint(format: "postalCode")', {}, 'postalCode needs a country'],
  ['x: String', { text: { remove: ' ' } }, 'Option text.remove'],
])('%s with %j fails at start-up', (args, options, message) => {
  expect(() => field(args, options)).toThrow(message);
});

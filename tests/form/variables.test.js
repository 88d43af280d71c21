import { Decimal, describeInputs, Temporal } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedDateTime } from 'graphql-localized-input/time';
import { field, now } from '../support/execute.js';

const codesOf = (result) => result.issues?.map(({ path, code }) => `${path.join('.')} ${code}`);

describe('a form for an input type reads as the server does', () => {
  const PRICE = '{ price: Decimal @constraint(max: 2) }';

  test.each([
    ['its own locale', 'p: P', `input P @localized(locale: "de-DE") ${PRICE}`, '1,234', undefined],
    ['its own canonical', 'p: P', `input P @localized(locale: "de", canonical: false) ${PRICE}`, '1.234', 'max'],
    ["its argument's locale", 'p: P @localized(locale: "de-DE")', `input P ${PRICE}`, '1,234', undefined],
    [
      'its own, where its uses differ',
      'p: P, q: P @localized(locale: "en-US")',
      `input P @localized(locale: "de_DE") ${PRICE}`,
      '1,234',
      undefined,
    ],
    ["the request's, where its uses differ", 'p: P, q: P @localized(locale: "de")', `input P ${PRICE}`, '1,234', 'max'],
  ])('by %s', async (_, args, types, price, code) => {
    const { schema, send } = field(args, { types });
    const form = createForm(describeInputs(schema, { locale: 'en-US' }), 'P');
    expect(codesOf(form.check({ price }))).toEqual(code && [`price ${code}`]);
    expect((await send({ p: { price } }, 'en-US')).codes).toEqual(code && [`p.price ${code}`]);
  });

  test('by the locale of the type around it', () => {
    const { schema } = field('o: O', { types: `input O @localized(locale: "de") { p: [P], o: O } input P ${PRICE}` });
    expect(createForm(describeInputs(schema, { locale: 'en-US' }), 'P').check({ price: '1,234' })).toEqual({
      ok: true,
    });
  });
});

describe('a form judges the JSON that is sent', () => {
  class Inherits {
    get name() {
      return 'A';
    }
  }

  test.each([
    ['[String] @constraint(required: true)', ' ', undefined],
    ['Decimal', new Decimal('1.234'), 'a ambiguousNumber'],
    ['Decimal', new Decimal('1.5'), undefined],
    ['Decimal @localized(percent: true)', new Decimal('0.12'), 'a ambiguousNumber'],
    ['LocalizedNumber', new Decimal('1.5'), 'a numberSeparator'],
    ['LocalizedNumber', new Decimal('15'), undefined],
    ['LocalizedDate', new Temporal.PlainDate(2031, 3, 4), undefined],
    ['LocalizedDate', new Date('2031-03-04'), undefined],
    ['LocalizedDate', new Date('2031-03-04T10:00Z'), 'a dateWithTime'],
    ['String @constraint(maxLength: 10)', new Date(0), 'a maxLength'],
    ['String @constraint(required: true)', () => 'A', 'a required'],
    ['Named', new Inherits(), 'a.name required'],
    ['Named', { toJSON: () => ({ name: '' }) }, 'a.name required'],
  ])('%s: %p', async (type, a, issue) => {
    const { schema, send } = field(`a: ${type}`, { types: 'input Named { name: String @constraint(required: true) }' });
    const form = createForm(describeInputs(schema, { locale: 'de-DE' }), 'Query.f', { now });
    const server = await send(JSON.parse(JSON.stringify({ a })));
    expect([codesOf(form.check({ a })), server.codes]).toEqual([issue && [issue], issue && [issue]]);
  });

  test.each([
    ['LocalizedNumber', new Decimal('1.234'), 'a ambiguousNumber'],
    ['[LocalizedNumber]', [1, new Decimal('1.234')], 'a.1 ambiguousNumber'],
    ['LocalizedNumber @localized(percent: true)', new Decimal('1'), 'a ambiguousNumber'],
    ['Decimal @localized(canonical: false)', new Decimal('1.234'), 'a ambiguousNumber'],
    ['Decimal', 5n, 'a invalidNumber'],
    ['Float', NaN, 'a invalidFloat'],
  ])('%s refuses %p, which JSON would not bring to the server unchanged', (type, a, issue) => {
    const description = describeInputs(field(`a: ${type}`).schema, { locale: 'de-DE' });
    expect(codesOf(createForm(description, 'Query.f').check({ a }))).toEqual([issue]);
  });
});

test("a description holds the server's limit on values", async () => {
  const { schema, send } = field('a: [Decimal]', { limits: { values: 3 } });
  const values = { a: ['1', '2', '3', '4'] };
  const { issues } = createForm(describeInputs(schema, { locale: 'de-DE' }), 'Query.f').check(values);
  expect([issues, issues[0].code]).toEqual([(await send(values)).issues, 'tooManyValues']);
});

describe("a description holds the user's zone", () => {
  const scalars = { At: localizedDateTime };
  const { schema } = field('at: At @constraint(minDate: "now")', { types: 'scalar At', scalars });
  const codes = (options) => {
    const form = createForm(describeInputs(schema, options), 'Query.f', { scalars, now, controls: true });
    return codesOf(form.check({ at: '2026-12-21T12:00' }));
  };

  test('from its option, else from the context', () => {
    const context = { timeZone: 'Asia/Tokyo' };
    expect([codes({ context }), codes({ context, timeZone: 'America/Lima' })]).toEqual([['at minDate'], undefined]);
    expect(describeInputs(schema, { timeZone: 'asia/tokyo' })).toMatchObject({
      timeZone: 'UTC',
      userTimeZone: 'Asia/Tokyo',
    });
  });

  test('and none is assumed', () => {
    expect(codes({})).toEqual([expect.stringMatching(/^at .*Zone/)]);
    expect(() => codes({ timeZone: 'Mars/Base' })).toThrow('Unknown time zone "Mars/Base"');
  });
});

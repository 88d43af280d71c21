import { buildSchema } from 'graphql';
import { localizeSchema } from 'graphql-localized-input';
import { schemaOf } from '../support/execute.js';

test.each([
  ['String @constraint(pattern: "(")', 'no regular expression'],
  ['String @constraint(format: "emial")', 'Unknown format "emial". Use one of "email"'],
  ['String @constraint(rule: "gone")', 'Unknown rule "gone"'],
  ['String @constraint(min: 1)', 'min applies to numbers, not to String'],
  ['String @constraint(minItems: 1)', 'minItems applies to lists'],
  ['String @constraint(minLength: -1)', 'minLength must be a whole number'],
  ['String @constraint(minLength: 3, maxLength: 2)', 'No value can meet'],
  ['String @constraint(sameAs: "gone")', 'no sibling. Its siblings are: "other"'],
  ['String @constraint(requiredIf: "other")', 'requiredIf and equals go together'],
  ['String @constraint(requiredIf: "other", equals: ["many"])', 'can never equal "many"'],
  ['String @constraint(lessThan: "other")', 'cannot compare String'],
  ['String = "ab" @constraint(minLength: 3)', 'default "ab" is refused'],
  ['String @localized(currency: "EUR")', 'applies to Decimal and LocalizedNumber'],
  ['Int = "a" @constraint(min: 1)', 'default is no Int'],
  ['Int @constraint(pattern: "a")', 'pattern applies to text'],
  ['Decimal @constraint(min: 2) @constraint(max: 1)', 'No value can meet min 2 and max 1'],
  ['Decimal @constraint(multipleOf: 0)', 'greater than 0'],
  ['Decimal = "1,5"', 'write numbers as "1234.5"'],
  ['Decimal = ""', 'Write null'],
  ['Decimal = true', 'write numbers as "1234.5"'],
  ['Decimal = 0 @constraint(min: 1)', 'must be at least 1'],
  ['Decimal = "x" @localized(currencyField: "code"), code: String!', 'write numbers as "1234.5"'],
  ['Decimal @localized(currency: "EURO")', 'ISO 4217'],
  ['Decimal @localized(currencyField: "other")', 'no sibling that can hold a code'],
  ['Decimal @localized(currency: "EUR", percent: true)', 'only one of'],
  ['Decimal @localized(locale: "xx")', 'a tag that Intl knows'],
  ['Decimal @localized(minFractionDigits: 2)', 'output only'],
  ['LocalizedDate = "31.12.2025"', 'dates as "2030-12-31"'],
  ['LocalizedDate = "2025-02-30"', 'noSuchDay'],
  ['LocalizedDate = "2020-01-01" @constraint(minDate: "2021-01-01")', 'minDate'],
  ['LocalizedDate @constraint(minDate: "tomorrow")', 'is no date'],
  ['LocalizedDate @display(order: "first")', '@display(order:) must be a number'],
])('%s fails at start-up with its coordinate', (definition, fix) => {
  const asField = () => schemaOf(`input I { other: Int, x: ${definition} } type Query { f: Int }`);
  expect(asField).toThrow(/^I\.x: /);
  expect(asField).toThrow(fix);
  expect(() => schemaOf(`type Query { f(other: Int, x: ${definition}): Int }`)).toThrow(/^Query\.f\(x:\): /);
});

test.each([
  [
    'input I @constraint(atLeastOneOf: ["b"]) { a: Int } type Query { f: Int }',
    /^I: atLeastOneOf names the unknown "b"/,
  ],
  ['input I @constraint(min: 1) { a: Int } type Query { f: Int }', /^I: min cannot apply to an input object/],
  ['type Query { f: LocalizedNumber @localized(dateStyle: LONG) }', /^Query\.f: .* applies to LocalizedDate/],
  ['type Query { f: LocalizedDate @localized(dateStyle: SHORT) }', /^Query\.f: .* one of NUMERIC/],
  ['type Query { f: Int @multilingual }', /^Query\.f: @multilingual applies to String/],
  ['directive @d(n: Int @constraint(min: 1)) on FIELD type Query { f: Int }', /^@d\(n:\): /],
])('%s fails at start-up', (sdl, message) => {
  expect(() => schemaOf(sdl)).toThrow(message);
});

test.each([
  [{ defaultLocale: 'xx' }, /^Option defaultLocale: /],
  [{ defaultlocale: 'de' }, /^Option defaultlocale: .* no such option/],
  [{ timeZone: 'Mars/Olympus' }, /^Option timeZone: /],
  [{ locale: 'de' }, /^Option locale: Give a function/],
  [{ limits: { depth: 0 } }, /^Option limits.depth: /],
  [{ rules: { a: true } }, /^Option rules.a: /],
  [{ scalars: { Money: 'Decimal' } }, /^Money: .* Declare "scalar Money"/],
  [{ scalars: { Decimal: 'Money' } }, /^Decimal: .* \{ parse, format \}/],
])('the options %j fail at start-up', (options, message) => {
  expect(() => schemaOf('type Query { f: Int }', options)).toThrow(message);
});

test('a default that depends on the day or on a sibling is no mistake', () => {
  const args =
    'a: LocalizedDate = "2020-01-01" @constraint(minDate: "today"), b: Int = 1 @constraint(sameAs: "c"), c: Int';
  expect(() => schemaOf(`type Query { f(${args}): Int }`)).not.toThrow();
});

test('a schema is localized once', () => {
  expect(() => localizeSchema(localizeSchema(buildSchema('type Query { f: Int }')))).toThrow('localized already');
});

describe('several mistakes', () => {
  const coordinatesOf = (sdl, options) => {
    try {
      return schemaOf(sdl, options);
    } catch ({ message }) {
      return Array.from(message.matchAll(/^- (\S+(?: \S+)?): /gm), ([, coordinate]) => coordinate).sort();
    }
  };

  test('in a schema are reported in one throw', () => {
    const sdl = `input I @constraint(atLeastOneOf: ["z"]) { a: Int @constraint(minLength: 1), b: Decimal = "x", c: Int @localized(percent: true) }
      type Query { f(i: I, s: String @constraint(pattern: "(")): Int, g: Int @multilingual }`;
    expect(coordinatesOf(sdl)).toEqual(['I', 'I.a', 'I.b', 'I.c', 'Query.f(s:)', 'Query.g']);
  });

  test('in the options are reported in one throw', () => {
    expect(coordinatesOf('type Query { a: Int }', { locales: [], limits: { depth: 0 }, now: 1 })).toEqual([
      'Option limits.depth',
      'Option locales',
      'Option now',
    ]);
  });

  test('that all follow from one are reported as that one', () => {
    const sdl = 'type Query { f(x: Decimal @localized(currency: "Euro") @constraint(currencyDigits: true)): Int }';
    expect(() => schemaOf(sdl)).toThrow(/^Query\.f\(x:\): @localized\(currency:\) must be [^\n]*$/);
  });
});

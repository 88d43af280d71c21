import { makeExecutableSchema } from '@graphql-tools/schema';
import { buildClientSchema, getIntrospectionQuery, introspectionFromSchema, printSchema } from 'graphql';
import {
  GraphQLConstraintDirective,
  GraphQLLocalizedDirective,
  localizeSchema,
  typeDefs,
} from 'graphql-localized-input';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { execute, schemaOf } from '../support/execute.js';

/** The descriptions that a client gets from introspection, by coordinate. */
async function described(sdl, options) {
  const schema = schemaOf(`scalar Time scalar DateTime ${sdl}`, {
    describeRules: true,
    scalars: { Time: localizedTime, DateTime: localizedDateTime },
    rules: { free: () => true },
    ...options,
  });
  const client = buildClientSchema((await execute(schema, getIntrospectionQuery())).data);
  const found = {};
  for (const type of Object.values(client.getTypeMap())) {
    found[type.name] = type.description;
    for (const { name, description, args = [] } of Object.values(type.getFields?.() ?? {})) {
      found[`${type.name}.${name}`] = description;
      for (const arg of args) found[`${type.name}.${name}(${arg.name}:)`] = arg.description;
    }
  }
  return found;
}

const CASES = [
  ['String @constraint(required: true)', 'Must be given, and must not be null or blank.'],
  ['String @constraint(notNull: true, notBlank: true)', 'May be omitted, but must not be null. Must not be blank.'],
  ['Boolean @constraint(accepted: true)', 'Must be given as true.'],
  ['String @constraint(requiredWith: ["s", "n"])', 'Required when `s` or `n` is filled or true.'],
  ['String @constraint(requiredIf: "s", equals: ["x", "y"])', 'Required when `s` is `"x"` or `"y"`.'],
  ['String @constraint(atLeastOneOf: ["a", "s", "n"])', 'At least one of `a`, `s` and `n` must be given.'],
  ['String @constraint(allOrNone: ["a", "s"])', 'Either all or none of `a` and `s` must be given.'],
  ['String @constraint(minLength: 1, maxLength: 5)', 'Must have at least 1 character. Must have at most 5 characters.'],
  ['String @constraint(startsWith: "a ", endsWith: "*")', 'Must start with `"a "`. Must end with `"*"`.'],
  ['String @constraint(contains: "@", notContains: "`")', 'Must contain `"@"`. Must not contain ``"`"``.'],
  ['String @constraint(pattern: "^\\\\d*_`")', 'Must match the regular expression `` ^\\d*_` ``.'],
  ['String @constraint(patternKey: "zip")', 'Must match the pattern `zip`, which depends on the locale.'],
  [
    '[String] @constraint(format: "iban", minItems: 1)',
    'Must have at least 1 item. Each item must have the format `iban`.',
  ],
  ['[Int] @constraint(maxItems: 3, uniqueItems: true)', 'Must have at most 3 items. No two items may be equal.'],
  ['[Line] @constraint(uniqueBy: ["sku", "size"])', 'No two items may have the same `sku` and `size`.'],
  ['Decimal @constraint(min: 0, max: 1e21)', 'Must be at least 0. Must be at most 1000000000000000000000.'],
  ['Float @constraint(exclusiveMin: -1, exclusiveMax: 1)', 'Must be greater than -1. Must be less than 1.'],
  ['Decimal @constraint(multipleOf: 5, integer: true)', 'Must be a multiple of 5. Must be a whole number.'],
  [
    'Decimal @constraint(maxFractionDigits: 2, maxDigits: 9)',
    'Must have at most 2 decimal places. Must have at most 9 digits.',
  ],
  ['Int @constraint(allowed: ["1", "2"])', 'Must be `1` or `2`.'],
  [
    'LocalizedDate @constraint(minDate: "1900-01-01", maxDate: "today-P18Y")',
    'Must be no earlier than 1900-01-01. Must be no later than 18 years before today.',
  ],
  ['DateTime @constraint(minDate: "now+P1MT1M")', 'Must be no earlier than 1 month and 1 minute after now.'],
  [
    'Time @constraint(minTime: "09:00", maxTime: "17:00")',
    'Must have a time of day no earlier than 09:00. Must have a time of day no later than 17:00.',
  ],
  [
    'Time @constraint(minTime: "22:00", maxTime: "06:00")',
    'Must have a time of day from 22:00 over midnight to 06:00.',
  ],
  ['String @constraint(sameAs: "s")', 'Must be the same as `s`.'],
  ['Int @constraint(lessThan: "n", atMost: "n")', 'Must be less than `n`. Must be at most `n`.'],
  ['LocalizedDate @constraint(greaterThan: "d", atLeast: "d")', 'Must be later than `d`. Must be no earlier than `d`.'],
  ['String @constraint(rule: "free")', 'The server also checks the rule `free`.'],
  [
    'Decimal @localized(currency: "EUR") @constraint(currencyDigits: true)',
    'An amount of money in EUR. Must have no more decimal places than its currency has.',
  ],
  ['Decimal @localized(currencyField: "s")', 'An amount of money in the currency given in `s`.'],
  ['Decimal @localized(money: true)', 'An amount of money in the currency that the server sets for the request.'],
  [
    'Decimal @localized(percent: true)',
    'A percentage: the text `"12%"` is the number 0.12, and any rules apply to that number.',
  ],
  ['Decimal @localized(locale: "de-CH")', "Text is read in the locale de-CH, whatever the request's locale is."],
  ['Decimal @localized(locale: "canonical")', 'Numbers and dates must be canonical text or ISO 8601, in every locale.'],
  [
    'Decimal @localized(canonical: false)',
    'Numbers in text are read only as the locale writes them, not as canonical text.',
  ],
  ['LocalizedDate @localized(fourDigitYear: true)', 'The year must have four digits.'],
  ['DateTime @localized(timeZone: "Asia/Tokyo")', 'Times are read in the time zone Asia/Tokyo.'],
  ['DateTime @localized(timeZoneField: "s")', 'Times are read in the time zone given in `s`.'],
  ['String @localized(country: "de")', 'Belongs to the country DE.'],
  ['String @localized(countryField: "s")', 'Belongs to the country given in `s`.'],
  [
    'String @localized(normalize: true, remove: " -", case: "upper", trim: true)',
    'Text is normalized, stripped of the characters `" -"`, put in upper case and trimmed before it is checked.',
  ],
  ['String @localized(blankAsNull: true)', 'Blank text counts as null.'],
  ['String! @localized(blankAsNull: true)', 'Blank text is refused.'],
  ['Line @localized(trim: true)', 'Text in its fields is trimmed before it is checked.'],
  ['Int @constraint(min: 1, message: "a") @constraint(min: 1, message: "b")', 'Must be at least 1.'],
  ['String @constraint(required: false, invalidMessage: "a", requiredMessage: "b")', null],
];

test.each(CASES)('describes %s', async (declaration, expected) => {
  const found = await described(
    `input Line { sku: ID, size: Int } type Query { f(a: ${declaration}, s: String, n: Int, d: LocalizedDate): Int }`,
    { currency: () => 'EUR' },
  );
  expect(found['Query.f(a:)']).toBe(expected);
});

test('the cases cover every argument that bears on input', () => {
  const names = [...GraphQLConstraintDirective.args, ...GraphQLLocalizedDirective.args].map(({ name }) => name);
  const untested = names.filter((name) => !CASES.some(([declaration]) => new RegExp(`\\b${name}:`).test(declaration)));
  expect(untested).toEqual(['errorMessage', 'uniqueTypeName', 'minFractionDigits', 'dateStyle']);
});

test("keeps the application's description first, on arguments, fields and types", async () => {
  const found = await described(`
    "How to reach us." input Contact @constraint(atLeastOneOf: ["a", "b"]) { "Short." a: String @constraint(maxLength: 2), "Free." b: String }
    type Query { "Finds." f("How many." n: Int @constraint(min: 1), c: Contact): Int }`);
  expect(found).toMatchObject({
    Contact: 'How to reach us.\n\nAt least one of `a` and `b` must be given.',
    'Contact.a': 'Short.\n\nMust have at most 2 characters.',
    'Contact.b': 'Free.',
    'Query.f': 'Finds.',
    'Query.f(n:)': 'How many.\n\nMust be at least 1.',
  });
});

test('names an inherited currency only if all uses of the type agree on it', async () => {
  const price = 'price: Decimal @localized(money: true)';
  const found = await described(`
    input Line { ${price}, parts: [Line] } input Part { ${price} } input Shared { ${price}, part: Part }
    input Order @localized(currencyField: "currency") { currency: String, ${price}, lines: [Line], shared: Shared }
    type Query { f(order: Order, shared: Shared @localized(currency: "JPY")): Int }`);
  expect(found).toMatchObject({
    Order: 'Amounts of money are in the currency given in `currency`, unless they state another.',
    'Order.price': 'An amount of money in the currency given in `currency`.',
    'Line.price': 'An amount of money in the currency given in `Order.currency`.',
    'Shared.price': 'An amount of money in the currency of the input that holds it.',
    'Part.price': 'An amount of money in the currency of the input that holds it.',
    'Query.f(shared:)': 'Its amounts of money are in JPY, unless they state another.',
  });
});

test('describes the option text on each String that it reaches', async () => {
  const found = await described(
    `input Raw { a: String } input Plain { a: String, id: ID, password: String @localized(trim: false) }
     type Query { f(raw: Raw @localized(trim: false), plain: Plain): Int }`,
    { text: { trim: true } },
  );
  expect(found).toMatchObject({
    'Plain.a': 'Text is trimmed before it is checked.',
    'Plain.id': null,
    'Plain.password': null,
    'Raw.a': null,
  });
});

test('describes annotations, and the rules of operands on the field that holds them', async () => {
  const found = await described(
    `input Ops { set: Decimal, equals: Decimal, multiply: Decimal } input Update { price: Ops, weight: Float }
     type Query { f(update: Update): Int }`,
    {
      operators: { Ops: ['set', 'equals'] },
      annotations: {
        'Update.price': { constraint: { notNull: true, min: 0 }, localized: { currency: 'EUR' } },
        'Update.weight': { scalar: 'Decimal', constraint: { max: 30 } },
      },
    },
  );
  expect(found).toMatchObject({
    'Update.price':
      'May be omitted, but must not be null.\n\n' +
      'For `set` and `equals`: An amount of money in EUR. May be omitted, but must not be null. Must be at least 0.',
    'Update.weight': 'Must be at most 30.',
    'Ops.set': null,
  });
});

test("describes the rules of scalars and interfaces, and a field's locale where it matters", async () => {
  const found = await described(`
    extend scalar Decimal @constraint(maxDigits: 9)
    interface List { items(first: Int @constraint(min: 1)): Int }
    type A implements List { items(first: Int @constraint(max: 5)): Int }
    type B implements List { items(first: Int): Int }
    type Query { list: List, f(a: Decimal, n: Int): Int @localized(locale: "fr") }`);
  expect(found).toMatchObject({
    'List.items(first:)': 'Must be at least 1.',
    'A.items(first:)': 'Must be at least 1. Must be at most 5.',
    'Query.f(a:)': "Text is read in the locale fr, whatever the request's locale is. Must have at most 9 digits.",
    'Query.f(n:)': null,
  });
});

describe('the rest of the schema', () => {
  const sdl = `input In @constraint(allOrNone: ["a", "b"]) { a: Decimal = "1.5" @constraint(min: 1), b: Int @deprecated }
    type Query { f(in: In, n: Int = 3 @constraint(max: 5)): Int }`;
  const original = makeExecutableSchema({ typeDefs: [typeDefs, sdl] });

  test('differs in nothing but descriptions', () => {
    const bare = (options) => introspectionFromSchema(localizeSchema(original, options), { descriptions: false });
    expect(bare({ describeRules: true })).toEqual(bare({}));
  });

  test('is unchanged in the schema that was passed in', () => {
    const before = printSchema(original);
    localizeSchema(original, { describeRules: true });
    expect(printSchema(original)).toBe(before);
  });

  test('has no sentences unless they are asked for', () => {
    expect(printSchema(localizeSchema(original))).not.toContain('Must be');
  });
});

test('refuses an option that is no boolean', () => {
  expect(() => schemaOf('type Query { f: Int }', { describeRules: 'yes' })).toThrow('Option describeRules');
});

test('leaves the report of a wrong rule as it is', () => {
  const sdl = 'type Query { f(a: Int @constraint(requiredIf: "b", equals: ["1"])): Int }';
  expect(() => schemaOf(sdl, { describeRules: true })).toThrow('Query.f(a:): requiredIf names "b"');
});

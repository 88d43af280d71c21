// Provokes every issue that the library can give, through real operations.
import { parse } from 'graphql';
import { execute } from 'graphql-localized-input/execute';
import { localizedPhone } from 'graphql-localized-input/phone';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { schemaOf } from '../support/execute.js';

const TYPES = `scalar Time scalar DateTime scalar Phone scalar Odd enum Size { S }
  input Item { n: Int, item: Item } input Choice @oneOf { a: Int, b: Int }`;
const OPTIONS = {
  scalars: { Time: localizedTime, DateTime: localizedDateTime, Phone: localizedPhone },
  resources: { en: { validation: { zip: '^\\d+$' } } },
  limits: { depth: 2, values: 50 },
};
const RESOLVERS = { Odd: { __parseValue: () => undefined } };

/** Each row has the type and the directives of the argument `a`, the values to send, and what differs from the rest. */
const ROWS = [
  ['String @constraint(required: true, notNull: true, requiredWith: ["s"], requiredIf: "s", equals: ["x"])', [null]],
  ['String @constraint(atLeastOneOf: ["a", "none"], allOrNone: ["a", "s"])', [null]],
  [
    'String @constraint(notBlank: true, minLength: 2, startsWith: "a", endsWith: "a", contains: "a", notContains: " ")',
    [' '],
  ],
  ['String @constraint(pattern: "^a", patternKey: "zip", format: "email", allowed: ["a"], sameAs: "s")', ['b']],
  ['String @constraint(maxLength: 1)', ['ab', 1]],
  ['Boolean @constraint(accepted: true)', [false, 'x']],
  ['Decimal @constraint(min: 1, max: 5, exclusiveMin: 1, exclusiveMax: 5, multipleOf: 2, integer: true)', [0.5, 9]],
  [
    'Decimal @constraint(maxFractionDigits: 1, maxDigits: 2, currencyDigits: true) @localized(currency: "EUR")',
    [1.2345, '£1'],
  ],
  ['Int @constraint(lessThan: "n", greaterThan: "n", atMost: "n", atLeast: "n")', [0, 2, 'x', '1', 2 ** 40]],
  ['Float', ['x']],
  ['Size', ['x']],
  ['Odd', ['x']],
  ['Choice', [{}]],
  ['Item', [1, { x: 1 }, { item: { item: {} } }]],
  ['[Item] @constraint(minItems: 1, maxItems: 1, uniqueItems: true, uniqueBy: ["n"])', [[], [{ n: 1 }, { n: 1 }]]],
  ['[Decimal]', [Array(60).fill(1)]],
  [
    'Decimal',
    [
      '?',
      '1,5',
      '--1',
      '1-2',
      '1/2',
      '1:30',
      '5 million',
      '1e99999',
      '1٢',
      '1\u00ad2',
      'Infinity',
      '0x1F',
      '$1',
      '1%',
      2 ** 60,
      '1'.repeat(300),
    ],
  ],
  ['Decimal', ['1.234'], { locale: 'de-DE' }],
  ['LocalizedNumber', ['0.12345678901234567891']],
  ['LocalizedNumber', ['1.5'], { locale: 'xx' }],
  [
    'LocalizedDate @constraint(minDate: "2020-01-01", maxDate: "today") @localized(fourDigitYear: true)',
    [
      '2019-01-01',
      '2099-01-01',
      '?',
      '3/4/25',
      '3/4/202',
      'March 4',
      'March 2025',
      'Foo 4, 2025',
      '13/13/2025',
      '4/31/2025',
      'Monday, March 4, 2025',
      '3/4/2025 2:30 PM',
      '3/4/2025 - 3/5/2025',
      '030425',
    ],
  ],
  ['LocalizedDate', ['2025.03.04'], { locale: 'lv-LV' }],
  ['LocalizedDate', ['4/3/1446'], { locale: 'ar-EG' }],
  ['LocalizedDate', ['令和1年1月1日'], { locale: 'ja-JP' }],
  [
    'Time @constraint(minTime: "09:00", maxTime: "17:00")',
    [
      '8:00 AM',
      '8:00 PM',
      '?',
      '2:30',
      '14:3',
      '14:60',
      '14:00 AM',
      'around 2 PM',
      '2 PM - 3 PM',
      '3/4/2025 2:30 PM',
      '2:30 PM UTC',
      'half past two',
    ],
  ],
  ['Time @constraint(minTime: "22:00", maxTime: "06:00")', ['12:00 PM']],
  ['Time', ['saa 2 asubuhi'], { locale: 'sw-KE' }],
  [
    'DateTime',
    ['3/4/2025', '3/9/2025 2:30 AM', '11/2/2025 1:30 AM', '3/4/2025 2:30 PM IST', '7/4/2025 2:30 PM EST'],
    { timeZone: 'America/New_York' },
  ],
  ['DateTime', ['3/4/2025 2:30 PM']],
  ['Decimal @localized(currencyField: "s")', [1]],
  ['DateTime @localized(timeZoneField: "s")', ['3/4/2025 2:30 PM']],
  ['String @localized(countryField: "s")', ['1']],
  ['String @localized(countryField: "none") @constraint(format: "postalCode")', ['1']],
  ['Phone', ['x', '030 123456', '+1 212', '+1 212 555 01234567', '+1 111 111 1111', '+1 212 555 0123 ext. 4']],
];

export async function everyIssue() {
  const fields = ROWS.map(([declaration], at) => `f${at}(a: ${declaration}, s: String, n: Int, none: String): Int`);
  // A plain field's wrong types are reported by `/execute`, as they are by the plugins.
  const schema = schemaOf(`${TYPES} type Query { ${fields.join('\n')} }`, OPTIONS, RESOLVERS);
  const issues = [];
  for (const [at, [declaration, values, context]] of ROWS.entries()) {
    const document = parse(`query ($a: ${declaration.split(' ')[0]}) { f${at}(a: $a, s: "x", n: 1) }`);
    for (const a of values) {
      const contextValue = { locale: 'en-US', ...context };
      const { errors } = await execute({ schema, document, variableValues: { a }, contextValue });
      issues.push(...(errors?.[0].extensions.issues ?? []));
    }
  }
  return issues;
}

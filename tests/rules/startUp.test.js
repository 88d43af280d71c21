import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { watchWarnings } from '../messages/instances.js';
import { field } from '../support/execute.js';

const warnings = watchWarnings();

test.each([
  ['String @constraint(accepted: true)', 'accepted applies to a Boolean, not to String'],
  ['[Boolean] @constraint(accepted: true)', 'accepted applies to one Boolean'],
  ['Int @constraint(notBlank: true)', 'notBlank applies to text'],
  ['Decimal @constraint(currencyDigits: true)', 'currencyDigits needs a currency'],
  ['Size @constraint(allowed: ["M"])', 'can never equal "M". Use one of "S", "L"'],
  ['Decimal @constraint(allowed: ["1,5"])', 'can never equal "1,5"'],
  ['LocalizedDate @constraint(allowed: ["4.3.2031"])', 'Write it as ISO 8601 does'],
  ['Box @constraint(allowed: ["a"])', 'Name a scalar or an enum'],
  ['String @constraint(allowed: [])', 'allowed must be a list of strings that is not empty'],
  ['Size = S @constraint(allowed: ["L"])', 'Its default "S" is refused (allowed). X: choose one of these: L.'],
  ['Int = null @constraint(notNull: true)', 'Its default null is refused (notNull)'],
  [String.raw`String @constraint(pattern: "\\p{L}(")`, 'pattern is no regular expression'],
])('%s does not start', (type, problem) => {
  const start = () => field(`x: ${type}`, { types: 'enum Size { S L } input Box { a: Int }' });
  expect(start).toThrow('Query.f(x:): ');
  expect(start).toThrow(problem);
});

test.each([
  [
    'x: Contact = {}',
    { types: 'input Contact @constraint(atLeastOneOf: ["a", "b"]) { a: Int, b: Int }' },
    /^Query\.f\(x:\): Its default {} is refused \(atLeastOneOf\)/,
  ],
  [
    'y: Both = { a: 1 } @constraint(allOrNone: ["a", "b"])',
    { types: 'input Both { a: Int, b: Int }' },
    /^Query\.f\(y:\): Its default {"a":1} is refused \(allOrNone\)/,
  ],
  [
    'x: String @constraint(patternKey: "zip")',
    { resources: { fr: { validation: { zip: '[' } } } },
    /^Catalog fr\/validation: The pattern "zip" does not compile/,
  ],
  ['x: Int', { dynamicRules: { 'Query.f.x': { min: 1 } } }, /^Option dynamicRules: Give a function/],
  ...['required: true', 'accepted: true', 'requiredWith: "b"', 'requiredIf: "b", equals: "true"', 'sameAs: "b"'].map(
    (rule) => [
      'x: By',
      { types: `input By @oneOf { a: Boolean @constraint(${rule}), b: Boolean }` },
      new RegExp(`^By\\.a: ${rule.split(':')[0]} makes some choice of the @oneOf input By fail`),
    ],
  ),
  ['x: By', { types: 'input By @oneOf @constraint(allOrNone: ["a", "b"]) { a: Int, b: Int }' }, /^By: allOrNone makes/],
])('%s with %j starts with a warning', (args, options, warning) => {
  field(args, options);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('rules that a @oneOf input can meet give no warning', () => {
  field('x: Pick', {
    types: `input Two { a: Int, b: Int }
      input Pick @oneOf { a: String @constraint(notBlank: true), two: Two @constraint(allOrNone: ["a", "b"]) }`,
  });
  expect(warnings).toEqual([]);
});

test.each([
  [String.raw`pattern: "^[\\w-.\\p{L}]+$"`, {}],
  ['patternKey: "name"', { resources: { de: { validation: { name: String.raw`^[\w-.\p{L}]+$` } } } }],
])('%s, which is no valid Unicode pattern, is compiled without that flag', async (rule, options) => {
  const { schema, send } = field(`x: String @constraint(${rule})`, options);
  const form = createForm(describeInputs(schema, { locale: 'de-DE' }), 'Query.f');
  expect(warnings).not.toEqual([]);
  expect([(await send({ x: 'a-{' })).got, form.check({ x: 'a-{' }).ok]).toEqual([{ x: 'a-{' }, true]);
  expect([(await send({ x: 'ü' })).got, form.check({ x: 'ü' }).ok]).toEqual([undefined, false]);
  expect(warnings.at(-1)).toContain('compiled without the u flag');
});

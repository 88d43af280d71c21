import { readFileSync } from 'node:fs';
import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import ICU from 'i18next-icu';
import { BUNDLED } from '../../src/messages/bundled.js';
import { field } from '../support/execute.js';
import { withResources } from './instances.js';

const visible = (message) => message.replaceAll('\u2068', '<').replaceAll('\u2069', '>');
const first = ({ issues }) => visible(issues[0].message);

describe.each(['ar-EG', 'he', 'fa', 'ur'])('in %s, on the server and in a form', (locale) => {
  test.each([
    ['String @constraint(startsWith: "+20")', '1', '<+20>'],
    ['String @constraint(endsWith: "@example.com")', '1', '<@example.com>'],
    ['Day @constraint(minDate: "2031-03-04", message: "{{label}} {{minDate}}")', '2030-01-01', /^<X> <[^<>]+>$/],
    ['String @constraint(maxLength: 1, message: "{{label}} {{value}}")', '2031-03-04', '<X> <2031-03-04>'],
    ['String @constraint(maxLength: 1, message: "{{label}} {{value}}!")', '\u2069a\u2067b', '<X> <ab>!'],
    ['String @constraint(allowed: ["a", "b"])', 'c', /<a>[^<>]+<b>/],
  ])('%s isolates its values', async (type, x, shown) => {
    const { schema, send } = field(`x: ${type}`, { types: 'scalar Day' });
    const message = first(await send({ x }, locale));
    expect(message).toMatch(shown);
    expect(message).toContain('<X>');
    expect(first(createForm(describeInputs(schema, { locale }), 'Query.f').check({ x }))).toBe(message);
  });
});

test('the language of the message decides, for lists too', async () => {
  const args = 'a: Int @constraint(atLeastOneOf: ["a", "b"]), b: Int';
  const english = 'Fill in at least one of these: A or B.';
  for (const [context, options, message] of [
    [{ locale: 'ar-EG', language: 'en' }, {}, english],
    [{ locale: 'syr' }, {}, english],
    [{ locale: 'yo' }, { defaultLocale: 'he' }, /<A> או <B>/],
  ]) {
    const { schema, send } = field(args, options);
    expect(first(await send({}, context))).toMatch(message);
    expect(first(createForm(describeInputs(schema, { context }), 'Query.f').check({}))).toMatch(message);
  }
});

test.each([
  ['{{label}} {{- min}} {{value}}', '<X> <1,000> <-5>'],
  ['{{label, lower}} {{min, number(useGrouping: false)}} {{label}}', '<x> <1000> <X>'],
  ['$t(inner) {{min}}', '<X>! <1,000>'],
  ['$t(by_{{label}}) {{min}}', 'Found <1,000>'],
  ['$t(deep) {{label}}', 'Some <X>'],
])("the application's %s", async (min, message) => {
  const validation = {
    min,
    inner: '{{label}}!',
    by_X: 'Found',
    deep: '$t(n, { "count": {{value}} })',
    n_other: 'Some',
  };
  const i18n = withResources({ he: { validation } });
  i18n.services.formatter.add('lower', (text) => text.toLowerCase());
  const { send } = field('x: Int @constraint(min: 1000)', { i18n });
  expect(first(await send({ x: -5 }, { locale: 'en-US', language: 'he' }))).toBe(message);
  expect(i18n.t('validation:inner', { lng: 'he', label: 'Y' })).toBe('Y!');
});

test("the application's ICU message", async () => {
  const i18n = withResources(
    { he: { validation: { min: '{label} {min} {value, select, 1 {one} other {?}}' } } },
    {},
    ICU,
  );
  const { send } = field('x: Int @constraint(min: 2)', { i18n });
  expect(first(await send({ x: 1 }, 'he'))).toBe('<X> <2> one');
});

test.each([
  ['he', 'he', 'rtl', true],
  ['syr', 'en', 'rtl', false],
  ['yo', 'ar', 'ltr', true],
])('a stored description for %s, with messages in %s', (language, shown, dir, isolated) => {
  const stored = JSON.parse(readFileSync('tests/fixtures/description-v1.json', 'utf8'));
  const form = createForm({ ...stored, language, dir, messages: BUNDLED[shown] }, Object.keys(stored.arguments)[0]);
  expect(first(form.check({})).includes('<')).toBe(isolated);
});

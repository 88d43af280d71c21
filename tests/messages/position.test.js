import { checkTranslations, describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { field } from '../support/execute.js';

const resources = { en: { validation: { minLength: '[{{position}}]' } } };
const { schema, send } = field('rows: [Row], name: String @constraint(minLength: 2)', {
  types: 'input Row { name: String @constraint(minLength: 2), tags: [String] @constraint(minLength: 2) }',
  resources,
});

test.each([
  ['outside a list', { name: 'x' }, 'en', '[]'],
  ["in an item's field", { rows: [{}, { name: 'x' }] }, 'en', '[2]'],
  ['in the innermost list', { rows: [{ tags: ['ok', 'ok', 'x'] }] }, 'en', '[3]'],
  ['without grouping', { rows: [...Array(1233).fill({}), { name: 'x' }] }, 'de-DE', '[1234]'],
  ["in the locale's digits", { rows: [{ name: 'x' }] }, 'fa-IR', '[۱]'],
])('{{position}} %s', async (_, values, locale, message) => {
  const context = { locale, language: 'en' };
  expect((await send(values, context)).issues[0].message).toBe(message);
  expect(createForm(describeInputs(schema, { context }), 'Query.f').check(values).issues[0].message).toBe(message);
});

test('checkTranslations accepts {{position}}', async () => {
  expect(await checkTranslations(schema)).toEqual([]);
});

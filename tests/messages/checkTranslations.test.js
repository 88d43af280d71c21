import { checkTranslations } from 'graphql-localized-input';
import { field } from '../support/execute.js';

function problems(args, resources, options) {
  return checkTranslations(field(args, { resources }).schema, options).map(
    ({ language, problem, namespace, key, placeholder }) =>
      [language, problem, `${namespace}:${key}`, placeholder].filter(Boolean).join(' '),
  );
}

test('complete catalogs, literal texts and inherited texts are no problem', () => {
  const args =
    'price: Int @constraint(min: 1, message: "small") @constraint(max: 9, message: "Too big") @display(hint: "Net")';
  const resources = {
    en: { validation: { small: '{{label}} {{min}}' } },
    de: { validation: { small: '{{value}}', minLength: '{{minLength}}' }, labels: { 'Query.f.price': 'Preis' } },
    'de-CH': { labels: {} },
    fr: { validation: { small: 'Petit' }, labels: { price: 'Prix' } },
  };
  expect(problems(args, resources)).toEqual([]);
});

test('keys that the schema or another language has are missed', () => {
  const args = 'a: Int @constraint(min: 1, message: "tooSmall") @display(label: "Amount"), b: Int';
  const resources = {
    de: { validation: { emailTaken: 'Vergeben' }, labels: { Amount: 'Betrag', b: 'B' } },
    fr: { labels: {} },
  };
  expect(problems(args, resources)).toEqual([
    'de missingKey validation:tooSmall',
    'fr missingKey validation:tooSmall',
    'fr missingKey labels:Amount',
    'fr missingKey labels:Query.f.b',
    'fr missingKey validation:emailTaken',
  ]);
});

test('a language with no bundled messages misses all of them', () => {
  const missed = problems('a: Int', { eu: { validation: { min: '{{min}}' } } });
  expect(missed).toContain('eu missingKey validation:required');
  expect(missed).not.toContain('eu missingKey validation:min');
});

test("plural forms are held to each language's own", () => {
  const forms = { validation: { seats_one: '{{count}}', seats_other: '{{count}}' } };
  expect(problems('a: Int', { en: forms, ru: forms })).toEqual([
    'ru missingPlural validation:seats_few',
    'ru missingPlural validation:seats_many',
  ]);
});

test('placeholders that nothing fills, and patterns that do not compile, are listed', () => {
  const resources = {
    en: { validation: { small: '{{min}}', own: '{{limit}}', zip: '.' } },
    de: { validation: { small: '{{max}}', own: '{{grenze}}', required: '{{lable}}', zip: '(' } },
  };
  expect(
    problems('a: Int @constraint(min: 1, message: "small"), z: String @constraint(patternKey: "zip")', resources),
  ).toEqual([
    'de unknownPlaceholder validation:required lable',
    'de unknownPlaceholder validation:small max',
    'de invalidPattern validation:zip',
    'de unknownPlaceholder validation:own grenze',
  ]);
});

import { checkTranslations, describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import ICU from 'i18next-icu';
import { field } from '../support/execute.js';
import { withResources } from './instances.js';

const icu = (validation, tag = 'en') => withResources({ [tag]: { validation } }, {}, ICU);
const listed = (args, options) =>
  checkTranslations(field(args, options).schema).map(({ problem, key, placeholder }) =>
    [problem, key, placeholder].filter(Boolean).join(' '),
  );

/** The server's message, which a form must give too. */
async function messageOf(args, i18n, value, locale = 'en-US') {
  const { send, schema } = field(args, { i18n });
  const { validation } = await send({ x: value }, locale);
  const form = createForm(describeInputs(schema, { locale }), 'Query.f');
  expect(form.check({ x: value }).validation).toEqual(validation);
  expect(checkTranslations(schema)).toEqual([]);
  return validation.x[0];
}

describe('i18next-icu', () => {
  const plural = '{label}: {count, plural, =1 {one} other {# signs}}';

  test.each([
    ['x: Int @constraint(min: 1000)', { min: '{label} must be {min} or more.' }, 0, 'X must be 1,000 or more.'],
    ['x: Int @constraint(min: 1000)', { min: '{min}' }, 0, '1,000'],
    ['x: Int @constraint(min: 1000)', { min: 'From {min, number}' }, 0, 'From 1,000'],
    ['x: Decimal @localized(currency: "USD") @constraint(min: 5)', { min: '{value} < {min}' }, '$1', '$1 < $5.00'],
    ['x: String @constraint(minLength: 1)', { minLength: plural }, '', 'X: one'],
    ['x: String @constraint(minLength: 3)', { minLength: plural }, '', 'X: 3 signs'],
    ['x: String @constraint(maxLength: 1)', { maxLength: '{count, plural, other {{value}}}' }, "{'#", "{'#"],
    ['x: Int @constraint(min: 5)', { min: '{min, plural, one {# seat} other {# seats}}' }, 0, '5 seats'],
  ])('words %s from %j', async (args, validation, value, message) => {
    expect(await messageOf(args, icu(validation), value)).toBe(message);
  });

  test("chooses =1 whatever the locale's digits are, and under any spelling of the tag", async () => {
    const i18n = icu({ minLength: plural }, 'ar_EG');
    expect(await messageOf('x: String @constraint(minLength: 1)', i18n, '', 'ar-EG')).toBe('\u2068X\u2069: one');
  });

  test('has its placeholders checked', () => {
    const i18n = icu({ min: '{label} {limit}', max: 'At most {{max}}', required: 'Needed' });
    expect(listed('x: Int', { i18n }).sort()).toEqual([
      'unknownPlaceholder max {{max}}',
      'unknownPlaceholder min limit',
    ]);
  });
});

test("an instance's own prefix and suffix work", async () => {
  const options = { interpolation: { prefix: '${', suffix: '}' } };
  const i18n = withResources({ en: { validation: { min: '${label} from ${min}' } } }, options);
  expect(await messageOf('x: Int @constraint(min: 1)', i18n, 0)).toBe('X from 1');
});

test.each([
  ['From {min}', '{min}'],
  ['From {min, number}', '{min}'],
  ['From {limit}', '{limit}'],
  ['From %{min}', '%{min}'],
  ['From ${min}', '${min}'],
  ['From %(min)s', '%(min)s'],
  ['From __min__', '__min__'],
  ['The :attribute is small', ':attribute'],
  ['From :min', ':min'],
  ['Note:min, at 10:30 :smile {{min}} \\d{5} \\p{Lu}', undefined],
])("in %s another library's placeholder is %s", (min, placeholder) => {
  expect(listed('x: Int', { resources: { en: { validation: { min } } } })).toEqual(
    placeholder ? [`unknownPlaceholder min ${placeholder}`] : [],
  );
});

test.each([
  [{ translation: { price: 'Preis' } }, ['misplacedKey price']],
  [{ translation: { Query: { f: { price: 'Preis' } } } }, ['misplacedKey Query.f.price']],
  [{ translation: { validation: { min: 'Ab' } } }, ['misplacedKey min']],
  [{ translation: { min: 'Ab {{min}}', max: 'Max.' } }, ['misplacedKey min']],
  [{ validation: { de: { min: 'Ab' } } }, ['misplacedKey min']],
  [{ labels: { labels: { price: 'Preis' } } }, ['misplacedKey price']],
  [{ translation: { price: 'Preise' }, labels: { other: 'X' } }, []],
])('in %j the misplaced texts are %j', (de, problems) => {
  expect(listed('price: Int', { i18n: withResources({ de }) })).toEqual(problems);
});

test.each(['resources', 'i18n'])("formatters are not kept for each of a client's values in %s", async (option) => {
  const resources = {
    en: {
      validation: {
        min: '{{value}} is below $t(limit).',
        limit: '{{value}}/{{min, number(minimumFractionDigits: 1)}} {{min, number}}',
      },
    },
  };
  const { send } = field('x: Int @constraint(min: 1000)', {
    [option]: option === 'i18n' ? withResources(resources) : resources,
  });
  await send({ x: 0 }, 'en');
  const made = jest.spyOn(Intl, 'NumberFormat');
  try {
    for (const x of [1, 2, 3]) {
      expect((await send({ x }, 'en')).validation).toEqual({ x: [`${x} is below ${x}/1,000.0 1,000.`] });
    }
    expect(made).not.toHaveBeenCalled();
  } finally {
    made.mockRestore();
  }
});

test("a catalog's pattern may use Unicode properties", async () => {
  const resources = { de: { validation: { name: '^\\p{L}+$' } } };
  const { send } = field('x: String @constraint(patternKey: "name")', { resources });
  expect([(await send({ x: 'Müller' })).codes, (await send({ x: 'p{L}' })).codes]).toEqual([
    undefined,
    ['x patternKey'],
  ]);
});

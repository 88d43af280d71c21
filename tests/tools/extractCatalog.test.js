import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkTranslations, extractCatalog } from 'graphql-localized-input';
import { createInstance } from 'i18next';
import Backend from 'i18next-fs-backend';
import { execute, field, schemaOf } from '../support/execute.js';

const sdlWith = (more = '') => `
  enum Speed { NEXT_DAY, ECONOMY }
  input Order {
    unitPrice: Decimal @constraint(min: 1, message: "Too cheap: ask us.")
    tags: [String] @constraint(minItems: 5, message: "fewTags") @display(hint: "Comma separated")
    sku: String @constraint(format: "sku")
    email: String @constraint(rule: "free")
    speed: Speed @constraint(allowed: ["NEXT_DAY"])
    ${more}
  }
  type Query { order(input: Order): Int }`;
const OPTIONS = { formats: { sku: () => false }, rules: { free: () => false } };
const en = {
  labels: { email: 'E-mail' },
  validation: { fewTags_one: 'Give {{count}} tag.', fewTags_other: 'Give {{count}} tags.', soldOut: 'Sold out.' },
};

/** Stands in for a translator, by marking each text that has no mark yet. */
function translated(catalog) {
  const mark = ([key, text]) => [key, text.startsWith('PL ') ? text : `PL ${text}`];
  const markAll = (texts) => Object.fromEntries(Object.entries(texts).map(mark));
  return { labels: markAll(catalog.labels), validation: markAll(catalog.validation) };
}

const root = mkdtempSync(join(tmpdir(), 'catalogs-'));
afterAll(() => rmSync(root, { recursive: true }));

async function fromFiles(catalogs) {
  const folder = mkdtempSync(join(root, 'app-'));
  for (const [language, catalog] of Object.entries(catalogs)) {
    mkdirSync(join(folder, language));
    for (const [namespace, texts] of Object.entries(catalog)) {
      writeFileSync(
        join(folder, language, `${namespace}.json`),
        typeof texts === 'string' ? texts : JSON.stringify(texts),
      );
    }
  }
  const i18n = createInstance().use(Backend);
  await i18n.init({ backend: { loadPath: join(folder, '{{lng}}/{{ns}}.json') }, fallbackLng: 'en' });
  return { i18n };
}

describe.each([
  ['resources', (resources) => ({ resources })],
  ['i18next-fs-backend', fromFiles],
])("a translator's round trip through %s", (_, load) => {
  const start = async (catalogs, more) => schemaOf(sdlWith(more), { ...OPTIONS, ...(await load({ en, ...catalogs })) });
  const extract = (schema) => extractCatalog(schema, { language: 'pl' });
  const check = (schema) => checkTranslations(schema, { languages: ['pl'], strict: true });
  let extracted, pl;
  beforeAll(async () => {
    extracted = await extract(await start({}));
    pl = translated(extracted);
  });

  test("starts with every key, its source text and the language's plural forms", () => {
    expect(extracted).toEqual({
      labels: {
        'Order.unitPrice': 'Unit price',
        'Order.tags': 'Tags',
        'Comma separated': 'Comma separated',
        'Order.sku': 'Sku',
        email: 'E-mail',
        'Order.speed': 'Speed',
        'Speed.NEXT_DAY': 'Next day',
        'Speed.ECONOMY': 'Economy',
        'Query.order.input': 'Input',
      },
      validation: {
        'Too cheap: ask us.': 'Too cheap: ask us.',
        fewTags_one: 'Give {{count}} tag.',
        fewTags_few: 'Give {{count}} tags.',
        fewTags_many: 'Give {{count}} tags.',
        fewTags_other: 'Give {{count}} tags.',
        format_sku: '{{label}}: this is not in the expected format.',
        free: '{{label}}: this value is not valid.',
        soldOut: 'Sold out.',
      },
    });
  });

  test('fails the strict check before the translation, and passes it afterwards', async () => {
    expect(await check(await start({}))).toHaveLength(14);
    expect(await check(await start({ pl }))).toEqual([]);
  });

  test('shows the translations to users', async () => {
    const query = '{ order(input: { unitPrice: 0, tags: [], sku: "x", email: "x", speed: ECONOMY }) }';
    const { errors } = await execute(await start({ pl }), query, { context: { locale: 'pl-PL' } });
    expect(errors[0].extensions.validation).toEqual({
      'input.unitPrice': ['PL Too cheap: ask us.'],
      'input.tags': ['PL Give 5 tags.'],
      'input.sku': ['PL PL Sku: this is not in the expected format.'],
      'input.email': ['PL PL E-mail: this value is not valid.'],
      'input.speed': [expect.stringMatching(/^PL Speed.*PL Next day/)],
    });
  });

  test('fails the check once a field is added, and then extracts only that field anew', async () => {
    const schema = await start({ pl }, 'giftNote: String');
    expect(await check(schema)).toEqual([
      { language: 'pl', namespace: 'labels', problem: 'missingLabel', key: 'Order.giftNote' },
    ]);
    expect(await extract(schema)).toEqual({ ...pl, labels: { ...pl.labels, 'Order.giftNote': 'Gift note' } });
  });
});

const extracted = (args, options, asked) => extractCatalog(field(args, options).schema, asked);

test('keeps nested, unused and overriding texts, and completes a partial plural', async () => {
  const pl = {
    labels: { Query: { f: { a: 'Ilość' } }, gone: 'Stare' },
    validation: { min: 'Za mało', maxItems_one: 'Jeden', fewTags_one: 'Jeden tag' },
  };
  const { labels, validation } = await extracted(
    'a: Int',
    { resources: { pl, en: { validation: en.validation } } },
    { language: 'pl' },
  );
  expect(labels).toEqual({ 'Query.f.a': 'Ilość', gone: 'Stare' });
  expect(validation).toMatchObject({
    ...pl.validation,
    fewTags_few: 'Give {{count}} tags.',
    maxItems_few: expect.stringContaining('{{count}}'),
  });
});

test('takes the source text from the default language', async () => {
  const options = {
    defaultLocale: 'de-CH',
    resources: { de: { labels: { a: 'Menge' } }, en: { labels: { a: 'Amount' } } },
  };
  expect((await extracted('a: Int', options, { language: 'fr' })).labels).toEqual({ a: 'Menge' });
  expect((await extracted('a: Int', options)).labels).toEqual({ a: 'Menge' });
});

test("leaves a key with no source text empty, and never copies another country's pattern", async () => {
  const args = 'a: String @constraint(patternKey: "zip", message: "noZip")';
  const resources = { en: { validation: { zip: '^\\d{5}$' } }, 'pt-PT': { validation: { zip: '^\\d{4}-\\d{3}$' } } };
  expect((await extracted(args, { resources }, { language: 'pt-AO' })).validation).toEqual({ noZip: '', zip: '' });
  expect((await extracted(args, { resources }, { language: 'pt-PT' })).validation.zip).toBe('^\\d{4}-\\d{3}$');
});

test.each(['pl', 'ar', 'ja', 'pt-PT', 'fr'])(
  'adds the bundled messages of %s, which pass the check',
  async (language) => {
    const catalog = await extracted('a: Int', {}, { language, bundled: true });
    expect(catalog.validation).toMatchObject(JSON.parse(readFileSync(`locales/${language}.json`, 'utf8')));
    const { schema } = field('a: Int', { resources: { [language]: catalog } });
    expect(checkTranslations(schema, { languages: [language], strict: true })).toEqual([]);
  },
);

test('a language with no bundled messages gets all of them, with its own plural forms', async () => {
  const br = await extracted('a: Int', {}, { language: 'br' });
  expect(br.validation.minLength_two).toBe('{{label}} must have at least {{count}} characters.');
  expect(checkTranslations(field('a: Int', { resources: { br } }).schema, { strict: true })).toEqual([]);
});

test('passes the context to the option i18n', async () => {
  const tenant = await fromFiles({ pl: { labels: { a: 'Ilość' } } });
  const catalog = await extracted('a: Int', { i18n: (context) => context.i18n }, { language: 'pl', context: tenant });
  expect(catalog.labels).toEqual({ a: 'Ilość' });
});

test('refuses to replace a catalog that it cannot read', async () => {
  const options = await fromFiles({ pl: { labels: '{ "a": "Ilość", }' } });
  await expect(extracted('a: Int', options, { language: 'pl' })).rejects.toThrow('pl/labels cannot be read');
});

test('refuses an unknown language', async () => {
  await expect(extracted('a: Int', {}, { language: 'not a tag' })).rejects.toThrow(RangeError);
});

import { readdirSync, readFileSync } from 'node:fs';
import { BUNDLED } from '../../src/messages/bundled.js';

const languages = readdirSync('locales').map((file) => file.replace('.json', ''));
const catalog = (language) => JSON.parse(readFileSync(`locales/${language}.json`, 'utf8'));
const placeholders = (text) => [...new Set(text.match(/\{\{.*?\}\}/g))].sort();
const english = catalog('en');

/** Each key that a language must have, with the English text that it translates. */
function sourcesFor(language) {
  const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
  return Object.entries(english).flatMap(([key, text]) => {
    if (key.endsWith('_one')) return [];
    if (!key.endsWith('_other')) return [[key, text]];
    return pluralCategories.map((category) => [key.replace(/other$/, category), text]);
  });
}

/** Arabic says "two characters" with no digit, which is right only where a plural form stands for one number. */
function standsForOneNumber(language, key) {
  const rules = new Intl.PluralRules(language);
  const counts = Array.from({ length: 200 }, (_, count) => count);
  return counts.filter((count) => key.endsWith(`_${rules.select(count)}`)).length === 1;
}

test('at least 65 languages are bundled, one for each file', () => {
  expect(Object.keys(BUNDLED).sort()).toEqual([...languages].sort());
  expect(languages.length).toBeGreaterThanOrEqual(65);
});

describe.each(languages)('%s', (language) => {
  const texts = catalog(language);
  const sources = sourcesFor(language);

  test('has the English keys, with its own plural forms', () => {
    expect(Object.keys(texts).sort()).toEqual(sources.map(([key]) => key).sort());
  });

  test('has the placeholders of the English texts', () => {
    for (const [key, source] of sources) {
      const text = texts[key] + (standsForOneNumber(language, key) ? '{{count}}' : '');
      expect([key, placeholders(text)]).toEqual([key, placeholders(source)]);
    }
  });

  test('is translated', () => {
    const copied = sources.filter(([key, source]) => texts[key] === source);
    expect(language === 'en' ? [] : copied).toEqual([]);
  });
});

describe.each(languages)('the grammar of %s', (language) => {
  const texts = catalog(language);

  // In these languages a label can be part of a sentence, because the verbs beside it do not change with its number or
  // gender. Norwegian says "The field «…»". All others must set the label apart, with their kind of colon.
  if (!['da', 'en', 'id', 'ja', 'nb', 'sv', 'vi', 'zh-Hans', 'zh-Hant'].includes(language)) {
    test('makes no word agree with the label', () => {
      expect(Object.values(texts).filter((text) => /\{\{label\}\}(?!\s?[:․៖])/.test(text))).toEqual([]);
    });
  }

  test('puts no quotes around a list', () => {
    const lists = { requiredWith: 'other', skippedTime: 'choice' };
    const quoted = Object.entries(texts).filter(([key, text]) =>
      new RegExp(`\\p{Quotation_Mark}\\s?\\{\\{(${lists[key] ?? 'fields|allowed'})\\}\\}`, 'u').test(text),
    );
    expect(quoted).toEqual([]);
  });
});

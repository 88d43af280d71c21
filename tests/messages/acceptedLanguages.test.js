import { CatalogWording } from '../../src/messages/CatalogWording.js';
import { summaryOf } from '../../src/messages/report.js';
import { BUNDLED } from '../../src/messages/bundled.js';
import { withResources } from './instances.js';

const wordingOf = (language, accepted, instances = []) => new CatalogWording(language, instances, 'fr', accepted);

test.each([
  ['eu-ES', ['eu', 'es'], 'es'],
  ['eu-ES', [], 'fr'],
  ['eu', ['*', 'not a tag', 'yo', 'de', 'es'], 'de'],
  ['eu', ['en', 'es'], 'en'],
  ['de', ['es'], 'de'],
  ['gl', ['en'], 'es'],
])('%s, with %j accepted too, has its messages in %s', (language, accepted, expected) => {
  const wording = wordingOf(language, accepted);
  expect(wording.messageLanguage).toBe(expected);
  expect(summaryOf(wording)).toBe(BUNDLED[expected].summary);
});

test("the application's catalog in the request's language wins, and an accepted language fills its gaps", () => {
  const wording = wordingOf('eu-ES', ['es'], [withResources({ eu: { validation: { summary: 'Zuzendu.' } } })]);
  expect(summaryOf(wording)).toBe('Zuzendu.');
  expect(wording.language).toBe('eu-ES');
  expect(wording.template(['min'], undefined)).toBe(BUNDLED.es.min);
});

test.each([
  ['en', 'es'],
  [{ eu: ['it'], default: ['en'] }, 'it'],
])('with the fallbackLng %j, the messages are in %s', (fallbackLng, expected) => {
  expect(wordingOf('eu', ['es'], [withResources({}, { fallbackLng })]).messageLanguage).toBe(expected);
});

test.each([
  ['en', ['de']],
  ['eu', ['en', 'de']],
])('%s with %j takes no label from a language after that of its messages', (language, accepted) => {
  const i18n = withResources({ de: { labels: { price: 'Preis' } } });
  expect(wordingOf(language, accepted, [i18n]).display('price')).toBe('price');
});

test('a long list of accepted languages does not lengthen the search', () => {
  const many = Array.from({ length: 100 }, (_, index) => `yo-v${10000 + index}`);
  expect(wordingOf('eu', many).tiers).toEqual(wordingOf('eu', many.slice(0, 5)).tiers);
});

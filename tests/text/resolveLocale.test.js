import { formatNumber, parseDate, parseDecimal } from '../../src/text/index.js';
import { canonicalTag, listedLocale, resolveLocale } from '../../src/text/resolveLocale.js';
import { locales } from './locales.js';
import { serveRootData } from './runtimes.js';

const WITHOUT_DATA = ['az', 'bs'];

test('every locale that Node lists has real data', () => {
  const others = [...locales, 'vai-Latn'].filter((tag) => !WITHOUT_DATA.includes(tag.split('-')[0]));
  expect(others.filter((tag) => resolveLocale(tag) !== tag)).toEqual([]);
});

describe('a locale that the runtime lists with only root data', () => {
  let restore;
  beforeAll(() => (restore = serveRootData(WITHOUT_DATA)));
  afterAll(() => restore());

  test.each(['az', 'bs-BA', 'bs-Latn-BA-u-nu-latn'])('%s is listed, but unknown', (locale) => {
    expect(listedLocale(locale)).toBe(locale);
    expect(parseDecimal('12,500', { locale }).code).toBe('unknownLocale');
    expect(parseDate('04/03/2031', { locale }).code).toBe('unknownLocale');
    expect(() => formatNumber(1, { locale })).toThrow(RangeError);
  });
});

test.each([
  ['DE_de', 'de-DE', 'de-DE'],
  ['tlh-u-co-phonebk-nu-latn', 'tlh-u-nu-latn', undefined],
  ['canonical', undefined, undefined],
  ['*', undefined, undefined],
])('%s has the canonical form %s, and is listed as %s', (tag, canonical, listed) => {
  expect(canonicalTag(tag)).toBe(canonical);
  expect(listedLocale(tag)).toBe(listed);
});

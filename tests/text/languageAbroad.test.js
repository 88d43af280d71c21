import { formatDate, formatNumber } from 'graphql-localized-input/text';
import { outcomeOf } from './dateOutcome.js';
import { outcome } from './numberOutcome.js';

const LANGUAGES = 'en de pt ru zh ko ar fil tr'.split(' ');
const REGIONS = 'en-US en-GB en-AU pt-BR de-DE fr-FR de-CH es-MX ja-JP vi-VN sv-SE tr-TR he-IL'.split(' ');

/** Each pair that the runtime has no data for, with the two locales whose habits its people may follow. */
const pairs = LANGUAGES.flatMap((language) =>
  REGIONS.map((regional) => [language + regional.slice(-3), [language, regional]]),
).filter(([locale, [language]]) => Intl.NumberFormat(locale).resolvedOptions().locale === language);

describe.each(pairs)('%s', (locale, habits) => {
  test('a number in the form of the language or of the region is read as written, or is ambiguous', () => {
    const faults = habits
      .flatMap((tag) => [1500, 1.375, 12.5].map((value) => [value, value.toLocaleString(`${tag}-u-nu-latn`)]))
      .filter(
        ([value, text]) => ![String(value), 'ambiguousNumber'].includes(outcome(text, { locale, canonical: false })),
      );
    expect(faults).toEqual([]);
  });

  test('a date in the form of the language or of the region is read as written, or refused', () => {
    const day = new Date('2031-03-04');
    const styles = [{}, { year: '2-digit', month: '2-digit', day: '2-digit' }];
    const faults = habits
      .flatMap((tag) => styles.map((style) => day.toLocaleDateString(tag, { ...style, timeZone: 'UTC' })))
      .filter((text) => !['2031-03-04', 'ambiguousDate', 'shortYear'].includes(outcomeOf(locale, text)));
    expect(faults).toEqual([]);
  });

  test('a number that we write reads back', () => {
    const values = ['1500', '1.375', '-1234567.5'];
    const texts = values.map((value) => formatNumber(value, { locale }));
    expect(texts.map((text) => outcome(text, { locale, canonical: false }))).toEqual(values);
  });

  test('a date that we write reads back', () => {
    expect(outcomeOf(locale, formatDate('2031-03-04', { locale }))).toBe('2031-03-04');
  });
});

import { parseDate } from 'graphql-localized-input/text';
import { dateReader } from '../../src/text/date/dateReader.js';
import { now, outcomeOf } from './dateOutcome.js';

test.each([
  ['required', 'en-US', ' \u200e ', {}],
  ['tooLong', 'en-US', '1'.repeat(257), { textLength: 256 }],
  ['unknownLocale', 'xx-YY', '2025-03-04', { locale: 'xx-YY' }],
  ['invalidDate', 'en-US', 'tomorrow', {}],
  ['ambiguousDate', 'en-CA', '03/04/2025', { first: 'April 3, 2025', second: 'March 4, 2025' }],
  ['ambiguousYear', 'th-TH', '2568-03-04', { year: 2568 }],
  ['unknownDateWord', 'de-DE', '12 Juillet 2025', { word: 'Juillet' }],
  ['noSuchMonth', 'en-US', '31/12/2025', { month: 31 }],
  ['noSuchDay', 'de-DE', '29.02.2025', { day: 29, lastDay: 28 }],
  ['invalidYear', 'de-DE', '4.3.202', {}],
  ['shortYear', 'ja-JP', '25/3/4', {}],
  ['missingYear', 'en-GB', '4 March', {}],
  ['missingDay', 'en-GB', '03/2025', {}],
  ['wrongWeekday', 'en-GB', 'Friday 4 March 2025', {}],
  ['dateBeforeEra', 'ja-JP', '令和元年4月30日', {}],
  ['dateWithTime', 'en-US', '2025-03-04T16:00:00Z', {}],
  ['dateRange', 'en-US', 'March 4 to 6, 2025', {}],
  ['unseparatedDate', 'de-DE', '040325', {}],
])('a refusal as %s carries the facts for its message', (code, locale, text, params) => {
  expect(parseDate(text, { locale, now })).toEqual({ ok: false, code, params });
});

test.each([
  ['en-US', '03.04.2025', ['2025-03-04', '2025-04-03']],
  ['es-US', '3/4/25', ['2025-03-04', '2025-04-03']],
  ['ja-JP', '3/4/2025', ['2025-03-04', '2025-04-03']],
  ['zh-TW', '3/4/114', ['2025-03-04', '2025-04-03']],
  ['lv-LV', '2025.03.04', ['2025-03-04', '2025-04-03']],
  ['fa-IR', '3/4/1404', ['2025-05-25', '2025-06-24']],
  ['es-PA', '04032025', ['2025-03-04', '2025-04-03']],
  ['zu-ZA', '4/3/2025 00:00', ['2025-03-04', '2025-04-03']],
  ['ce-RU', '2025.03.04', ['2025-03-04', '2025-04-03']],
  ['fi-FI', '4 Mar 2025', ['2025-03-04', '2025-11-04']],
])('%s offers for %s two spellings that are read as its two meanings', (locale, text, meanings) => {
  const { first, second } = parseDate(text, { locale, now }).params;
  expect([outcomeOf(locale, first), outcomeOf(locale, second)].sort()).toEqual(meanings);
});

test('a text with more parts than any date has is refused without blaming a word', () => {
  expect(outcomeOf('en-US', `${'Tue '.repeat(17)}March 4, 2025`)).toBe('2025-03-04');
  expect(outcomeOf('en-US', `${'Tue '.repeat(18)}March 4, 2025`)).toBe('invalidDate');
});

test('an unknown word is quoted only in part', () => {
  expect(parseDate(`4 ${'x'.repeat(90)} 2025`, { locale: 'en' }).params).toEqual({ word: `${'x'.repeat(20)}…` });
});

test('fourDigitYear refuses two digits, but not the year of an era', () => {
  const options = { fourDigitYear: true };
  expect(outcomeOf('de-DE', '4.3.25', options)).toBe('shortYear');
  expect(outcomeOf('zh-CN', '25年3月4日', options)).toBe('shortYear');
  expect(outcomeOf('de-DE', '4.3.2025', options)).toBe('2025-03-04');
  expect(outcomeOf('ja-JP', '平成31年3月4日', options)).toBe('2019-03-04');
});

test('a reader can be told that a date comes with no midnight', () => {
  const codes = [true, false].map((midnight) => dateReader({ locale: 'de', midnight })('4.3.2025 0:00').code);
  expect(codes).toEqual([undefined, 'dateWithTime']);
});

test('the window of two-digit years moves with the clock', () => {
  expect(outcomeOf('de-DE', '4.3.50', { now: () => new Date('2030-12-31T23:59:59Z') })).toBe('1950-03-04');
  expect(outcomeOf('de-DE', '4.3.50', { now: () => new Date('2031-01-01T00:00:00Z') })).toBe('2050-03-04');
});

test.each(['1', ' ', '1 ', '1.', 'a', 'mar ', '年(', '十', 'ก', '\u0301', '1:', '2025 '])(
  'a long run of %j is refused quickly when textLength allows it',
  (unit) => {
    const text = `4 3 ${unit.repeat(100_000)}x`;
    const start = performance.now();
    expect(parseDate(text, { locale: 'th', textLength: Infinity }).ok).toBe(false);
    expect(performance.now() - start).toBeLessThan(2000);
  },
);

test('nothing can be left on a date for the next reader of the same day', () => {
  const read = () => parseDate('2025-03-04', { locale: 'en' }).value;
  Reflect.set(read(), 'note', 'private');
  expect(read().note).toBeUndefined();
});

test('the Thai years that are refused move with the clock', () => {
  const in2040 = { now: () => new Date('2040-06-01') };
  expect(outcomeOf('th-TH', '31/12/26', in2040)).toBe('1983-12-31');
  expect(outcomeOf('th-TH', '31/12/50', in2040)).toBe('shortYear');
});

test.each(['pt-US', 'de-US', 'ru-PH', 'fil-GB', 'zh-DE', 'es-CA'])(
  'in %s, a language abroad, both spellings offered for 04/03/2031 are accepted',
  (locale) => {
    const { code, params } = parseDate('04/03/2031', { locale });
    expect(code).toBe('ambiguousDate');
    const days = [params.first, params.second].map((text) => outcomeOf(locale, text));
    expect(days.sort()).toEqual(['2031-03-04', '2031-04-03']);
  },
);

test('a direction mark alone does not separate a year from midnight', () => {
  expect(outcomeOf('sl', '15. apr. 2008\u200e 00.00')).toBe('2008-04-15');
  expect(outcomeOf('sl', '15. apr. 2008\u200e00.00')).toBe('invalidDate');
});

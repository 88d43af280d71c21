import { formatDate } from 'graphql-localized-input/text';
import { dayKey, readIsoDate } from '../../src/text/date/isoDate.js';
import { Temporal } from '../../src/text/temporal.js';

const german = (value) => formatDate(value, { locale: 'de-DE' });

test.each([
  ['en-GB', '04/03/2025'],
  ['ko-KR', '2025. 3. 4.'],
  ['bn-BD', '৪/৩/২০২৫'],
  ['th-TH-u-ca-gregory', '4/3/2025'],
  ['ja-JP-u-ca-japanese', 'R7/3/4'],
])('%s writes its short style with the full year by default', (locale, text) => {
  expect(formatDate('2025-03-04', { locale })).toBe(text);
});

test('a disputed form is avoided even on a day when it would be clear', () => {
  expect(formatDate('2025-12-31', { locale: 'es-US' })).toBe('2025-12-31');
});

test.each([
  ['th-TH', '1700-03-04'],
  ['de-DE', '0999-03-04'],
])('%s writes %s as ISO, because the local form would not read back', (locale, iso) => {
  expect(formatDate(iso, { locale })).toBe(iso);
});

test('ISO text, a PlainDate of any calendar and a Date at midnight UTC are the same date', () => {
  const date = Temporal.PlainDate.from('2025-03-04');
  const values = ['2025-03-04', date, date.withCalendar('gregory'), new Date('2025-03-04T00:00:00Z')];
  expect(values.map(german)).toEqual(values.map(() => '04.03.2025'));
});

test.each([
  [new Date('2025-03-03T23:00:00Z'), /not at midnight UTC/],
  [new Date(Number.NaN), /invalid Date/],
  ['2025-03-04T00:00:00Z', /has a time/],
  ['2025-02-30', /an existing date/],
  ['04.03.2025', /YYYY-MM-DD/],
  [Temporal.PlainDateTime.from('2025-03-04T10:00'), /toPlainDate\(\)/],
  [1741046400000, /got Number/],
])('a value that is no plain date (%#) throws an error that says why', (value, message) => {
  expect(() => german(value)).toThrow(message);
});

test('an unknown locale or style throws', () => {
  expect(() => formatDate('2025-03-04', { locale: 'xx' })).toThrow('Unknown locale "xx".');
  expect(() => formatDate('2025-03-04', { locale: 'de', dateStyle: 'short' })).toThrow(/Use one of NUMERIC/);
});

test('readIsoDate takes padded YYYY-MM-DD and nothing else', () => {
  expect(readIsoDate('2024-02-29').value.toString()).toBe('2024-02-29');
  const codes = ['2025-02-29', '2025-3-4', '2025-03-04 16:00', ''].map((text) => readIsoDate(text).code);
  expect(codes).toEqual(['noSuchDay', 'invalidDate', 'dateWithTime', 'required']);
});

test('dayKey orders as dates do', () => {
  const dates = ['-000001-12-31', '0000-01-01', '2024-12-31', '2025-01-01', '2025-01-31', '2025-02-01'];
  const keys = dates.map((text) => dayKey(Temporal.PlainDate.from(text)));
  expect([...new Set(keys)].sort((first, second) => first - second)).toEqual(keys);
});

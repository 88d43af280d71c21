import { formatDateTime, formatTime, parseDateTime, parseTime } from 'graphql-localized-input/time';

const locale = 'canonical';
const resultOf = (reading) => (reading.ok ? reading.value.toString() : reading.code);

test.each([
  ['02:30', '02:30:00'],
  ['2:30 PM', 'invalidTime'],
  ['25:00', 'noSuchTime'],
  ['', 'required'],
  ['1'.repeat(300), 'tooLong'],
])('parseTime gives for %j: %s', (text, expected) => {
  expect(resultOf(parseTime(text, { locale }))).toBe(expected);
});

test.each([
  ['2031-03-04T14:30', 'Europe/Berlin', '2031-03-04T14:30:00+01:00[Europe/Berlin]'],
  ['2031-03-04T14:30Z', 'Europe/Berlin', '2031-03-04T15:30:00+01:00[Europe/Berlin]'],
  ['2031-03-04T14:30', undefined, 'missingTimeZone'],
  ['1'.repeat(300), undefined, 'tooLong'],
])('parseDateTime gives for %j in %s: %s', (text, timeZone, expected) => {
  expect(resultOf(parseDateTime(text, { locale, timeZone }))).toBe(expected);
});

test("parseDateTime refuses a locale's text", () => {
  expect(parseDateTime('3/4/2031 14:30', { locale, timeZone: 'UTC' }).ok).toBe(false);
});

test('formatTime writes ISO', () => {
  expect(formatTime('14:30', { locale })).toBe('14:30');
});

test('formatDateTime writes ISO in UTC, as a response does', () => {
  expect(formatDateTime('2031-03-04T14:30+01:00', { locale, timeZone: 'Asia/Tokyo' })).toBe('2031-03-04T13:30:00Z');
});

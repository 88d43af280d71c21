import { Temporal as OtherTemporal } from 'temporal-polyfill/full/implementation';
import { Temporal } from '../../src/text/temporal.js';
import { readIsoDateTime } from '../../src/text/time/dateTimeReader.js';
import { dateTimeWriter } from '../../src/text/time/dateTimeWriter.js';
import { formatDateTime } from '../../src/text/time/formatTime.js';
import { parseDateTime } from '../../src/text/time/parseTime.js';
import { toEpochTime } from '../../src/text/time/coerceValues.js';
import { now } from './dateOutcome.js';
import { casesIn, dateTimeOutcome, expected } from './timeOutcome.js';

const cases = casesIn(
  'datetimes.jsonl',
  'markets-datetimes.jsonl',
  'everyday-datetimes.jsonl',
  'typed-datetimes.jsonl',
);
const newYork = { locale: 'en-US', timeZone: 'America/New_York' };

test.each(cases)('$locale in $timeZone: $input ($why)', (each) => {
  expect(dateTimeOutcome(each.input, each)).toEqual(expected(each));
});

describe('offered spellings', () => {
  const offersFor = (text, options) => {
    const { params } = parseDateTime(text, { now, ...options });
    return params?.first ? [params.first, params.second].map((offer) => dateTimeOutcome(offer, options)) : [];
  };

  test('are accepted as two instants, for every case that has them', () => {
    const offers = cases.map((each) => offersFor(each.input, each)).filter((pair) => pair.length > 0);
    expect(offers.length).toBeGreaterThan(20);
    expect(offers.filter(([first, second]) => first === second || !/Z.*Z$/.test(first + second))).toEqual([]);
  });

  test.each([
    ['the two of a repeated time', '11/2/2025 1:30 AM', newYork, '2025-11-02T05:30', '2025-11-02T06:30'],
    ['the two sides of a skipped time', '3/9/2025 2:30 AM', newYork, '2025-03-09T06:30', '2025-03-09T07:30'],
    ['both halves of the day', '3/4/2025 2:30', newYork, '2025-03-04T07:30', '2025-03-04T19:30'],
    [
      'both halves, at their offset',
      '3/4/2025 2:30 UTC+1',
      { locale: 'en-US' },
      '2025-03-04T01:30',
      '2025-03-04T13:30',
    ],
    ['both midnights', '3/4/2025 midnight', newYork, '2025-03-04T05:00', '2025-03-05T05:00'],
    [
      'both dates, with the time',
      '03/04/2025 14:30',
      { ...newYork, locale: 'en-CA' },
      '2025-03-04T19:30',
      '2025-04-03T18:30',
    ],
    ["in the text's zone", '2025-10-26T02:30[Europe/Berlin]', { locale: 'de' }, '2025-10-26T00:30', '2025-10-26T01:30'],
  ])('are %s', (_, text, options, ...instants) => {
    expect(offersFor(text, options).sort()).toEqual(instants.map((instant) => `${instant}:00Z`));
  });
});

describe('the zone of the value', () => {
  test.each([
    ['2025-03-04T14:30[Asia/Tokyo]', 'europe/kyiv', '2025-03-04T07:30:00+02:00[Europe/Kyiv]'],
    ['4.3.2025 14:30', '+05:30', '2025-03-04T14:30:00+05:30[+05:30]'],
    ['2025-03-04T14:30[asia/tokyo]', undefined, '2025-03-04T14:30:00+09:00[Asia/Tokyo]'],
    ['4.3.2025 14:30 UTC-3', undefined, '2025-03-04T14:30:00-03:00[-03:00]'],
    ['2025-03-04T14:30Z', 'Mars/Olympus', '2025-03-04T14:30:00+00:00[UTC]'],
    ['1970-01-01T00:00-00:44:30', undefined, '1970-01-01T00:44:30+00:00[UTC]'],
  ])('for %s and a user in %s is that of %s', (text, timeZone, result) => {
    const { value } = parseDateTime(text, { locale: 'de', timeZone });
    expect([String(value), value instanceof Temporal.ZonedDateTime, Object.isFrozen(value)]).toEqual([
      result,
      true,
      true,
    ]);
  });

  test.each([undefined, '', 'Mars/Olympus'])('is never assumed for a user in %j', (timeZone) => {
    const outcomes = ['4.3.2025 14:30', '2025-03-04T14:30'].map((text) =>
      dateTimeOutcome(text, { locale: 'de', timeZone }),
    );
    expect(outcomes).toEqual(['missingTimeZone', 'missingTimeZone']);
  });
});

test('the options of dates apply', () => {
  const options = { locale: 'de', timeZone: 'UTC' };
  expect(dateTimeOutcome('4.3.50 14:30', options)).toBe('1950-03-04T14:30:00Z');
  expect(dateTimeOutcome('4.3.50 14:30', { ...options, now: () => new Date('2040-01-01') })).toBe(
    '2050-03-04T14:30:00Z',
  );
  expect(dateTimeOutcome('4.3.50 14:30', { ...options, fourDigitYear: true })).toBe('shortYear');
  expect(dateTimeOutcome('4.3.50 14:30', { ...options, textLength: 11 })).toBe('tooLong');
  expect(dateTimeOutcome(' ', options)).toBe('required');
  expect(dateTimeOutcome('4.3.50 14:30', { locale: 'xx' })).toBe('unknownLocale');
});

test.each([
  ['2025-03-04T14:30', 'Europe/Berlin', '2025-03-04T14:30:00+01:00[Europe/Berlin]'],
  ['2568-03-04 09:00-10:00', undefined, '2568-03-04T09:00:00-10:00[-10:00]'],
  ['2025-03-04T14:30', undefined, 'missingTimeZone'],
  ['2025-10-26T02:30', 'Europe/Berlin', 'repeatedTime'],
  ['2025-02-29T14:30Z', undefined, 'noSuchDay'],
  ['-000000-01-01T00:00Z', undefined, 'invalidYear'],
  ['+999999-01-01T00:00Z', undefined, 'invalidYear'],
  ['2025-03-04', 'UTC', 'incompleteDateTime'],
  ['4.3.2025 14:30', 'UTC', 'invalidTime'],
])('as ISO text alone, %s in %s gives %s', (text, timeZone, outcome) => {
  const reading = readIsoDateTime(text, timeZone);
  expect(reading.ok ? String(reading.value) : reading.code).toBe(outcome);
});

describe('writing', () => {
  test.each([
    ['2025-11-02T05:30:00Z', newYork, '11/2/2025, 1:30 AM UTC-04:00'],
    ['2025-11-02T06:30:00.25Z', newYork, '11/2/2025, 1:30:00.25 AM UTC-05:00'],
    ['1883-11-18T16:58:00Z', newYork, '11/18/1883, 12:01:58 PM UTC-04:56:02'],
    ['1883-11-18T16:58:00Z', { ...newYork, dateStyle: 'ISO' }, '1883-11-18T12:01:58-04:56:02'],
    ['+012345-01-01T12:00:00Z', newYork, '+012345-01-01T07:00:00-05:00'],
    ['+275760-09-13T00:00:00Z', { locale: 'ja', timeZone: 'Asia/Tokyo' }, '+275760-09-13T00:00:00Z'],
    ['-271821-04-20T00:00:00Z', newYork, '-271821-04-20T00:00:00Z'],
    ['1969-12-31T23:59:59.999999999Z', { locale: 'de' }, '1969-12-31T23:59:59.999999999Z'],
    ['2568-03-04T07:30:00Z', { locale: 'th', timeZone: 'Asia/Bangkok' }, '+002568-03-04T14:30:00+07:00'],
  ])('%s for %j is %s, which reads back', (instant, options, text) => {
    expect([formatDateTime(instant, options), dateTimeOutcome(text, options)]).toEqual([text, instant]);
  });

  test('is ISO where the locale is unknown', () => {
    const write = dateTimeWriter({ locale: undefined, timeZone: 'Asia/Kolkata' });
    expect(write(toEpochTime('2025-03-04T09:00Z'))).toBe('2025-03-04T14:30:00+05:30');
  });

  test.each([{ locale: 'xx' }, { locale: 'en', timeZone: 'Mars/Olympus' }, { locale: 'en', dateStyle: 'short' }])(
    'throws for the options %j',
    (options) => expect(() => formatDateTime(new Date(0), options)).toThrow(RangeError),
  );
});

describe("a program's instant", () => {
  test.each([
    '2025-03-04T15:30+01:00',
    '2025-03-04 14:30:00+00',
    new Date('2025-03-04T14:30Z'),
    Temporal.Instant.from('2025-03-04T14:30Z'),
    OtherTemporal.Instant.from('2025-03-04T14:30Z'),
    OtherTemporal.ZonedDateTime.from('2025-03-04T23:30[Asia/Tokyo][u-ca=japanese]'),
  ])('may be %p', (value) => {
    expect(toEpochTime(value)).toEqual({ milliseconds: Date.parse('2025-03-04T14:30Z'), extraNanoseconds: 0 });
  });

  test.each([
    ['2025-03-04T14:30', /has no offset/],
    ['2025-02-30T14:30Z', /an existing date/],
    [new Date(NaN), /invalid Date/],
    [Temporal.PlainDateTime.from('2025-03-04T14:30'), /Call its toZonedDateTime/],
    [1741098600000, /got Number/],
  ])('is refused if it is %p', (value, message) => {
    expect(() => toEpochTime(value)).toThrow(TypeError);
    expect(() => toEpochTime(value)).toThrow(message);
  });
});

test.each([
  ['March 4, 2027 seven thirty pm', 'vagueTime', { inWords: true }],
  ['March 4, 2027 at seven', 'incompleteDateTime', { inWords: true }],
  ['March 4, 2027 evening', 'vagueTime', {}],
  ['2/30/2027 1730', 'noSuchDay', { day: 30, lastDay: 28 }],
  ['1/8/2027 2:30 PM summer time', 'wrongTimeZone', { zone: 'summer time' }],
  ['1/8/2027 2:30 PM Pacific Standard Time', 'unknownTimeZone', { zone: 'Pacific Standard Time' }],
])('%s is refused as %s with %j', (text, code, params) => {
  expect(parseDateTime(text, newYork)).toEqual({ ok: false, code, params });
});

test("a refusal quotes another zone's whole name, although its end is a word for winter time", () => {
  const reading = parseDateTime('2027年1月8日 北美太平洋标准时间 21:19', { locale: 'zh', timeZone: 'Asia/Tokyo' });
  expect(reading.params).toEqual({ word: '北美太平洋标准时间' });
});

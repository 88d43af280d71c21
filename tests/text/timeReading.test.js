import { Temporal as OtherTemporal } from 'temporal-polyfill/full/implementation';
import { Temporal } from '../../src/text/temporal.js';
import { formatTime } from '../../src/text/time/formatTime.js';
import { parseTime } from '../../src/text/time/parseTime.js';
import { toPlainTime } from '../../src/text/time/coerceValues.js';
import { readIsoTime } from '../../src/text/time/timeReader.js';
import { casesIn, expected, timeOutcome } from './timeOutcome.js';

const cases = casesIn('times.jsonl', 'markets-times.jsonl', 'everyday-times.jsonl', 'typed-times.jsonl');

test.each(cases)('$locale: $input ($why)', (each) => {
  expect(timeOutcome(each.input, each)).toEqual(expected(each));
});

test('every spelling that a case is offered is accepted, and they are two times', () => {
  const refusals = cases.map((each) => [parseTime(each.input, each), each]).filter(([{ params }]) => params?.first);
  expect(refusals.length).toBeGreaterThan(10);
  for (const [{ params }, each] of refusals) {
    const [first, second] = [params.first, params.second].map((offer) => parseTime(offer, each).value);
    expect([each.input, first.until(second).sign]).toEqual([each.input, 1]);
  }
});

test.each([
  ['en-US', '2:30', '02:30:00', '14:30:00'],
  ['en-US', '2:30:15.5', '02:30:15.5', '14:30:15.5'],
  ['ja-JP', '午後12時30分', '00:30:00', '12:30:00'],
  ['th-TH', '4 โมง', '10:00:00', '16:00:00'],
  ['am-ET', '2:30', '02:30:00', '14:30:00'],
])('in %s, %s is offered as %s and as %s', (locale, text, ...times) => {
  const { first, second } = parseTime(text, { locale }).params;
  expect([first, second].map((offer) => timeOutcome(offer, { locale }))).toEqual(times);
});

test('blank text, long text and an unknown locale are refused by name', () => {
  expect(parseTime(' \u200e', { locale: 'en' })).toEqual({ ok: false, code: 'required', params: {} });
  expect(parseTime('14:30', { locale: 'en', textLength: 4 }).params).toEqual({ textLength: 4 });
  expect(parseTime('14:30', { locale: 'xx' })).toEqual({ ok: false, code: 'unknownLocale', params: { locale: 'xx' } });
});

test.each(['14:30', '14:30:15'])('the value of %s is a frozen PlainTime', (text) => {
  const { value } = parseTime(text, { locale: 'de' });
  expect([value instanceof Temporal.PlainTime, Object.isFrozen(value), value.add({ hours: 1 }).hour]).toEqual([
    true,
    true,
    15,
  ]);
});

test('a clock in the tag changes nothing', () => {
  expect(timeOutcome('2:30', { locale: 'en-US-u-hc-h23' })).toBe('ambiguousTime');
  expect(formatTime('14:30', { locale: 'de-DE-u-hc-h12' })).toBe('14:30');
});

test.each([
  ['09:05', '09:05:00'],
  ['23:59:59.999999999', '23:59:59.999999999'],
  ['24:00', 'noSuchTime'],
  ['23:59:60', 'noSuchTime'],
  ['9:05', 'invalidTime'],
  ['09:05Z', 'invalidTime'],
  ['2025-03-04T09:05', 'invalidTime'],
  ['', 'required'],
])('as ISO text alone, %j gives %s', (text, outcome) => {
  const reading = readIsoTime(text);
  expect(reading.ok ? String(reading.value) : reading.code).toBe(outcome);
});

describe("a program's time", () => {
  test.each([
    '14:30:00.000000001',
    Temporal.PlainTime.from('14:30:00.000000001'),
    OtherTemporal.PlainTime.from('14:30:00.000000001'),
  ])('may be ISO text or a PlainTime of any copy of Temporal (%#)', (value) => {
    expect(toPlainTime(value)).toBeInstanceOf(Temporal.PlainTime);
    expect(formatTime(value, { locale: 'en-US' })).toBe('2:30:00.000000001 PM');
  });

  test.each([
    ['2:30 PM', /HH:MM.*"2:30 PM"/],
    ['14:30+01:00', /with no zone/],
    [new Date(0), /got Date\. Its time of day depends on the time zone/],
    [Temporal.PlainDateTime.from('2025-03-04T14:30'), /Call its toPlainTime/],
    [{ hour: 14, minute: 30 }, /got Object/],
  ])('is refused if it is %p', (value, message) => {
    expect(() => toPlainTime(value)).toThrow(TypeError);
    expect(() => toPlainTime(value)).toThrow(message);
  });
});

describe('a refusal asks for digits', () => {
  test.each([
    ['en-US', 'seven thirty pm', 'vagueTime'],
    ['en-GB', 'seven o’clock', 'invalidTime'],
    ['de-DE', 'sieben Uhr', 'invalidTime'],
    ['es-ES', 'a las siete y media', 'invalidTime'],
  ])('in %s, for %s', (locale, text, code) => {
    expect(parseTime(text, { locale })).toEqual({ ok: false, code, params: { inWords: true } });
  });

  test.each(['evening', 'about 5 pm', 'teatime'])('but not for %s', (text) => {
    expect(parseTime(text, { locale: 'en-US' }).params).toEqual({});
  });
});

test('a Bengali letter with a dot below is the same as one character or as two', () => {
  const texts = ['সন্ধ্যা ৬টা\u09df', 'সন্ধ্যা ৬টা\u09af\u09bc'];
  expect(texts.map((text) => timeOutcome(text, { locale: 'bn' }))).toEqual(['18:00:00', '18:00:00']);
});

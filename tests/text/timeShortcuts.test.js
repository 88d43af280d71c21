// Date-times are read and written through caches and shortcuts. These tests hold each to the slow way's result.
import fc from 'fast-check';
import { dayReader } from '../../src/text/date/dateReader.js';
import { Temporal } from '../../src/text/temporal.js';
import { conventionsOf } from '../../src/text/time/conventions.js';
import { formatDateTime, formatTime } from '../../src/text/time/formatTime.js';
import { readCommonForm } from '../../src/text/time/readCommonForm.js';
import { readLocal } from '../../src/text/time/readLocal.js';
import { slotCache } from '../../src/text/time/slotCache.js';
import { choicesAt, offsetAt } from '../../src/text/time/zone/offsets.js';
import { localizedDateTime } from '../../src/time/localizedDateTime.js';

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 17, numRuns, unbiased: true });
const seconds = (first, last) => fc.integer({ min: Date.parse(first) / 1000, max: Date.parse(last) / 1000 });
/** Zones with odd changes. Recife and Gaza have changed their clocks twice within a week. */
const ZONES = `America/Recife Asia/Gaza America/New_York Europe/Berlin Europe/Dublin Africa/Casablanca Africa/Monrovia
  Australia/Lord_Howe Pacific/Apia`.split(/\s+/);

function clockChanges(timeZone) {
  const changes = [];
  let at = Temporal.ZonedDateTime.from(`1970-01-01[${timeZone}]`);
  while ((at = at.getTimeZoneTransition('next'))?.year < 2042) changes.push(at.epochMilliseconds / 1000);
  return changes;
}
const zoned = (instant, timeZone) => new Temporal.ZonedDateTime(BigInt(instant) * 10n ** 9n, timeZone);

describe.each(ZONES)('in %s', (timeZone) => {
  const changes = clockChanges(timeZone);

  test("the offset is Temporal's, around each clock change and at any time", () => {
    const near = changes.flatMap((change) => [-200_000, -1, 0, 200_000].map((distance) => change + distance));
    const instants = [...near, ...sample(seconds('1850', '2100'), 100)];
    expect(instants.map((instant) => offsetAt(timeZone, instant))).toEqual(
      instants.map((instant) => zoned(instant, timeZone).offsetNanoseconds / 1e9),
    );
  });

  test("the choices for a skipped, a repeated or an ordinary time are Temporal's", () => {
    const walls = changes.flatMap((change) =>
      [-1800, 0, 1799, 7200].map((distance) => change + offsetAt(timeZone, change - 1) + distance),
    );
    const chosen = (wall, disambiguation) =>
      zoned(wall, 'UTC').toPlainDateTime().toZonedDateTime(timeZone, { disambiguation }).epochMilliseconds / 1000;
    expect(walls.map((wall) => choicesAt(timeZone, wall))).toEqual(
      walls.map((wall) => [chosen(wall, 'earlier'), chosen(wall, 'later')]),
    );
  });
});

test('canonical text is what an Instant prints', () => {
  const limit = 864n * 10n ** 19n;
  const instants = sample(fc.tuple(fc.bigInt(-limit, limit), fc.nat(8), fc.nat(11)), 1000).map(
    ([nanoseconds, shrink, zeros]) =>
      new Temporal.Instant((nanoseconds / 10n ** BigInt(shrink + zeros)) * 10n ** BigInt(zeros)),
  );
  expect(instants.map(localizedDateTime.formatCanonical)).toEqual(instants.map(String));
});

test('what is written is what Intl prints, whichever locales, zones and styles wrote that instant before', () => {
  const settings = ['de-DE', 'en-US', 'fr-FR'].flatMap((locale) =>
    ['Asia/Tokyo', 'Asia/Kolkata'].flatMap((timeZone) => ['LONG', 'FULL'].map((style) => [locale, timeZone, style])),
  );
  const dates = sample(seconds('1990', '2090'), 40).map((instant) => new Date(Math.floor(instant / 60) * 60_000));
  for (const [locale, timeZone, dateStyle] of [...settings, ...settings]) {
    const format = new Intl.DateTimeFormat(locale, {
      timeZone,
      dateStyle: dateStyle.toLowerCase(),
      timeStyle: 'short',
    });
    expect(dates.map((date) => formatDateTime(date, { locale, timeZone, dateStyle }))).toEqual(
      dates.map(format.format),
    );
  }
});

test('instants that differ by less than a second are written differently', () => {
  const texts = ['00', '00.001', '00.001000001', '00'].map((second) =>
    formatDateTime(`2025-03-04T14:30:${second}Z`, { locale: 'de', timeZone: 'UTC' }).slice(12),
  );
  expect(texts).toEqual(['14:30', '14:30:00,001', '14:30:00,001000001', '14:30']);
});

test('a time is written by its own locale, whichever wrote it before', () => {
  expect(['en-US', 'de', 'en-US'].map((locale) => formatTime('14:30', { locale }))).toEqual([
    '2:30 PM',
    '14:30',
    '2:30 PM',
  ]);
});

test('functions that share a full cache get their own results', () => {
  const memoize = slotCache(1);
  const [double, negate] = [memoize((key) => key * 2), memoize((key) => -key)];
  const keys = [1, 1, 2, 3, 2 ** 32 + 1, 1];
  expect(keys.map((key) => [double(key), negate(key)])).toEqual(keys.map((key) => [key * 2, -key]));
});

test.each('en-US en-GB de fr es it pt-BR ru sv cy ar sw ja ko th vi tr hi fil'.split(' '))(
  'in %s, the shortcut for the common form agrees with the full reader',
  (locale) => {
    const readDay = dayReader({ locale, midnight: false });
    const setting = {
      conventions: conventionsOf(locale),
      timeZone: 'UTC',
      readDate: (text) => readDay(text, () => ({ year: 2026, month: 12, day: 21 })),
    };
    const dates = ['short', 'medium', 'long'].map((dateStyle) => new Intl.DateTimeFormat(locale, { dateStyle }).format);
    const texts = fc
      .tuple(
        seconds('1990', '2040'),
        fc.constantFrom(...dates, (time) => new Date(time).toISOString().slice(0, 10)),
        fc.constantFrom(' ', ', '),
        fc.oneof(fc.constant(''), fc.constantFrom(...'at um à às в kl am h م saa lúc pm tarde ore GMT'.split(' '))),
        fc.tuple(fc.nat(25), fc.nat(2)).map(([hour, width]) => String(hour).padStart(width, '0')),
        fc.constantFrom(':00', ':05', ':30', ':60', ':03:25', ':30:60'),
        fc.constantFrom('', '', ' AM', '\u202fPM'),
      )
      .map(([at, date, gap, word, ...time]) => date(at * 1000) + gap + (word && `${word} `) + time.join(''));
    const read = sample(texts, 600).filter((text) => readCommonForm(text, setting));
    expect(read.length).toBeGreaterThan(30);
    expect(read.map((text) => [text, readCommonForm(text, setting)])).toEqual(
      read.map((text) => [text, readLocal(text, setting)]),
    );
  },
);

// Short hashes of what a runtime's `Intl` prints. A description carries the server's, so that a form can tell whether
// the browser has the same data. Descriptions are stored, and a change to the samples makes all of theirs differ.
import { boundedCache } from '../basics/boundedCache.js';
import { calendarNamed } from './date/calendars.js';
import { conventionsOf } from './date/conventions.js';
import { dayAt, MS_PER_DAY } from './date/day.js';
import { printedWords } from './date/words/wordsOf.js';
import { numberConventionsOf } from './number/conventions.js';
import { dateTimeFormat, LOCALES_KEPT } from './dateTimeFormat.js';

const TIME_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'medium' },
  { timeStyle: 'short', dateStyle: 'short' },
  { timeStyle: 'short', dateStyle: 'long', hourCycle: 'h12' },
  { hour: 'numeric', dayPeriod: 'long', hourCycle: 'h12' },
];

const ofLocales = boundedCache<string>(LOCALES_KEPT);
const ofZones = boundedCache<string>(LOCALES_KEPT);
const ofCalendars = boundedCache<string>(LOCALES_KEPT);

/** Hashes the samples with 32-bit FNV-1a. All spaces count as one, because runtimes differ in them and readers do not. */
function hashOf(samples: unknown): string {
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify(samples).replace(/\s/g, ' ')) {
    hash = Math.imul(hash ^ (character.codePointAt(0) as number), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** Covers a locale's numbers, its dates with their words and calendars, and its times at each hour of the day. */
export function localeFingerprint(locale: string): string {
  return ofLocales(locale, () => {
    const dates = conventionsOf(locale);
    return hashOf([
      // CLDR has changed the Swiss apostrophe, and readers take both.
      new Intl.NumberFormat(locale).format(-1234567.5).replaceAll('’', "'"),
      // For a language abroad, these depend on the data of the region's own language.
      [numberConventionsOf(locale, undefined).disputed, dates.disputed, dates.disputedYearPosition],
      calendarFingerprint(dates.calendars.map(({ id }) => id)),
      printedWords(dates).map((words) => [...new Set(words.map(([phrase]) => phrase))]),
      TIME_STYLES.map((style) => {
        const format = dateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });
        return Array.from({ length: 24 }, (_, hour) => format.format(Date.UTC(2025, 2, 4, hour, 30)));
      }),
    ]);
  });
}

/** Covers a zone's offsets in each week from 2010 to 2040. */
export function zoneFingerprint(timeZone: string): string {
  return ofZones(timeZone, () => {
    const format = dateTimeFormat('en', { timeZone, timeStyle: 'short', hourCycle: 'h23' });
    return hashOf(Array.from({ length: 1600 }, (_, week) => format.format(Date.UTC(2010, 0, 7 * week))));
  });
}

/** Covers the arithmetic of these calendars, by a day in each of a hundred years. */
export function calendarFingerprint(ids: readonly string[]): string {
  const days = Array.from({ length: 100 }, (_, at) => dayAt((at - 30) * 373 * MS_PER_DAY));
  return ofCalendars(ids.join(), () => hashOf(ids.map((id) => days.map((day) => calendarNamed(id)?.fieldsOf(day)))));
}

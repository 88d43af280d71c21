// A locale's way of writing dates as JSON, which a server puts into a description. Descriptions are stored, so the
// properties of these types must keep their names and meanings, and a new one must do no harm where it is missing.
import { calendarFingerprint } from '../fingerprint.js';
import { conventionsOf, type DateConventions } from './conventions.js';
import { packDay, timeOf } from './day.js';
import { digitsOf } from './dayWriter.js';
import { clockWords, type ClockWords } from './midnight.js';
import { safeParts, type DateParts } from './safeParts.js';
import type { DateWord } from './words/intlWords.js';
import { printedWords } from './words/wordsOf.js';

/**
 * Words by their meaning, with `|` between them. A meaning is a kind, a number and a calendar, as in `month 3 gregory`,
 * `weekday 0`, `era 4 japanese` and `filler`.
 */
export type DescribedWords = Readonly<Record<string, string>>;

export interface DescribedDates {
  /** The conventions that are plain data. A flag that is off is left out. */
  readonly habits: Partial<Omit<DateConventions, 'locale' | 'calendar' | 'calendars' | 'rivalCalendar' | 'described'>>;
  /** The names of the accepted calendars, starting with the one that dates are written in. */
  readonly calendars: readonly string[];
  readonly rivalCalendar?: string | undefined;
  /** The server's `calendarFingerprint`. A form does its own calendar arithmetic, which must agree with the server's. */
  readonly fingerprint?: string;
  /** The locale's digits from 0 to 9. */
  readonly digits: readonly string[];
  /** The long date style as printed for the 4th of a month, and what it prints for each month. */
  readonly longParts: DateParts;
  readonly longMonths: readonly string[];
  /** The words that the locale prints, and then those of related locales. */
  readonly words: readonly DescribedWords[];
  readonly clockWords: ClockWords;
}

export function describeDates(locale: string): DescribedDates {
  const conventions = conventionsOf(locale);
  const { calendar, calendars, rivalCalendar, ...rest } = conventions;
  const { year } = calendar.fieldsOf(packDay(2025, 6, 15));
  const longStyle = safeParts(locale, calendar, { dateStyle: 'long' });
  const months = Array.from({ length: calendar.monthCount }, (_, at) =>
    longStyle(timeOf(calendar.toDay(year, at + 1, 4))),
  );
  const ids = calendars.map(({ id }) => id);
  const seen = new Set<string>();
  return {
    habits: Object.fromEntries(Object.entries(rest).filter(([key, value]) => value && key !== 'locale')),
    calendars: ids,
    rivalCalendar: rivalCalendar?.id,
    fingerprint: calendarFingerprint(ids),
    digits: digitsOf(locale),
    longParts: months[2] ?? [],
    longMonths: months.map((parts) => parts.find(({ type }) => type === 'month')?.value ?? ''),
    words: printedWords(conventions).map((words) => describeWords(words, seen)),
    clockWords: clockWords(locale),
  };
}

/** Groups words by their meaning. A word that has been seen with the same meaning is left out. */
function describeWords(words: readonly DateWord[], seen: Set<string>): DescribedWords {
  const described: Record<string, string> = {};
  for (const [phrase, meaning] of words) {
    let key: string = meaning.kind;
    if ('number' in meaning) key += ` ${meaning.number}`;
    if (meaning.kind === 'era') key += ` ${meaning.counted ? meaning.calendar.eras?.indexOf(meaning.counted) : 0}`;
    if ('calendar' in meaning) key += ` ${meaning.calendar.id}`;
    if (phrase === '' || seen.has(`${key}|${phrase}`)) continue;
    seen.add(`${key}|${phrase}`);
    described[key] = key in described ? `${described[key]}|${phrase}` : phrase;
  }
  return described;
}

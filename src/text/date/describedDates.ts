// Turns a locale's way of writing dates into JSON, which a server puts into a description.
import { calendarFingerprint } from '../fingerprint.js';
import { conventionsOf } from './conventions.js';
import type { DescribedDates, DescribedWords } from './conventionTypes.js';
import { packDay, timeOf } from './day.js';
import { digitsOf } from './dayWriter.js';
import { clockWords } from './midnight.js';
import { safeParts } from './safeParts.js';
import type { DateWord } from './words/intlWords.js';
import { printedWords } from './words/wordsOf.js';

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

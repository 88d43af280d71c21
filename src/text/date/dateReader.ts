import { refuse, type Reading, type Refusal } from '../reading.js';
import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import type { DateCode } from './dateCode.js';
import type { DateFields, Day } from './day.js';
import { dayKey, readIsoDay } from './isoDate.js';
import { readingOf } from './plainDateOf.js';
import { readDate, type ReadDateOptions } from './readDate.js';
import type { DayShortcut } from './readDay.js';

export interface DateReaderOptions extends ReadDateOptions {
  /** A tag that `resolveLocale` returned. */
  locale: string;
  /** Whether two-digit years are refused. */
  fourDigitYear?: boolean | undefined;
}

/** Returns a function that parses dates in one locale. It calls `today` only if the text has a two-digit year. */
export function dayReader(
  options: DateReaderOptions,
  shortcut?: DayShortcut,
): (text: string, today: () => DateFields) => Day | Refusal<DateCode> {
  const conventions = conventionsOf(options.locale);
  return (text, today) =>
    readDate(text, conventions, options.fourDigitYear ? undefined : () => dayKey(today()), options, shortcut);
}

/** Parses a program's date, which is `YYYY-MM-DD` and nothing else. */
export function readCanonicalDay(text: string, textLength: number): Day | Refusal<DateCode> {
  return text.length > textLength ? refuse('tooLong', { textLength }) : readIsoDay(text);
}

/** Does the same as `dayReader`, but its function returns a PlainDate. */
export function dateReader(
  options: DateReaderOptions,
): (text: string, today: () => DateFields) => Reading<Temporal.PlainDate, DateCode> {
  const read = dayReader(options);
  return (text, today) => readingOf(read(text, today));
}

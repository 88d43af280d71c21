import { TEXT_LENGTH, type Reading, type Refusal } from '../reading.js';
import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import type { DateCode } from './dateCode.js';
import type { DateFields, Day } from './day.js';
import { dayKey } from './isoDate.js';
import { readingOf } from './plainDateOf.js';
import { readDate } from './readDate.js';

export interface DateReaderOptions {
  /** A tag that has been through `resolveLocale`. */
  locale: string;
  /** Refuse two-digit years. */
  fourDigitYear?: boolean | undefined;
  textLength?: number | undefined;
  /** `false` refuses a time of zero too, for a caller that has taken the text's time out already. */
  midnight?: boolean | undefined;
}

/** A reader for one locale. It calls `today` only for a two-digit year. */
export function dayReader({
  locale,
  fourDigitYear = false,
  textLength = TEXT_LENGTH,
  midnight = true,
}: DateReaderOptions): (text: string, today: () => DateFields) => Day | Refusal<DateCode> {
  const conventions = conventionsOf(locale);
  return (text, today) =>
    readDate(text, conventions, textLength, fourDigitYear ? undefined : () => dayKey(today()), midnight);
}

/** The same, giving a PlainDate. */
export function dateReader(
  options: DateReaderOptions,
): (text: string, today: () => DateFields) => Reading<Temporal.PlainDate, DateCode> {
  const read = dayReader(options);
  return (text, today) => readingOf(read(text, today));
}

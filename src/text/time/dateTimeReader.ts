import { isBlank } from '../characters.js';
import { dayReader } from '../date/dateReader.js';
import type { DateFields } from '../date/day.js';
import { readNumericDay } from '../date/readNumericDay.js';
import { refuse, TEXT_LENGTH, type Reading } from '../reading.js';
import { CANONICAL } from '../resolveLocale.js';
import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import { wallClockWriter } from './dateTimeWriter.js';
import { isoWallClockText } from './isoText.js';
import { readIsoWrittenDateTime, readWrittenDateTime } from './readWrittenDateTime.js';
import { resolveDateTime } from './resolveDateTime.js';
import type { DateTimeCode } from './timeCode.js';
import { offsetText } from './zone/offsets.js';

export interface DateTimeReaderOptions {
  /** A tag that comes from `resolveLocale`, or `canonical`. */
  locale: string;
  /** The user's zone, as `resolveTimeZone` gives it. If it is missing, the text must state an offset or a zone. */
  timeZone?: string | undefined;
  /** Refuses two-digit years. */
  fourDigitYear?: boolean | undefined;
  textLength?: number | undefined;
}

type DateTimeReading = Reading<Temporal.ZonedDateTime, DateTimeCode>;

/**
 * Makes a function that parses date-times for one locale and zone. Making one is cheap, because the locale's data is
 * cached. The function calls `today` only for a two-digit year.
 */
export function dateTimeReader({
  locale,
  timeZone,
  fourDigitYear,
  textLength = TEXT_LENGTH,
}: DateTimeReaderOptions): (text: string, today: () => DateFields) => DateTimeReading {
  if (locale === CANONICAL)
    return (text) => (text.length > textLength ? refuse('tooLong', { textLength }) : readIsoDateTime(text, timeZone));
  const conventions = conventionsOf(locale);
  const readDate = dayReader({ locale, fourDigitYear, textLength: Infinity, midnight: false }, readNumericDay);
  return (text, today) => {
    if (text.length > textLength) return refuse('tooLong', { textLength });
    if (isBlank(text)) return refuse('required');
    const written = readWrittenDateTime(text.trim(), {
      conventions,
      timeZone,
      readDate: (date) => readDate(date, today),
    });
    if (!written.ok) return written;
    // If the date is ambiguous, the two suggestions name their months, because digits would be ambiguous again.
    const dateStyle = written.ambiguity === 'ambiguousDate' ? 'LONG' : 'NUMERIC';
    return resolveDateTime(written, timeZone, (...parts) => wallClockWriter(locale, dateStyle)(...parts));
  };
}

/**
 * Parses ISO 8601 and nothing else. Text that states no offset or zone is read in `timeZone`, and is refused if that is
 * missing.
 */
export function readIsoDateTime(text: string, timeZone?: string): DateTimeReading {
  if (isBlank(text)) return refuse('required');
  const written = readIsoWrittenDateTime(text);
  if (!written.ok) return written;
  return resolveDateTime(
    written,
    timeZone,
    (wallClockTime, nanosecond, offset) => isoWallClockText(wallClockTime, nanosecond) + offsetText(offset),
  );
}

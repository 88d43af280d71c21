import { isBlank } from '../characters.js';
import { dayReader } from '../date/dateReader.js';
import type { DateFields } from '../date/day.js';
import { refuse, TEXT_LENGTH, type Reading } from '../reading.js';
import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import { wallClockWriter } from './dateTimeWriter.js';
import { isoWallClockText } from './isoText.js';
import { readIsoWrittenDateTime, readWrittenDateTime } from './readWrittenDateTime.js';
import { resolveDateTime } from './resolveDateTime.js';
import type { DateTimeCode } from './timeCode.js';
import { offsetText } from './zone/offsets.js';

export interface DateTimeReaderOptions {
  /** A tag that has been through `resolveLocale`. */
  locale: string;
  /** The user's zone, as `resolveTimeZone` gives it. Without one, text must have an offset or a zone. */
  timeZone?: string | undefined;
  /** Refuse two-digit years. */
  fourDigitYear?: boolean | undefined;
  textLength?: number | undefined;
}

type DateTimeReading = Reading<Temporal.ZonedDateTime, DateTimeCode>;

/**
 * A reader for one locale and zone. What it needs is cached, so making one is cheap. It calls `today` only for a
 * two-digit year.
 */
export function dateTimeReader({
  locale,
  timeZone,
  fourDigitYear,
  textLength = TEXT_LENGTH,
}: DateTimeReaderOptions): (text: string, today: () => DateFields) => DateTimeReading {
  const conventions = conventionsOf(locale);
  const readDate = dayReader({ locale, fourDigitYear, textLength: Infinity, midnight: false });
  return (text, today) => {
    if (text.length > textLength) return refuse('tooLong', { textLength });
    if (isBlank(text)) return refuse('required');
    const written = readWrittenDateTime(text.trim(), {
      conventions,
      timeZone,
      readDate: (date) => readDate(date, today),
    });
    if (!written.ok) return written;
    // Two dates are told apart by their months' names.
    const dateStyle = written.ambiguity === 'ambiguousDate' ? 'LONG' : 'NUMERIC';
    return resolveDateTime(written, timeZone, (...parts) => wallClockWriter(locale, dateStyle)(...parts));
  };
}

/** Reads ISO 8601 and nothing else. Text with no offset or zone is in `timeZone`, and is refused without one. */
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

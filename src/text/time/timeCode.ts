import type { DateCode } from '../date/dateCode.js';

/** The error codes that a time shares with the time inside a date-time. */
export type CommonTimeCode =
  | 'invalidTime'
  | 'ambiguousTime'
  | 'incompleteTime'
  | 'noSuchTime'
  | 'wrongDayPeriod'
  | 'hoursFromDawn'
  | 'vagueTime'
  | 'timeRange';

/**
 * The error codes of `parseTime`. Each is also the key of its message.
 *
 * @example
 * const reading = parseTime('14:60', { locale: 'de-DE' });
 * const code: TimeCode | undefined = reading.ok ? undefined : reading.code; // 'noSuchTime'
 */
export type TimeCode = 'required' | 'tooLong' | 'unknownLocale' | CommonTimeCode | 'timeWithDate' | 'timeWithZone';

/**
 * The error codes of `parseDateTime`. Each is also the key of its message.
 *
 * @example
 * const reading = parseDateTime('4.3.2025', { locale: 'de-DE', timeZone: 'Europe/Berlin' });
 * const code: DateTimeCode | undefined = reading.ok ? undefined : reading.code; // 'incompleteDateTime'
 */
export type DateTimeCode =
  | DateCode
  | CommonTimeCode
  | 'incompleteDateTime'
  | 'skippedTime'
  | 'repeatedTime'
  | 'missingTimeZone'
  | 'unknownTimeZone'
  | 'wrongTimeZone';

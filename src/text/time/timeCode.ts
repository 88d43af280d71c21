import type { DateCode } from '../date/dateCode.js';

/** The causes that a time has in common with the time inside a date-time. */
export type CommonTimeCode =
  | 'invalidTime'
  | 'ambiguousTime'
  | 'incompleteTime'
  | 'noSuchTime'
  | 'wrongDayPeriod'
  | 'hoursFromDawn'
  | 'vagueTime'
  | 'timeRange';

/** Why a text was not read as a time of day. */
export type TimeCode = 'required' | 'tooLong' | 'unknownLocale' | CommonTimeCode | 'timeWithDate' | 'timeWithZone';

/** Why a text was not read as a date with a time. */
export type DateTimeCode =
  | DateCode
  | CommonTimeCode
  | 'incompleteDateTime'
  | 'skippedTime'
  | 'repeatedTime'
  | 'missingTimeZone'
  | 'unknownTimeZone'
  | 'wrongTimeZone';

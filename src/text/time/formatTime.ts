import { requireDateStyle } from '../date/dayWriter.js';
import type { FormatDateOptions } from '../date/formatDate.js';
import { CANONICAL, requireLocale } from '../resolveLocale.js';
import { requireTimeZone } from '../resolveTimeZone.js';
import type { Temporal } from '../temporal.js';
import { dateTimeWriter } from './dateTimeWriter.js';
import { toEpochTime, toPlainTime } from './coerceValues.js';
import { utcText } from './isoText.js';
import { isoTimeText, timeKey } from './timeOfDay.js';
import { timeWriter } from './timeWriter.js';

/**
 * The options of `formatTime`.
 *
 * @example
 * const options: FormatTimeOptions = { locale: 'en-US' };
 */
export type FormatTimeOptions = Pick<FormatDateOptions, 'locale'>;

/**
 * The options of `formatDateTime`, which include those of `formatDate`.
 *
 * @example
 * const options: FormatDateTimeOptions = { locale: 'de-DE', timeZone: 'Europe/Berlin', dateStyle: 'LONG' };
 */
export interface FormatDateTimeOptions extends FormatDateOptions {
  /**
   * The user's zone, in which the time is shown. Without it, the text is ISO in UTC. An unknown zone throws a
   * RangeError.
   *
   * @example
   * formatDateTime('2025-03-04T13:30Z', { locale: 'de-DE', timeZone: 'Europe/Berlin' }); // '04.03.2025, 14:30'
   */
  timeZone?: string | undefined;
}

/**
 * Writes a time of day for a locale, in a form that `parseTime` reads back. A string must be `HH:MM`, with or without
 * seconds. Any other kind of value throws a TypeError.
 *
 * @example
 * formatTime('14:30', { locale: 'en-US' }); // '2:30 PM'
 */
export function formatTime(value: Temporal.PlainTime | string, options: FormatTimeOptions): string {
  if (options.locale === CANONICAL) return isoTimeText(timeKey(toPlainTime(value)));
  return timeWriter({ locale: requireLocale(options.locale) })(toPlainTime(value));
}

/**
 * Writes an instant for a locale and a zone, in a form that `parseDateTime` reads back with the same options. A string
 * must be ISO with an offset. Any other kind of value throws a TypeError. The locale `canonical` gives ISO in UTC.
 *
 * @example
 * const options = { locale: 'en-US', timeZone: 'America/New_York', dateStyle: 'LONG' } as const;
 * formatDateTime(new Date('2025-03-04T19:30Z'), options); // 'March 4, 2025 at 2:30 PM'
 */
export function formatDateTime(
  value: Temporal.ZonedDateTime | Temporal.Instant | Date | string,
  options: FormatDateTimeOptions,
): string {
  const locale = options.locale === CANONICAL ? CANONICAL : requireLocale(options.locale);
  const timeZone = options.timeZone === undefined ? undefined : requireTimeZone(options.timeZone);
  const dateStyle = requireDateStyle(options.dateStyle);
  if (locale === CANONICAL) return utcText(toEpochTime(value));
  return dateTimeWriter({ locale, timeZone, dateStyle })(toEpochTime(value));
}

import { requireDateStyle } from '../date/dayWriter.js';
import type { FormatDateOptions } from '../date/formatDate.js';
import { requireLocale } from '../resolveLocale.js';
import { requireTimeZone } from '../resolveTimeZone.js';
import type { Temporal } from '../temporal.js';
import { dateTimeWriter } from './dateTimeWriter.js';
import { toEpochTime, toPlainTime } from './coerceValues.js';
import { timeWriter } from './timeWriter.js';

export type FormatTimeOptions = Pick<FormatDateOptions, 'locale'>;

export interface FormatDateTimeOptions extends FormatDateOptions {
  /** The user's zone, such as `Europe/Berlin`. With none, the text is ISO. */
  timeZone?: string | undefined;
}

/** Writes a time so that `parseTime` reads it back. A string must be `HH:MM`, with seconds or without. */
export function formatTime(value: Temporal.PlainTime | string, options: FormatTimeOptions): string {
  return timeWriter({ locale: requireLocale(options.locale) })(toPlainTime(value));
}

/**
 * Writes an instant so that `parseDateTime` reads it back with the same options. A string must be ISO with an offset.
 */
export function formatDateTime(
  value: Temporal.ZonedDateTime | Temporal.Instant | Date | string,
  options: FormatDateTimeOptions,
): string {
  const locale = requireLocale(options.locale);
  const timeZone = options.timeZone === undefined ? undefined : requireTimeZone(options.timeZone);
  const dateStyle = requireDateStyle(options.dateStyle);
  return dateTimeWriter({ locale, timeZone, dateStyle })(toEpochTime(value));
}

import { dayAt } from '../date/day.js';
import type { ParseDateOptions } from '../date/parseDate.js';
import { plainDateOf } from '../date/plainDateOf.js';
import { refuse, type Reading } from '../reading.js';
import { resolveLocale } from '../resolveLocale.js';
import { resolveTimeZone } from '../resolveTimeZone.js';
import type { Temporal } from '../temporal.js';
import { dateTimeReader } from './dateTimeReader.js';
import type { DateTimeCode, TimeCode } from './timeCode.js';
import { timeReader } from './timeReader.js';

export type { DateTimeCode, TimeCode };

export type ParseTimeOptions = Pick<ParseDateOptions, 'locale' | 'textLength'>;

export interface ParseDateTimeOptions extends ParseDateOptions {
  /** The user's zone, such as `Europe/Berlin`. With none, or an unknown one, text that has no offset is refused. */
  timeZone?: string | undefined;
}

/** Reads a time of day as people write it in a locale, or names the cause of its refusal. No text makes it throw. */
export function parseTime(text: string, options: ParseTimeOptions): Reading<Temporal.PlainTime, TimeCode> {
  const locale = resolveLocale(options.locale);
  if (locale === undefined) return refuse('unknownLocale', { locale: options.locale });
  return timeReader({ locale, textLength: options.textLength })(text);
}

/** The same for a date with a time. The value is in the user's zone if that is known, and otherwise in the text's. */
export function parseDateTime(
  text: string,
  options: ParseDateTimeOptions,
): Reading<Temporal.ZonedDateTime, DateTimeCode> {
  const { fourDigitYear, now, textLength } = options;
  const locale = resolveLocale(options.locale);
  if (locale === undefined) return refuse('unknownLocale', { locale: options.locale });
  const timeZone = options.timeZone ? resolveTimeZone(options.timeZone) : undefined;
  const today = (): Temporal.PlainDate => plainDateOf(dayAt(now ? now().getTime() : Date.now()));
  return dateTimeReader({ locale, timeZone, fourDigitYear, textLength })(text, today);
}

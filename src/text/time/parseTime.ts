import { dayAt } from '../date/day.js';
import type { ParseDateOptions } from '../date/parseDate.js';
import { plainDateOf } from '../date/plainDateOf.js';
import { refuse, type Reading } from '../reading.js';
import { CANONICAL, resolveLocale } from '../resolveLocale.js';
import { resolveTimeZone } from '../resolveTimeZone.js';
import type { Temporal } from '../temporal.js';
import { dateTimeReader } from './dateTimeReader.js';
import type { DateTimeCode, TimeCode } from './timeCode.js';
import { timeReader } from './timeReader.js';

export type { DateTimeCode, TimeCode };

/**
 * The options of `parseTime`.
 *
 * @example
 * const options: ParseTimeOptions = { locale: 'de-DE', textLength: 40 };
 */
export type ParseTimeOptions = Pick<ParseDateOptions, 'locale' | 'textLength'>;

/**
 * The options of `parseDateTime`, which include those of `parseDate`.
 *
 * @example
 * const options: ParseDateTimeOptions = { locale: 'de-DE', timeZone: 'Europe/Berlin', fourDigitYear: true };
 */
export interface ParseDateTimeOptions extends ParseDateOptions {
  /**
   * The user's zone, in which a text is read unless it states an offset or a zone. If the option is missing or names no
   * known zone, such a text is refused as `missingTimeZone`.
   *
   * @example
   * parseDateTime('4.3.2025 14:30', { locale: 'de-DE', timeZone: 'Europe/Berlin' }); // 13:30 in UTC
   */
  timeZone?: string | undefined;
}

/**
 * Parses a time of day as people write it in a locale. It returns a PlainTime, or a refusal that names the cause. No
 * text makes it throw.
 *
 * @example
 * parseTime('14h30', { locale: 'fr-FR' }); // { ok: true, value: PlainTime 14:30 }
 * parseTime('2:30', { locale: 'en-US' }); // refused as ambiguousTime, with '2:30 AM' and '2:30 PM' in params
 */
export function parseTime(text: string, options: ParseTimeOptions): Reading<Temporal.PlainTime, TimeCode> {
  const locale = options.locale === CANONICAL ? CANONICAL : resolveLocale(options.locale);
  if (locale === undefined) return refuse('unknownLocale', { locale: options.locale });
  return timeReader({ locale, textLength: options.textLength })(text);
}

/**
 * Parses a date with a time as people write it in a locale. It returns a ZonedDateTime, or a refusal that names the
 * cause. The value is in the user's zone if that is known, and otherwise in the zone that the text states.
 *
 * @example
 * parseDateTime('March 4, 2025 at 2:30 PM', { locale: 'en-US', timeZone: 'America/New_York' });
 * // { ok: true, value: ZonedDateTime 2025-03-04T14:30:00-05:00[America/New_York] }
 */
export function parseDateTime(
  text: string,
  options: ParseDateTimeOptions,
): Reading<Temporal.ZonedDateTime, DateTimeCode> {
  const { fourDigitYear, now, textLength } = options;
  const locale = options.locale === CANONICAL ? CANONICAL : resolveLocale(options.locale);
  if (locale === undefined) return refuse('unknownLocale', { locale: options.locale });
  const timeZone = options.timeZone ? resolveTimeZone(options.timeZone) : undefined;
  const today = (): Temporal.PlainDate => plainDateOf(dayAt(now ? now().getTime() : Date.now()));
  return dateTimeReader({ locale, timeZone, fourDigitYear, textLength })(text, today);
}

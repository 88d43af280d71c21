import { refuse, TEXT_LENGTH, type Reading } from '../reading.js';
import { CANONICAL, resolveLocale } from '../resolveLocale.js';
import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import type { DateCode } from './dateCode.js';
import { readCanonicalDay } from './dateReader.js';
import { dayAt } from './day.js';
import { readingOf } from './plainDateOf.js';
import { readDate } from './readDate.js';
import { readNumericDay } from './readNumericDay.js';

export type { DateCode };

/** The options of `parseDate`. */
export interface ParseDateOptions {
  /**
   * The language tag of the person who wrote the text. It may name a calendar, as `ja-JP-u-ca-japanese` does. An
   * unknown tag gives the refusal `unknownLocale`. For a program's text, give `canonical`, which accepts only ISO.
   *
   * @example
   * parseDate('3/4/2025', { locale: 'en-GB' }); // 2025-04-03
   */
  locale: string;
  /**
   * Refuses two-digit years. Use it for a date of birth, where no guess at the century is safe.
   *
   * @example
   * parseDate('4.3.25', { locale: 'de-DE', fourDigitYear: true }); // refused as shortYear
   */
  fourDigitYear?: boolean | undefined;
  /**
   * Returns the current time, whose day in UTC decides the century of two-digit years. They run from 80 years back to
   * 19 years ahead. The default is the system's clock.
   *
   * @example
   * parseDate('4.3.45', { locale: 'de-DE', now: () => new Date('2000-01-01') }); // 1945-03-04
   */
  now?: (() => Date) | undefined;
  /**
   * The length of the longest text that is parsed. The default is 256.
   *
   * @example
   * parseDate('4. März 2025', { locale: 'de-DE', textLength: 10 }); // refused as tooLong
   */
  textLength?: number | undefined;
}

/**
 * Parses a date as people write it in a locale. It returns a PlainDate in the ISO calendar, or a refusal that names the
 * cause. No text makes it throw.
 *
 * @example
 * parseDate('4. März 2025', { locale: 'de-DE' }); // { ok: true, value: PlainDate 2025-03-04 }
 * parseDate('31.4.2025', { locale: 'de-DE' }); // { ok: false, code: 'noSuchDay', params: { day: 31, lastDay: 30 } }
 */
export function parseDate(text: string, options: ParseDateOptions): Reading<Temporal.PlainDate, DateCode> {
  const { fourDigitYear, now, textLength = TEXT_LENGTH } = options;
  if (options.locale === CANONICAL) return readingOf(readCanonicalDay(text, textLength));
  const locale = resolveLocale(options.locale);
  if (locale === undefined) return refuse('unknownLocale', { locale: options.locale });
  const today = fourDigitYear ? undefined : () => dayAt(now ? now().getTime() : Date.now());
  return readingOf(readDate(text, conventionsOf(locale), today, options, readNumericDay));
}

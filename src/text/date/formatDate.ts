import { CANONICAL, requireLocale } from '../resolveLocale.js';
import type { Temporal } from '../temporal.js';
import { dateWriter } from './dateWriter.js';
import { requireDateStyle, type DateStyle } from './dayWriter.js';
import { toPlainDate } from './isoDate.js';

export type { DateStyle };

/** The options of `formatDate`. */
export interface FormatDateOptions {
  /**
   * The language tag of the person who will read the text. It may name a calendar, as `ja-JP-u-ca-japanese` does.
   * For a program, give `canonical`, which writes ISO in every style.
   *
   * @example
   * formatDate('2025-03-04', { locale: 'de-DE' }); // '04.03.2025'
   */
  locale: string;
  /**
   * The form of the date. The default is `NUMERIC`, which is the locale's short style with the full year.
   *
   * @example
   * formatDate('2025-03-04', { locale: 'fr-FR', dateStyle: 'LONG' }); // '4 mars 2025'
   */
  dateStyle?: DateStyle | undefined;
}

/**
 * Writes a date for a locale, in a form that `parseDate` reads back. If the locale's own form could be misread, the
 * result is ISO. A string value must be `YYYY-MM-DD`, and a Date must be at midnight in UTC.
 *
 * @throws RangeError for an unknown locale or style, and TypeError for a value that is not a plain date.
 * @example
 * formatDate('2025-03-04', { locale: 'en-US' }); // '3/4/2025'
 */
export function formatDate(value: Temporal.PlainDate | string | Date, options: FormatDateOptions): string {
  const locale = options.locale === CANONICAL ? CANONICAL : requireLocale(options.locale);
  const dateStyle = requireDateStyle(options.dateStyle);
  return dateWriter({ locale, dateStyle })(toPlainDate(value));
}

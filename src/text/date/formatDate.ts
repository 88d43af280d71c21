import { requireLocale } from '../resolveLocale.js';
import type { Temporal } from '../temporal.js';
import { dateWriter } from './dateWriter.js';
import { requireDateStyle, type DateStyle } from './dayWriter.js';
import { toPlainDate } from './isoDate.js';

export type { DateStyle };

export interface FormatDateOptions {
  /** A language tag, such as `de-CH` or `ja-JP-u-ca-japanese`. */
  locale: string;
  /** `NUMERIC` by default: the locale's short style, with the full year. */
  dateStyle?: DateStyle | undefined;
}

/** Writes a date so that `parseDate` reads it back. A string must be `YYYY-MM-DD`, and a Date at midnight UTC. */
export function formatDate(value: Temporal.PlainDate | string | Date, options: FormatDateOptions): string {
  const locale = requireLocale(options.locale);
  const dateStyle = requireDateStyle(options.dateStyle);
  return dateWriter({ locale, dateStyle })(toPlainDate(value));
}

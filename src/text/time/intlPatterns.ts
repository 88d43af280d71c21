// What Intl prints for times. Every format is in the Gregorian calendar and in UTC, and none that is taken apart has a
// date: V8 aborts the whole process in `formatToParts` for some patterns of other calendars.

import { dateTimeFormat } from '../dateTimeFormat.js';

export function formatOf(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return dateTimeFormat(locale, { timeZone: 'UTC', ...options, calendar: 'gregory' });
}

/** 4 March 2025 at 14:30:15. */
export const SAMPLE = Date.UTC(2025, 2, 4, 14, 30, 15);

export type IntlDateStyle = NonNullable<Intl.DateTimeFormatOptions['dateStyle']>;

/** How the locale joins a date and a time, with `{date}` and `{time}` in their places: "{date} um {time}". */
export function joiningPattern(locale: string, dateStyle: IntlDateStyle): string {
  const printed = (options: Intl.DateTimeFormatOptions): string => formatOf(locale, options).format(SAMPLE);
  const pattern = printed({ dateStyle, timeStyle: 'short' })
    .replace(printed({ dateStyle }), '{date}')
    .replace(printed({ timeStyle: 'short' }), '{time}');
  return pattern.includes('{date}') && pattern.includes('{time}') ? pattern : '{date} {time}';
}

// Asks `Intl` how a locale prints times. Every format here uses the Gregorian calendar, and we never call
// `formatToParts` on one that has a date, because V8 aborts the whole process for some patterns of other calendars.

import { dateTimeFormat } from '../dateTimeFormat.js';

export function formatOf(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return dateTimeFormat(locale, { timeZone: 'UTC', ...options, calendar: 'gregory' });
}

/** The instant whose printed forms we study: 4 March 2025 at 14:30:15 UTC. */
export const SAMPLE = Date.UTC(2025, 2, 4, 14, 30, 15);

export type IntlDateStyle = NonNullable<Intl.DateTimeFormatOptions['dateStyle']>;

/** Returns the pattern by which the locale joins a date and a time, such as "{date} um {time}". */
export function joiningPattern(locale: string, dateStyle: IntlDateStyle): string {
  const printed = (options: Intl.DateTimeFormatOptions): string => formatOf(locale, options).format(SAMPLE);
  const pattern = printed({ dateStyle, timeStyle: 'short' })
    .replace(printed({ dateStyle }), '{date}')
    .replace(printed({ timeStyle: 'short' }), '{time}');
  return pattern.includes('{date}') && pattern.includes('{time}') ? pattern : '{date} {time}';
}

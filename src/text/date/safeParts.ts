import { dateTimeFormat } from '../dateTimeFormat.js';
import type { Calendar } from './calendars.js';
import { MS_PER_DAY, packDay, timeOf, weekdayOf } from './day.js';

export type DateParts = readonly Intl.DateTimeFormatPart[];

const SAMPLE = packDay(2025, 6, 15);
/** No locale's week begins on these days, so the day before is in the same week. */
const MIDWEEK = [2, 3, 4];

/**
 * Returns a function that calls `formatToParts` on a locale's pattern, with Latin digits. All such calls must go
 * through here. A few patterns in CLDR have a week-based year by mistake, and V8 aborts the whole process on those (in
 * Node 20, gl with the Buddhist calendar). For such a pattern the function returns no parts.
 */
export function safeParts(
  locale: string,
  calendar: Calendar,
  options: Intl.DateTimeFormatOptions,
): (time: number) => DateParts {
  const fixed = { calendar: calendar.id, numberingSystem: 'latn', timeZone: 'UTC' };
  const format = dateTimeFormat(locale, { ...options, ...fixed });
  return hasWeekBasedYear(format, calendar) ? () => [] : (time) => format.formatToParts(time);
}

/**
 * Whether a format prints the year of the week. We format a New Year's Eve and the next day, in the middle of a week.
 * The two texts have a number in common only if the year is week-based.
 */
function hasWeekBasedYear(format: Intl.DateTimeFormat, calendar: Calendar): boolean {
  let { year } = calendar.fieldsOf(SAMPLE);
  while (!MIDWEEK.includes(weekdayOf(calendar.toDay(year, 1, 1)))) year++;
  const newYear = timeOf(calendar.toDay(year, 1, 1));
  const numbersAt = (time: number): string[] => format.format(time).match(/\d+/g) ?? [];
  const onTheEve = numbersAt(newYear - MS_PER_DAY);
  return numbersAt(newYear).some((number) => onTheEve.includes(number));
}

import { dateTimeFormat } from '../dateTimeFormat.js';
import type { Calendar } from './calendars.js';
import { MS_PER_DAY, packDay, timeOf, weekdayOf } from './day.js';

export type Parts = readonly Intl.DateTimeFormatPart[];

const SAMPLE = packDay(2025, 6, 15);
/** No locale's week begins on these days, so the day before is in the same week. */
const MIDWEEK = [2, 3, 4];

/**
 * The only way to `formatToParts` of a locale's pattern, with Latin digits. Gives no parts if the pattern has a
 * week-based year, a slip in CLDR on which V8 aborts the whole process (in Node 20, gl with the Buddhist calendar).
 */
export function safeParts(
  locale: string,
  calendar: Calendar,
  options: Intl.DateTimeFormatOptions,
): (time: number) => Parts {
  const fixed = { calendar: calendar.id, numberingSystem: 'latn', timeZone: 'UTC' };
  const format = dateTimeFormat(locale, { ...options, ...fixed });
  return hasWeekBasedYear(format, calendar) ? () => [] : (time) => format.formatToParts(time);
}

/** New Year's Eve and the next day have no number in common, unless the year is that of their week. */
function hasWeekBasedYear(format: Intl.DateTimeFormat, calendar: Calendar): boolean {
  let { year } = calendar.fieldsOf(SAMPLE);
  while (!MIDWEEK.includes(weekdayOf(calendar.toDay(year, 1, 1)))) year++;
  const newYear = timeOf(calendar.toDay(year, 1, 1));
  const numbersAt = (time: number): string[] => format.format(time).match(/\d+/g) ?? [];
  const onTheEve = numbersAt(newYear - MS_PER_DAY);
  return numbersAt(newYear).some((number) => onTheEve.includes(number));
}

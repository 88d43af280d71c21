import type { Arithmetic } from './calendars.js';
import { dayAt, MS_PER_DAY, timeOf, type DateFields } from './day.js';

/** Days since 1970, for the Gregorian years 1723 to 2298: wider than any calendar's range of years. */
const SEARCHED_DAYS = [-90_000, 120_000] as const;

/**
 * A calendar's arithmetic, found by asking `Intl`. It therefore agrees with what the runtime prints, and adds no
 * calendar tables to a browser bundle.
 */
export function intlArithmetic(calendar: string, monthCount: number): Arithmetic {
  let format: Intl.DateTimeFormat | undefined;
  // Bounded, because only years within the calendar's range are asked for.
  const monthStarts = new Map<number, number>();

  function fieldsAt(time: number): DateFields {
    format ??= new Intl.DateTimeFormat('en-US', {
      calendar,
      timeZone: 'UTC',
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
    });
    const parts = format.formatToParts(time);
    const field = (type: string): number => Number(parts.find((part) => part.type === type)?.value);
    return { year: field('year'), month: field('month'), day: field('day') };
  }

  function monthIndex(year: number, month: number): number {
    return year * monthCount + month - 1;
  }

  function startOf(index: number): number {
    const known = monthStarts.get(index);
    if (known !== undefined) return known;
    let [low, high]: [number, number] = [...SEARCHED_DAYS];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const { year, month } = fieldsAt(middle * MS_PER_DAY);
      if (monthIndex(year, month) < index) low = middle + 1;
      else high = middle;
    }
    monthStarts.set(index, low);
    return low;
  }

  return {
    monthCount,
    daysIn: (year, month) => startOf(monthIndex(year, month) + 1) - startOf(monthIndex(year, month)),
    toDay: (year, month, day) => dayAt((startOf(monthIndex(year, month)) + day - 1) * MS_PER_DAY),
    fieldsOf: (day) => fieldsAt(timeOf(day)),
  };
}

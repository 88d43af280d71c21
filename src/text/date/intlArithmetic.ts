import { dayAt, MS_PER_DAY, timeOf, type DateFields, type Day } from './day.js';

export interface Arithmetic {
  readonly monthCount: number;
  readonly daysIn: (year: number, month: number) => number;
  readonly toDay: (year: number, month: number, day: number) => Day;
  readonly fieldsOf: (day: Day) => DateFields;
}

const LONGEST_MONTH = 31;

/**
 * Derives a calendar's arithmetic from what `Intl` prints. It therefore always agrees with the runtime, and adds no
 * calendar tables to a browser bundle.
 */
export function intlArithmetic(calendar: string, monthCount: number, daysPerYear: number): Arithmetic {
  let format: Intl.DateTimeFormat | undefined;
  let origin: [index: number, start: number] | undefined;
  // We keep the last result of `fieldsOf`, because every two-digit year asks for today's fields.
  let last: { day: Day; fields: DateFields } | undefined;
  // This cache needs no bound, because only years within the calendar's range are ever asked for.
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

  /** Returns the index of the month that holds a day, and that month's first day. Days are counted from 1970. */
  function monthAround(days: number): [index: number, start: number] {
    const { year, month, day } = fieldsAt(days * MS_PER_DAY);
    return [monthIndex(year, month), days - day + 1];
  }

  function startOf(index: number): number {
    const known = monthStarts.get(index);
    if (known !== undefined) return known;
    origin ??= monthAround(0);
    // Years vary so little that a guess from their mean length is mostly in the right month, and never far from it.
    const guess = origin[1] + Math.round(((index - origin[0] + 0.5) * daysPerYear) / monthCount);
    let [found, start] = monthAround(guess);
    while (found < index) [found, start] = monthAround(start + LONGEST_MONTH);
    while (found > index) [found, start] = monthAround(start - 1);
    monthStarts.set(index, start);
    return start;
  }

  return {
    monthCount,
    daysIn: (year, month) => startOf(monthIndex(year, month) + 1) - startOf(monthIndex(year, month)),
    toDay: (year, month, day) => dayAt((startOf(monthIndex(year, month)) + day - 1) * MS_PER_DAY),
    fieldsOf: (day) => {
      if (last?.day !== day) last = { day, fields: fieldsAt(timeOf(day)) };
      return last.fields;
    },
  };
}

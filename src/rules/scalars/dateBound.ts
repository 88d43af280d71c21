import { dayAt, daysInIsoMonth, isoText, MS_PER_DAY, packDay, timeOf } from '../../text/date/day.js';
import type { DateFields, Day } from '../../text/date/day.js';
import { readIsoDay } from '../../text/date/isoDate.js';
import type { Bound, Clock } from '../model/scalar.js';

/** The years, months, weeks and days of an ISO 8601 period. */
export const DAYS = String.raw`(?:(\d{1,4})Y)?(?:(\d{1,5})M)?(?:(\d{1,5})W)?(?:(\d{1,6})D)?`;
const FROM_TODAY = new RegExp(String.raw`^today(?:([+-])P(?=\d)${DAYS})?$`);

/**
 * Adds a period as Temporal does. The months come first, and a day that the new month lacks becomes its last day. Then
 * the days are added.
 */
function later(date: DateFields, months: number, days: number): Day {
  const count = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(count / 12);
  const month = count - year * 12 + 1;
  return dayAt(timeOf(packDay(year, month, Math.min(date.day, daysInIsoMonth(year, month)))) + days * MS_PER_DAY);
}

/** Reads `2030-01-31`, `today` or `today-P18Y`. */
export function dayBound(text: string): ((today: Clock['today']) => Day) | undefined {
  const fixed = readIsoDay(text);
  if (typeof fixed === 'number') return () => fixed;
  const [relative, sign = '+', ...counts] = FROM_TODAY.exec(text) ?? [];
  if (relative === undefined) return undefined;
  const [years = 0, months = 0, weeks = 0, days = 0] = counts.map((count = '0') => Number(sign + count));
  let cached: { readonly today: DateFields; readonly day: Day } | undefined;
  return (getToday) => {
    const today = getToday();
    if (cached?.today !== today) cached = { today, day: later(today, years * 12 + months, weeks * 7 + days) };
    return cached.day;
  };
}

/** Turns the result of `dayBound` into a rule's `Bound`, for values that can be compared with a day. */
export function dateBound<Value>(
  text: string,
  compare: (value: Value, day: Day, clock: Clock) => number,
): Bound<Value> | undefined {
  const dayOn = dayBound(text);
  return (
    dayOn && {
      compare: (value, clock) => compare(value, dayOn(clock.today), clock),
      text: (_, { today }) => isoText(dayOn(today)),
    }
  );
}

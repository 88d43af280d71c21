/**
 * An ISO date packed into one integer, which sorts as dates do. With it, parsing and writing need no Temporal object.
 */
export type Day = number;

export interface DateFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export const MS_PER_DAY = 86_400_000;
const SLOTS_PER_MONTH = 31;
const SLOTS_PER_YEAR = 12 * SLOTS_PER_MONTH;

export function packDay(year: number, month: number, day: number): Day {
  return year * SLOTS_PER_YEAR + (month - 1) * SLOTS_PER_MONTH + day - 1;
}

export function unpackDay(packed: Day): DateFields {
  const year = Math.floor(packed / SLOTS_PER_YEAR);
  const rest = packed - year * SLOTS_PER_YEAR;
  return { year, month: Math.floor(rest / SLOTS_PER_MONTH) + 1, day: (rest % SLOTS_PER_MONTH) + 1 };
}

export function daysInIsoMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Returns the day's midnight in UTC, in milliseconds since the epoch. */
export function timeOf(packed: Day): number {
  const { year, month, day } = unpackDay(packed);
  // Date.UTC would move the years 0 to 99 into the 1900s.
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

/** Returns the day in UTC at a time in milliseconds since the epoch. */
export function dayAt(time: number): Day {
  const date = new Date(time);
  return packDay(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** Returns the day of the week, from 0 for Sunday to 6 for Saturday. */
export function weekdayOf(packed: Day): number {
  return new Date(timeOf(packed)).getUTCDay();
}

export function isoText(packed: Day): string {
  const { year, month, day } = unpackDay(packed);
  const yearText = year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? '-' : '+') + pad(Math.abs(year), 6);
  return `${yearText}-${pad(month, 2)}-${pad(day, 2)}`;
}

function pad(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

import { holdsYear } from './calendars.js';
import type { DateConventions } from './conventions.js';
import { numberToken, SLASH, type DateToken } from './scan.js';

/**
 * Splits eight digits into three numbers, because number pads have no separator. It returns the split with the year
 * last and the one with the year first, each only if its year is in a calendar's range. At most one of them is a valid
 * date, since the digits of a century (18 to 21) are no month.
 */
export function splitEightDigits({ value, gap, unit }: DateToken, { calendars }: DateConventions): DateToken[][] {
  const part = (from: number, length: number): number => Math.floor(value / 10 ** (8 - from - length)) % 10 ** length;
  const isReal = (year: number): boolean => year >= 1000 && calendars.some(({ years }) => holdsYear(years, year));
  const split = (first: number, last: number): DateToken[] => [
    numberToken(part(0, first), first, gap),
    numberToken(part(first, 2), 2, SLASH),
    numberToken(part(8 - last, last), last, SLASH, unit),
  ];
  return [...(isReal(part(4, 4)) ? [split(2, 4)] : []), ...(isReal(part(0, 4)) ? [split(4, 2)] : [])];
}

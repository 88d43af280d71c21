import { holdsYear } from './calendars.js';
import type { Conventions } from './conventions.js';
import { numberToken, SLASH, type Token } from './scan.js';

/**
 * Number pads have no separator. Gives eight digits as three numbers, with the year last and with it first, wherever
 * that is a real year. Only one of them can be a date, since a century's digits (18 to 21) are no month.
 */
export function splitEightDigits({ value, gap, unit }: Token, { calendars }: Conventions): Token[][] {
  const part = (from: number, length: number): number => Math.floor(value / 10 ** (8 - from - length)) % 10 ** length;
  const isReal = (year: number): boolean => year >= 1000 && calendars.some(({ years }) => holdsYear(years, year));
  const split = (first: number, last: number): Token[] => [
    numberToken(part(0, first), first, gap),
    numberToken(part(first, 2), 2, SLASH),
    numberToken(part(8 - last, last), last, SLASH, unit),
  ];
  return [...(isReal(part(4, 4)) ? [split(2, 4)] : []), ...(isReal(part(0, 4)) ? [split(4, 2)] : [])];
}

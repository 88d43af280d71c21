import { holdsYear } from './calendars.js';
import type { Conventions } from './conventions.js';
import { numberToken, SLASH } from './scan.js';
import type { Sketch } from './sketch.js';

/**
 * Number pads have no separator. Gives eight digits as three numbers, with the year last and with it first, wherever
 * that is a real year. Only one of them can be a date, since a century's digits (18 to 21) are no month.
 */
export function splitEightDigits(sketch: Sketch, { calendars }: Conventions): Sketch[] | undefined {
  const [number] = sketch.numbers;
  if (number?.digits !== 8 || sketch.numbers.length > 1 || sketch.month) return undefined;
  const { value, gap, unit } = number;
  const part = (from: number, length: number): number => Math.floor(value / 10 ** (8 - from - length)) % 10 ** length;
  const isReal = (year: number): boolean => year >= 1000 && calendars.some(({ years }) => holdsYear(years, year));
  const split = (first: number, last: number): Sketch => ({
    ...sketch,
    numbers: [
      numberToken(part(0, first), first, gap),
      numberToken(part(first, 2), 2, SLASH),
      numberToken(part(8 - last, last), last, SLASH, unit),
    ],
  });
  const splits = [...(isReal(part(4, 4)) ? [split(2, 4)] : []), ...(isReal(part(0, 4)) ? [split(4, 2)] : [])];
  return splits.length > 0 ? splits : undefined;
}

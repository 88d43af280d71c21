import { refuse, type Refusal } from '../reading.js';
import type { DateCode } from './dateCode.js';
import type { DayResult } from './readDay.js';
import { DASH, DOT, scan, SPACE, type DateToken } from './scan.js';

/**
 * These match a time: 16:00, then T16, a zone or a part of the day, then 1600 after a year, and then the words for an
 * hour that follow or precede its number.
 */
const TIME = [
  /(?<![\p{Nd}:])\p{Nd}{1,2}[:：]\p{Nd}{2}(?![:：]?\p{Nd}{3})/u,
  /\dT\d\d|\dZ$|(?<!\p{L})(?:UTC|GMT|noon|midnight)(?!\p{L})|[上下中]午|午[前後]|오[전후]/iu,
  /\d{4}.{0,6} (?:[01]\d|2[0-3])[0-5]\d$/,
  /(?<!\p{Nd})\p{Nd}{1,2} ?(?:[時时点點시]|(?:[ap]\.? ?m|h|hs|uhr|uur|ч|giờ|น|ص|م)(?!\p{L}))/iu,
  /(?<!\p{L})(?:at|um|om|kl|klo|ore|alle|à|às|las?|godz|saat|jam|pukul|ve?|в|الساعة|ساعت)\.? \p{Nd}{1,2}(?!\p{Nd})/iu,
];

/** Matches the signs for a range, and the words for "to" and "and" in the larger languages between two other parts. */
const RANGE =
  /[~〜～至到]|から|부터|\.\.\d|\d\.[-–/]\d{1,2}\.|\S (?:to|until|till?|through|thru|and|&|bis|und|au|et|al?|y|até|tot|t\/m|do|по|до|إلى|تا|ถึง|đến) \S/iu;

/** Whether a text was refused with no exact cause. */
export function isVague(result: DayResult): boolean {
  if (typeof result === 'number' || !('code' in result)) return false;
  return result.code === 'invalidDate' || result.code === 'unknownDateWord';
}

/** Looks for a time or a range in text that was refused with no exact cause. This never makes a text acceptable. */
export function diagnose(text: string, refusal: Refusal<DateCode>): Refusal<DateCode> {
  const tokens = scan(text)?.tokens ?? [];
  const numbers = tokens.filter(({ digits }) => digits > 0);
  if (numbers.length >= 2 && (TIME.some((pattern) => pattern.test(text)) || endsInDottedTime(tokens))) {
    return refuse('dateWithTime');
  }
  return numbers.length >= 2 && (RANGE.test(text) || hasRangeDash(tokens, numbers)) ? refuse('dateRange') : refusal;
}

/** Whether the text ends in a time such as 16.30, as Finnish, Danish and Indonesian write it. */
function endsInDottedTime(tokens: readonly DateToken[]): boolean {
  const [hour, minute] = tokens.slice(-2);
  if (tokens.length < 5 || !hour || !minute || hour.digits === 0) return false;
  return (hour.gap & (SPACE | DASH)) === SPACE && hour.value < 24 && minute.gap === DOT && minute.digits === 2;
}

function hasRangeDash(tokens: readonly DateToken[], numbers: readonly DateToken[]): boolean {
  const dashes = tokens.slice(1).filter(({ gap }) => gap & DASH);
  if (numbers.length === 6) return dashes.length > 0 || numbers.filter(({ digits }) => digits === 4).length === 2;
  // One dash among other separators, and more parts than a date has.
  return tokens.length > 3 && dashes.length === 1 && (numbers.length > 2 || (dashes[0]?.gap ?? 0) === (DASH | SPACE));
}

import { isFromNumberPad, writtenTimeAt, type WrittenTime } from './writtenTime.js';
import { hasRole, isNumber, linksNumbers, type TimeToken } from './scan.js';
import { offsetFrom, type WrittenOffset } from './zone/statedZone.js';

/** A time that was found in a text, with the offset that follows it. */
export interface TimeWithOffset {
  readonly writtenTime: WrittenTime;
  readonly offset: WrittenOffset | undefined;
}

/** One way to split a text into a time and a remainder that should be a date. */
export interface DateTimeSplit extends TimeWithOffset {
  readonly date: string;
}

/** The marks that can join a date and a time. Azerbaijani uses the slash, and Nepali the colon. */
const JOINING_MARKS = new Set([',', '-', '/', ':', '@', '|', '·', '•', '_', ';']);
/**
 * A text with more candidates for its time is never one date and one time. The limit matters because each candidate
 * costs a reading of the date.
 */
const MOST_TIMES = 4;

/** Finds everything that has the form of a time, from left to right. A date such as "04.03.25" has that form too. */
export function timesIn(tokens: readonly TimeToken[]): TimeWithOffset[] {
  const candidates: TimeWithOffset[] = [];
  for (let at = 0; at < tokens.length && candidates.length <= MOST_TIMES; at++) {
    const writtenTime = writtenTimeAt(tokens, at, { withDate: true });
    // "4.3.2025" is a date, and not a time with a mistake in it.
    if (!writtenTime || (writtenTime.malformed && writtenTime.separator === '.' && writtenTime.second !== undefined))
      continue;
    if (!standsApart(tokens, at, writtenTime)) continue;
    const offset = offsetAfter(tokens, writtenTime.to);
    const runsOn =
      !offset &&
      linksNumbers(tokens, writtenTime.afterNumbers) &&
      !isJoiningMark(tokens, writtenTime.afterNumbers, writtenTime);
    if (runsOn && writtenTime.separator !== ':') continue;
    candidates.push({ writtenTime, offset });
    const hourOnly = writtenTime.separator === 'word' && tokens[writtenTime.afterNumbers - 1]?.spaced;
    const shorter =
      hourOnly && writtenTime.from === 0 ? writtenTimeAt(tokens, at, { withDate: true, hourOnly }) : undefined;
    if (shorter) candidates.splice(-1, 0, { writtenTime: shorter, offset: undefined });
    at = (offset?.to ?? writtenTime.afterNumbers) - 1;
  }
  return candidates;
}

/** Whether the hour is separate from a date's numbers. A word such as "noon" is not the hour if 12 stands before it. */
function standsApart(tokens: readonly TimeToken[], at: number, writtenTime: WrittenTime): boolean {
  const before = tokens[at - 1];
  if (writtenTime.hourDigits === 0) return !(before?.value === 12 && before.spaced);
  if (isNumber(before) && !tokens[at]?.spaced) return false;
  // SAS and web servers' logs put a colon after the year: "04MAR2025:14:30:00".
  if (before?.mark === ':' && tokens[at - 2]?.digits === 4 && writtenTime.second !== undefined) return true;
  return !linksNumbers(tokens, at - 1) || isJoiningMark(tokens, at - 1, writtenTime);
}

/** Whether a mark between two numbers can join a date to this time. It cannot if it might be part of the time. */
function isJoiningMark(tokens: readonly TimeToken[], at: number, { separator }: WrittenTime): boolean {
  const mark = tokens[at]?.mark ?? '';
  return (separator === ':' || (separator !== undefined && mark !== '/')) && mark !== ':' && JOINING_MARKS.has(mark);
}

/**
 * Returns the offset that follows a time. Its sign must touch its number, and that number must not begin a date. In
 * "14:30 -04-03-2025" the dash only joins the time to the date.
 */
function offsetAfter(tokens: readonly TimeToken[], at: number): WrittenOffset | undefined {
  const offset = tokens[at + 1]?.spaced ? undefined : offsetFrom(tokens, at);
  // After a flight's time, +1 is the next day.
  if (offset?.to === at + 2 && tokens[at + 1]?.digits === 1) return undefined;
  const next = offset && tokens[offset.to];
  if (!next || next.mark === ',') return offset;
  return next.spaced && !(offset.isClockLike && offset.to === at + 2) ? offset : undefined;
}

/**
 * Returns the ways to split the text into a date and a time. The split with the last time comes first, because the date
 * usually leads.
 */
export function splitsOf(text: string, tokens: readonly TimeToken[]): DateTimeSplit[] {
  const candidates = timesIn(tokens);
  const splits: DateTimeSplit[] = [];
  for (const candidate of candidates.length > MOST_TIMES ? [] : candidates) {
    const date = dateBeside(text, tokens, candidate);
    if (date !== undefined) splits.unshift({ writtenTime: candidate.writtenTime, offset: candidate.offset, date });
  }
  return splits;
}

/**
 * Splits off three or four digits at the end of the text, as in "08.01.2027 1415". They are a time only if the rest is a
 * complete date, which the caller checks.
 */
export function numberPadSplit(text: string, tokens: readonly TimeToken[]): DateTimeSplit | undefined {
  const at = tokens.length - 1;
  const [before, last] = [tokens[at - 1], tokens[at]];
  if (!last || !isFromNumberPad(last) || !(last.spaced || before?.mark === ',' || before?.meaning)) return undefined;
  // After a dash the digits may be an offset, or the end of a range.
  if (before?.mark === '-') return undefined;
  // In "8. Januar 10 2027" the last number is more likely the year than 10 is.
  const numbers = tokens.slice(0, at).filter(isNumber);
  if (last.value >= 1900 && last.value < 2100 && numbers.length < 3 && numbers.every(({ digits }) => digits < 3))
    return undefined;
  const writtenTime = writtenTimeAt(tokens, at, { withDate: true, numberPad: true });
  if (!writtenTime || writtenTime.periods.length > 0) return undefined;
  const date = dateBeside(text, tokens, { writtenTime, offset: undefined });
  return date === undefined ? undefined : { writtenTime, offset: undefined, date };
}

function dateBeside(
  text: string,
  tokens: readonly TimeToken[],
  { writtenTime, offset }: TimeWithOffset,
): string | undefined {
  let [from, to] = [writtenTime.from, offset?.to ?? writtenTime.to];
  if (tokens[from - 1]?.mark === '(' && tokens[to]?.mark === ')') [from, to] = [from - 1, to + 1];
  const afterTime = to;
  while (isBetween(tokens[from - 1])) from--;
  while (isBetween(tokens[to])) to++;
  const [last, next] = [tokens[from - 1], tokens[to]];
  // A dash at the start or the end of the text means an open range.
  // An ending may follow the dash, though, as in Azerbaijani "16:15 - də".
  const hasEnding = hasRole(tokens.at(-1), 'filler') && !hasRole(tokens.at(-1), 'range');
  if ((!last && tokens[0]?.mark === '-') || (!next && tokens[afterTime]?.mark === '-' && !hasEnding)) return undefined;
  if ((tokens[from]?.mark === '-' || tokens[from]?.mark === '/') && mayBeHour(tokens, from - 1)) return undefined;

  const [before, after] = [text.slice(0, last?.end ?? 0), text.slice(next?.start ?? text.length)];
  if (!last || !next) return before + after;
  // Unix puts the year last: "Tue Mar 4 14:30:00 2025".
  return next.digits === 4 && to === tokens.length - 1 && writtenTime.second !== undefined
    ? `${before} ${after}`
    : undefined;
}

/**
 * Whether a token only joins the date to the time. Fillers count, because a zone may have separated one from its time,
 * as in "11:05 pm IST बजे".
 */
function isBetween(token: TimeToken | undefined): boolean {
  return JOINING_MARKS.has(token?.mark ?? '') || hasRole(token, 'filler');
}

/** Whether a number before a dash could be the first hour of a range. "4 March 10-11 am" is not a day in 2010. */
export function mayBeHour(tokens: readonly TimeToken[], at: number): boolean {
  const token = tokens[at];
  // With the year first, the date's last number is its day.
  const isDay = tokens[0]?.digits === 4 && tokens.slice(0, at).filter(isNumber).length < 3;
  return isNumber(token) && token.spaced && token.value <= 24 && !isDay;
}

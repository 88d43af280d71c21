import { hasRole, isNumber, linksNumbers, type TimeToken } from './scan.js';
import { fractionOf } from './timeOfDay.js';
import { PERIODS, type DayPeriod } from './words/periods.js';
import type { TimeWordRole } from './words/timeWords.js';

/** A time as it is written, before its hour is settled or anything is checked. */
export interface WrittenTime {
  /** Its tokens, with the words around its numbers. `to` is the first that is not among them. */
  from: number;
  to: number;
  /** The token after its last number. */
  afterNumbers: number;
  hour: number;
  /** 0 if a word such as "noon" stands for the hour. */
  hourDigits: number;
  minute: number | undefined;
  second: number | undefined;
  nanosecond: number;
  /** What parts the hour from the minutes. `none` is for "1430". */
  separator: ':' | '.' | 'word' | 'none' | undefined;
  /** Minutes or seconds lack a digit, or have too many. */
  malformed: boolean;
  periods: DayPeriod[];
  /** The words that come with it and are no period. */
  words: TimeToken[];
}

export interface TimeSearchOptions {
  /** The text has a date too, which may claim words. */
  readonly withDate?: boolean;
  /** Leave a number that stands apart after the hour's word to the date: "14 Uhr 4. März". */
  readonly hourOnly?: boolean;
}

/** The time whose hour is the token at `at`, with as many of the tokens around it as can belong to it. */
export function writtenTimeAt(
  tokens: readonly TimeToken[],
  at: number,
  options: TimeSearchOptions = {},
): WrittenTime | undefined {
  const { value, digits, meaning } = tokens[at] as TimeToken;
  const named = meaning?.period?.alone;
  if (digits === 0 ? named === undefined : digits > 4) return undefined;
  const writtenTime: WrittenTime = {
    from: at,
    to: at + 1,
    afterNumbers: at + 1,
    hour: named ?? value,
    hourDigits: digits,
    minute: undefined,
    second: undefined,
    nanosecond: 0,
    separator: undefined,
    malformed: false,
    periods: meaning?.period ? [meaning.period] : [],
    words: [],
  };
  if (digits > 2) splitHourAndMinutes(writtenTime);
  else if (!(digits > 0 && takeSeparated(writtenTime, tokens)) && !options.hourOnly) takeWithUnits(writtenTime, tokens);
  writtenTime.afterNumbers = writtenTime.to;
  while (takeWordBefore(writtenTime, tokens, options)) writtenTime.from--;
  while (takeWordAfter(writtenTime, tokens, options)) writtenTime.to++;
  return isClearlyTime(writtenTime) ? writtenTime : undefined;
}

export function comesWith({ words }: WrittenTime, role: TimeWordRole): boolean {
  return words.some((word) => hasRole(word, role));
}

/** Whether a word says that the numbers are a time. */
export function hasClockWord(writtenTime: WrittenTime): boolean {
  return comesWith(writtenTime, 'beforeHour') || writtenTime.words.some(isHourWord);
}

function isHourWord(token: TimeToken | undefined): boolean {
  return hasRole(token, 'hour') || hasRole(token, 'hourOrLength');
}

/** Whether anything tells it from a lone number. In "2025 pm" the number is a year. */
function isClearlyTime(writtenTime: WrittenTime): boolean {
  const hasPeriod = writtenTime.periods.length > 0;
  if (writtenTime.separator !== 'none')
    return writtenTime.minute !== undefined || hasPeriod || hasClockWord(writtenTime);
  return hasPeriod ? writtenTime.hour <= 12 : writtenTime.hourDigits === 2 && hasClockWord(writtenTime);
}

/** "1430 hrs", "230pm". */
function splitHourAndMinutes(writtenTime: WrittenTime): void {
  writtenTime.minute = writtenTime.hour % 100;
  writtenTime.hour = Math.floor(writtenTime.hour / 100);
  writtenTime.hourDigits -= 2;
  writtenTime.separator = 'none';
}

/** "14:30", "14.30", "14:30:15,5". Only a colon may have spaces around it, as it has in French. */
function takeSeparated(writtenTime: WrittenTime, tokens: readonly TimeToken[]): boolean {
  const take = (): number | undefined => {
    const [mark, number] = [tokens[writtenTime.to]?.mark, tokens[writtenTime.to + 1]];
    if (!isNumber(number) || !(mark === ':' || (mark === '.' && linksNumbers(tokens, writtenTime.to))))
      return undefined;
    // Nepali ends the date with a colon: "जुलाई 24: 23:05".
    if (number.spaced && !tokens[writtenTime.to]?.spaced && linksNumbers(tokens, writtenTime.to + 2)) return undefined;
    // "14:30.5" has a fraction of a minute.
    writtenTime.malformed ||= number.digits !== 2 || (mark === '.' && writtenTime.separator === ':');
    writtenTime.separator ??= mark;
    writtenTime.to += 2;
    return number.value;
  };
  writtenTime.minute = take();
  if (writtenTime.minute === undefined) return false;
  writtenTime.second = take();
  if (writtenTime.second === undefined) return true;
  takeFraction(writtenTime, tokens);
  // Indonesian prints "02.30.15. PM".
  if (tokens[writtenTime.to]?.mark === '.' && tokens[writtenTime.to + 1]?.meaning?.period) writtenTime.to++;
  return true;
}

function takeFraction(writtenTime: WrittenTime, tokens: readonly TimeToken[]): void {
  const [mark, fraction] = [tokens[writtenTime.to]?.mark, tokens[writtenTime.to + 1] as TimeToken];
  if ((mark !== '.' && mark !== ',') || !linksNumbers(tokens, writtenTime.to) || fraction.digits > 9) return;
  if (linksNumbers(tokens, writtenTime.to + 2) && !/[+-]/.test(tokens[writtenTime.to + 2]?.mark ?? '')) return;
  writtenTime.nanosecond = fractionOf(fraction.value, fraction.digits);
  writtenTime.to += 2;
}

/** "14h30", "14h30'", "14時30分15秒", "3 y 20", "midi 30". */
function takeWithUnits(writtenTime: WrittenTime, tokens: readonly TimeToken[]): void {
  let at = writtenTime.to;
  const unit = isHourWord(tokens[at]) ? tokens[at++] : undefined;
  const hasAnd = hasRole(tokens[at], 'and');
  if (hasAnd) at++;
  const minute = tokens[at];
  if (!isNumber(minute) || minute.digits > 2 || opensOtherNumbers(tokens, at)) return;
  const after = tokens[at + 1];
  const hasMinuteUnit = hasRole(after, 'minute') || (after?.mark === "'" && !after.spaced);
  // After "noon", a number up to 12 may be the hour. "a las 3 y 20" and "ตี 2 30 นาที" need their first word.
  const followsName = writtenTime.hourDigits === 0 && (hasAnd || hasMinuteUnit || minute.value > 12);
  const lead = tokens[writtenTime.from - 1];
  const isAnnounced = hasAnd ? hasRole(lead, 'beforeHour') : hasMinuteUnit && lead?.meaning?.period !== undefined;
  if (!unit && !followsName && !isAnnounced) return;
  if (unit) writtenTime.words.push(unit);
  writtenTime.separator = 'word';
  writtenTime.minute = minute.value;
  writtenTime.malformed = minute.digits === 1 && !hasMinuteUnit && hasRole(unit, 'point');
  writtenTime.to = at + (hasMinuteUnit ? 2 : 1);
  if (hasMinuteUnit) takeSeconds(writtenTime, tokens);
}

/** "04/03/2025" or "14:30" begins here. A sign may begin an offset instead. */
function opensOtherNumbers(tokens: readonly TimeToken[], at: number): boolean {
  if (!linksNumbers(tokens, at + 1)) return false;
  const mark = tokens[at + 1]?.mark;
  return mark === '-' ? tokens[at + 3]?.mark === '-' : mark !== '+';
}

function takeSeconds(writtenTime: WrittenTime, tokens: readonly TimeToken[]): void {
  const second = tokens[writtenTime.to];
  if (!isNumber(second) || second.digits > 2) return;
  const longer = { ...writtenTime, to: writtenTime.to + 1, second: second.value };
  takeFraction(longer, tokens);
  if (hasRole(tokens[longer.to++], 'second')) Object.assign(writtenTime, longer);
}

function takeWordAfter(
  writtenTime: WrittenTime,
  tokens: readonly TimeToken[],
  { withDate }: TimeSearchOptions,
): boolean {
  const token = tokens[writtenTime.to];
  if (!token?.meaning) return false;
  if (withDate && hasRole(token, 'opensDate') && tokens[writtenTime.to + 1]?.mark === '') {
    // Only for 12 does it matter whether German "am" is English.
    if (writtenTime.hour === 12 && !hasClockWord(writtenTime)) writtenTime.periods.push(PERIODS.either);
    return false;
  }
  // "14:30分" repeats the unit, but "14:30 min" is a length of time.
  const isUnit = isHourWord(token) || (writtenTime.separator === ':' && !token.spaced && hasRole(token, 'minute'));
  return takeWord(writtenTime, token, isUnit);
}

function takeWordBefore(
  writtenTime: WrittenTime,
  tokens: readonly TimeToken[],
  { withDate }: TimeSearchOptions,
): boolean {
  const token = tokens[writtenTime.from - 1];
  if (!token?.meaning) return false;
  if (withDate && hasRole(token, 'endsDate') && writtenTime.from > 1) {
    if (token.spaced) writtenTime.periods.push(PERIODS.either);
    return false;
  }
  return takeWord(writtenTime, token, hasRole(token, 'beforeHour'));
}

/** A word's role in its place beats its period: before the hour, Welsh "am" is "at". */
function takeWord(writtenTime: WrittenTime, token: TimeToken, hasRoleHere: boolean): boolean {
  const { period, minutes } = token.meaning ?? {};
  if (hasRoleHere) writtenTime.words.push(token);
  else if (period) writtenTime.periods.push(period);
  else if (minutes !== undefined && writtenTime.minute === undefined) writtenTime.minute = minutes;
  else return hasRole(token, 'filler');
  return true;
}

import { hasRole, isNumber, linksNumbers, type TimeToken } from './scan.js';
import { fractionOf } from './timeOfDay.js';
import { PERIODS, type DayPeriod } from './words/periods.js';
import type { TimeWordRole } from './words/timeWords.js';

/** A time as it is written, before it is checked and before its hour is placed in the morning or the evening. */
export interface WrittenTime {
  /** The range of the time's tokens, including the words around its numbers. `to` is exclusive. */
  from: number;
  to: number;
  /** The index of the token after the time's last number. */
  afterNumbers: number;
  hour: number;
  /** How many digits the hour has. It is 0 if a word such as "noon" stands for the hour. */
  hourDigits: number;
  minute: number | undefined;
  second: number | undefined;
  nanosecond: number;
  /** What separates the hour from the minutes. It is `none` in "1430", and `undefined` if there are no minutes. */
  separator: ':' | '.' | 'word' | 'none' | undefined;
  /** Whether the minutes or the seconds have too few digits or too many. */
  malformed: boolean;
  /** Whether the number counts something and is no hour, as in "2 night" and "一下午". */
  isCount: boolean;
  periods: DayPeriod[];
  /** The words that belong to the time, apart from those that name a period. */
  words: TimeToken[];
}

export interface TimeSearchOptions {
  /** Whether the text has a date too, to which some words may belong. */
  readonly withDate?: boolean;
  /** Stops after the hour's word, so that the next number is left for the date: "14 Uhr 4. März". */
  readonly hourOnly?: boolean;
  /** Takes three or four digits as a time even if no word shows it, as in "1430". */
  readonly numberPad?: boolean;
}

/**
 * Returns the time whose hour is the token at `at`, or `undefined` if there is none. It takes in as many of the
 * surrounding tokens as can belong to it.
 */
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
    isCount: false,
    periods: meaning?.period ? [meaning.period] : [],
    words: [],
  };
  if (digits > 2) splitHourAndMinutes(writtenTime);
  else if (!(digits > 0 && takeSeparated(writtenTime, tokens)) && !options.hourOnly) takeWithUnits(writtenTime, tokens);
  writtenTime.afterNumbers = writtenTime.to;
  while (takeWordBefore(writtenTime, tokens, options)) writtenTime.from--;
  while (takeWordAfter(writtenTime, tokens, options)) writtenTime.to++;
  writtenTime.isCount = isCount(writtenTime, tokens, at);
  const isTime = isClearlyTime(writtenTime) || (options.numberPad && isFromNumberPad(tokens[at]));
  return isTime ? writtenTime : undefined;
}

/** Whether a token is three or four digits that could be an hour and minutes. "030" is more likely a slip. */
export function isFromNumberPad(token: TimeToken | undefined): boolean {
  return isNumber(token) && !token.spelled && (token.digits === 4 || (token.digits === 3 && token.value >= 100));
}

/** Whether a number that has only a period beside it is a count, or part of a word such as "한낮" or "朝一". */
function isCount(writtenTime: WrittenTime, tokens: readonly TimeToken[], at: number): boolean {
  const [number, next] = [tokens[at], tokens[at + 1]];
  if (!isNumber(number) || writtenTime.separator !== undefined || hasClockWord(writtenTime)) return false;
  if (number.spelled) return !hasRole(tokens[at - 1], 'beforeNumeral');
  return hasRole(next, 'countNoun') || (number.value === 1 && hasRole(next, 'singularNoun'));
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

/** Whether anything shows that this is a time and not just a number. In "2025 pm" the number is a year. */
function isClearlyTime(writtenTime: WrittenTime): boolean {
  const hasPeriod = writtenTime.periods.length > 0;
  if (writtenTime.separator !== 'none')
    return writtenTime.minute !== undefined || hasPeriod || hasClockWord(writtenTime);
  if (hasPeriod) return writtenTime.hour <= 12;
  // With three digits, "100 h" and "120 hours" are durations.
  const mayBeDuration = comesWith(writtenTime, 'hourOrLength') || comesWith(writtenTime, 'colon');
  const isDuration = writtenTime.hourDigits === 1 && mayBeDuration && !comesWith(writtenTime, 'beforeHour');
  return hasClockWord(writtenTime) && !isDuration;
}

/** Splits a number that holds both the hour and the minutes, as in "1430 hrs" and "230pm". */
function splitHourAndMinutes(writtenTime: WrittenTime): void {
  writtenTime.minute = writtenTime.hour % 100;
  writtenTime.hour = Math.floor(writtenTime.hour / 100);
  writtenTime.hourDigits -= 2;
  writtenTime.separator = 'none';
}

/**
 * Takes minutes and seconds that follow a mark, as in "14:30", "14.30" and "14:30:15,5". Only a colon may have spaces
 * around it, as it does in French.
 */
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

/**
 * Takes minutes and seconds that are set off by words, as in "14h30", "14h30'", "14時30分15秒", "3 y 20" and "midi 30".
 */
function takeWithUnits(writtenTime: WrittenTime, tokens: readonly TimeToken[]): void {
  let at = writtenTime.to;
  const unit = isHourWord(tokens[at]) ? tokens[at++] : undefined;
  const hasAnd = hasRole(tokens[at], 'and');
  if (hasAnd) at++;
  const minute = tokens[at];
  if (!isNumber(minute) || minute.digits > 2 || opensOtherNumbers(tokens, at)) return;
  const after = tokens[at + 1];
  const hasMinuteUnit = hasRole(after, 'minute') || (after?.mark === "'" && !after.spaced);
  // After a word such as "noon", a number up to 12 may be the hour and not the minutes. In "a las 3 y 20" and "ตี 2 30
  // นาที", only the first word shows that the text is a time.
  const followsName = writtenTime.hourDigits === 0 && (hasAnd || hasMinuteUnit || minute.value > 12);
  const lead = tokens[writtenTime.from - 1];
  const isAnnounced = hasAnd ? hasRole(lead, 'beforeHour') : hasMinuteUnit && lead?.meaning?.period !== undefined;
  // "16 e 40" and "3 y 20 de la tarde" need no first word, because the hour or the period shows that they are times.
  const hasPeriod = (after?.meaning?.period ?? lead?.meaning?.period) !== undefined;
  const isEvident = hasAnd && minute.digits === 2 && (writtenTime.hour > 12 || hasPeriod);
  if (!unit && !followsName && !isAnnounced && !isEvident) return;
  if (unit) writtenTime.words.push(unit);
  writtenTime.separator = 'word';
  writtenTime.minute = minute.value;
  writtenTime.malformed = minute.digits === 1 && !hasMinuteUnit && hasRole(unit, 'point');
  writtenTime.to = at + (hasMinuteUnit ? 2 : 1);
  if (hasMinuteUnit) takeSeconds(writtenTime, tokens);
}

/**
 * Whether the number at `at` begins another group, such as "04/03/2025" or "14:30". A sign after it may begin an offset
 * instead.
 */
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
    // German "am" before a date may also be English AM. That changes the time only if the hour is 12.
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
  if (token?.mark === '@') return !withDate;
  if (!token?.meaning) return false;
  if (withDate && hasRole(token, 'endsDate') && writtenTime.from > 1) {
    if (token.spaced) writtenTime.periods.push(PERIODS.either);
    return false;
  }
  return takeWord(writtenTime, token, hasRole(token, 'beforeHour'));
}

/**
 * Takes a word into the time if it can belong there. A role that fits the word's position wins over its period, so
 * before the hour Welsh "am" means "at".
 */
function takeWord(writtenTime: WrittenTime, token: TimeToken, hasRoleHere: boolean): boolean {
  const { period, minutes } = token.meaning ?? {};
  if (hasRoleHere) writtenTime.words.push(token);
  else if (period) writtenTime.periods.push(period);
  else if (minutes !== undefined && writtenTime.minute === undefined) writtenTime.minute = minutes;
  else return hasRole(token, 'filler');
  return true;
}

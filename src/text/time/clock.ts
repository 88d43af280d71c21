import { hasRole, isNumber, linksNumbers, type Token } from './scan.js';
import { fractionOf } from './timeOfDay.js';
import { PERIODS, type Period } from './words/periods.js';
import type { Role } from './words/timeWords.js';

/** A time as it is written, before its hour is settled or anything is checked. */
export interface Clock {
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
  periods: Period[];
  /** The words that come with it and are no period. */
  words: Token[];
}

export interface Surroundings {
  /** The text has a date too, which may claim words. */
  readonly withDate?: boolean;
  /** Leave a number that stands apart after the hour's word to the date: "14 Uhr 4. März". */
  readonly hourOnly?: boolean;
}

/** The time whose hour is the token at `at`, with as many of the tokens around it as can belong to it. */
export function clockAt(tokens: readonly Token[], at: number, surroundings: Surroundings = {}): Clock | undefined {
  const { value, digits, meaning } = tokens[at] as Token;
  const named = meaning?.period?.alone;
  if (digits === 0 ? named === undefined : digits > 4) return undefined;
  const clock: Clock = {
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
  if (digits > 2) splitHourAndMinutes(clock);
  else if (!(digits > 0 && takeSeparated(clock, tokens)) && !surroundings.hourOnly) takeWithUnits(clock, tokens);
  clock.afterNumbers = clock.to;
  while (takeWordBefore(clock, tokens, surroundings)) clock.from--;
  while (takeWordAfter(clock, tokens, surroundings)) clock.to++;
  return isMarked(clock) ? clock : undefined;
}

export function comesWith({ words }: Clock, role: Role): boolean {
  return words.some((word) => hasRole(word, role));
}

/** Whether a word says that the numbers are a time. */
export function hasClockWord(clock: Clock): boolean {
  return comesWith(clock, 'announcer') || clock.words.some(isHourWord);
}

function isHourWord(token: Token | undefined): boolean {
  return hasRole(token, 'hour') || hasRole(token, 'hourOrLength');
}

/** Whether anything tells it from a lone number. In "2025 pm" the number is a year. */
function isMarked(clock: Clock): boolean {
  const hasPeriod = clock.periods.length > 0;
  if (clock.separator !== 'none') return clock.minute !== undefined || hasPeriod || hasClockWord(clock);
  return hasPeriod ? clock.hour <= 12 : clock.hourDigits === 2 && hasClockWord(clock);
}

/** "1430 hrs", "230pm". */
function splitHourAndMinutes(clock: Clock): void {
  clock.minute = clock.hour % 100;
  clock.hour = Math.floor(clock.hour / 100);
  clock.hourDigits -= 2;
  clock.separator = 'none';
}

/** "14:30", "14.30", "14:30:15,5". Only a colon may have spaces around it, as it has in French. */
function takeSeparated(clock: Clock, tokens: readonly Token[]): boolean {
  const take = (): number | undefined => {
    const [mark, number] = [tokens[clock.to]?.mark, tokens[clock.to + 1]];
    if (!isNumber(number) || !(mark === ':' || (mark === '.' && linksNumbers(tokens, clock.to)))) return undefined;
    // Nepali ends the date with a colon: "जुलाई 24: 23:05".
    if (number.spaced && !tokens[clock.to]?.spaced && linksNumbers(tokens, clock.to + 2)) return undefined;
    // "14:30.5" has a fraction of a minute.
    clock.malformed ||= number.digits !== 2 || (mark === '.' && clock.separator === ':');
    clock.separator ??= mark;
    clock.to += 2;
    return number.value;
  };
  clock.minute = take();
  if (clock.minute === undefined) return false;
  clock.second = take();
  if (clock.second === undefined) return true;
  takeFraction(clock, tokens);
  // Indonesian prints "02.30.15. PM".
  if (tokens[clock.to]?.mark === '.' && tokens[clock.to + 1]?.meaning?.period) clock.to++;
  return true;
}

function takeFraction(clock: Clock, tokens: readonly Token[]): void {
  const [mark, fraction] = [tokens[clock.to]?.mark, tokens[clock.to + 1] as Token];
  if ((mark !== '.' && mark !== ',') || !linksNumbers(tokens, clock.to) || fraction.digits > 9) return;
  if (linksNumbers(tokens, clock.to + 2) && !/[+-]/.test(tokens[clock.to + 2]?.mark ?? '')) return;
  clock.nanosecond = fractionOf(fraction.value, fraction.digits);
  clock.to += 2;
}

/** "14h30", "14h30'", "14時30分15秒", "3 y 20", "midi 30". */
function takeWithUnits(clock: Clock, tokens: readonly Token[]): void {
  let at = clock.to;
  const unit = isHourWord(tokens[at]) ? tokens[at++] : undefined;
  const hasAnd = hasRole(tokens[at], 'and');
  if (hasAnd) at++;
  const minute = tokens[at];
  if (!isNumber(minute) || minute.digits > 2 || opensOtherNumbers(tokens, at)) return;
  const after = tokens[at + 1];
  const hasMinuteUnit = hasRole(after, 'minute') || (after?.mark === "'" && !after.spaced);
  // After "noon", a number up to 12 may be the hour. "a las 3 y 20" and "ตี 2 30 นาที" need their first word.
  const followsName = clock.hourDigits === 0 && (hasAnd || hasMinuteUnit || minute.value > 12);
  const lead = tokens[clock.from - 1];
  const isAnnounced = hasAnd ? hasRole(lead, 'announcer') : hasMinuteUnit && lead?.meaning?.period !== undefined;
  if (!unit && !followsName && !isAnnounced) return;
  if (unit) clock.words.push(unit);
  clock.separator = 'word';
  clock.minute = minute.value;
  clock.malformed = minute.digits === 1 && !hasMinuteUnit && hasRole(unit, 'point');
  clock.to = at + (hasMinuteUnit ? 2 : 1);
  if (hasMinuteUnit) takeSeconds(clock, tokens);
}

/** "04/03/2025" or "14:30" begins here. A sign may begin an offset instead. */
function opensOtherNumbers(tokens: readonly Token[], at: number): boolean {
  if (!linksNumbers(tokens, at + 1)) return false;
  const mark = tokens[at + 1]?.mark;
  return mark === '-' ? tokens[at + 3]?.mark === '-' : mark !== '+';
}

function takeSeconds(clock: Clock, tokens: readonly Token[]): void {
  const second = tokens[clock.to];
  if (!isNumber(second) || second.digits > 2) return;
  const longer = { ...clock, to: clock.to + 1, second: second.value };
  takeFraction(longer, tokens);
  if (hasRole(tokens[longer.to++], 'second')) Object.assign(clock, longer);
}

function takeWordAfter(clock: Clock, tokens: readonly Token[], { withDate }: Surroundings): boolean {
  const token = tokens[clock.to];
  if (!token?.meaning) return false;
  if (withDate && hasRole(token, 'opensDate') && tokens[clock.to + 1]?.mark === '') {
    // Only for 12 does it matter whether German "am" is English.
    if (clock.hour === 12 && !hasClockWord(clock)) clock.periods.push(PERIODS.either);
    return false;
  }
  // "14:30分" repeats the unit, but "14:30 min" is a length of time.
  const isUnit = isHourWord(token) || (clock.separator === ':' && !token.spaced && hasRole(token, 'minute'));
  return takeWord(clock, token, isUnit);
}

function takeWordBefore(clock: Clock, tokens: readonly Token[], { withDate }: Surroundings): boolean {
  const token = tokens[clock.from - 1];
  if (!token?.meaning) return false;
  if (withDate && hasRole(token, 'endsDate') && clock.from > 1) {
    if (token.spaced) clock.periods.push(PERIODS.either);
    return false;
  }
  return takeWord(clock, token, hasRole(token, 'announcer'));
}

/** A word's role in its place beats its period: before the hour, Welsh "am" is "at". */
function takeWord(clock: Clock, token: Token, hasRoleHere: boolean): boolean {
  const { period, minutes } = token.meaning ?? {};
  if (hasRoleHere) clock.words.push(token);
  else if (period) clock.periods.push(period);
  else if (minutes !== undefined && clock.minute === undefined) clock.minute = minutes;
  else return hasRole(token, 'filler');
  return true;
}

import type { DateCode } from '../date/dateCode.js';
import { refuse, type Refusal } from '../reading.js';
import type { TimeConventions } from './conventions.js';
import { diagnoseDateTime } from './diagnoseDateTime.js';
import { scan, type TimeToken } from './scan.js';
import { isInEitherNight, resolveTime } from './resolveTime.js';
import { numberPadSplit, splitsOf, type DateTimeSplit } from './splitDateTime.js';
import { DAY, HOUR, SECOND, type TimeOfDay } from './timeOfDay.js';
import { combineDateAndTime, dayStartsOf, type DateTimeOutcome, type DateTimeContext } from './writtenDateTime.js';
import { blankOut, findName, findUtc, type StatedZone, type ZoneMention } from './zone/statedZone.js';
import { zoneNamesOf, type ZoneName } from './zone/zoneNames.js';

/** A text from which any mention of a zone has been removed, with its tokens and what that mention stated. */
interface ScannedText {
  readonly text: string;
  readonly tokens: readonly TimeToken[];
  readonly statedZone: StatedZone;
}

/** Matches the zone's name that a `Date` prints in brackets. We drop it, because the offset before it is exact. */
const COMMENT = /(?<=GMT[+-]\d{4}) \([^()]{1,80}\)$/;

const ERRORS_IN_COMPLETE_DATE: readonly DateCode[] = ['noSuchDay', 'noSuchMonth', 'wrongWeekday'];

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/**
 * Reads a date with a time in the locale's form. It removes what the text says about its zone, and reads the rest. The
 * names of the user's zone are looked for only if that fails, because learning them is slow.
 */
export function readLocal(text: string, context: DateTimeContext): DateTimeOutcome {
  let rest = withoutUtc(text, context);
  let outcome = readParts(rest, context);
  const name = outcome?.ok ? undefined : findOwnName(rest, context);
  if (name) {
    const { season, seasonWord } = name.value;
    const named = { season, seasonWord, text: rest.text.slice(name.start, name.end) };
    const unnamed = scanText(blankOut(rest.text, name), { offset: rest.statedZone.offset, name: named }, context);
    const second = readParts(unnamed, context);
    // "standard time" may be the end of another zone's name, which the refusal should then quote whole.
    const isPartOfOtherName = seasonWord && (!second || (!second.ok && second.code === 'unknownDateWord'));
    if (!isPartOfOtherName) [rest, outcome] = [unnamed, second];
  }
  return outcome?.ok ? outcome : diagnoseDateTime(rest.text, rest.tokens, outcome, context.readDate);
}

function scanText(text: string, statedZone: StatedZone, { conventions }: DateTimeContext): ScannedText {
  return { text, tokens: scan(text, conventions.vocabulary), statedZone };
}

function withoutUtc(text: string, context: DateTimeContext): ScannedText {
  if (/\d ?Z$/.test(text.slice(-3))) return scanText(text.slice(0, -1), { offset: 0, isInstant: true }, context);
  const whole = scanText(text.endsWith(')') ? text.replace(COMMENT, '') : text, {}, context);
  const utc = findUtc(whole.text, whole.tokens);
  if (!utc) return whole;
  // A word for UTC may instead be all or part of a name of the user's zone. In London, GMT means winter time.
  const name = /\p{Nd}/u.test(text.slice(utc.start, utc.end)) ? undefined : findOwnName(whole, context);
  if (name && utc.value === 0 && name.start <= utc.start && utc.start < name.end) return whole;
  return scanText(blankOut(whole.text, utc), { offset: utc.value }, context);
}

function findOwnName(
  { text, tokens }: ScannedText,
  { conventions, timeZone }: DateTimeContext,
): ZoneMention<ZoneName> | undefined {
  if (timeZone === undefined || !/\p{L}/u.test(text)) return undefined;
  return findName(text, tokens, zoneNamesOf(conventions.locale, timeZone));
}

/**
 * Reads the first split whose date is valid. If there is none, it returns the error in the first split's date, or
 * `undefined` if the text cannot be split at all.
 */
function readParts(rest: ScannedText, context: DateTimeContext): DateTimeOutcome | undefined {
  let refusal: Refusal<DateCode> | undefined;
  for (const split of splitsOf(rest.text, rest.tokens)) {
    const starts = dayStartsOf(split.date, context);
    if (!('code' in starts)) return readSplit(split, starts, rest, context.conventions);
    refusal ??= starts;
  }
  const split = numberPadSplit(rest.text, rest.tokens);
  // A date may end in its year in another calendar: "4 มี.ค. 2568 ค.ศ. 2025".
  if (!split || typeof context.readDate(rest.text) === 'number') return refusal;
  const starts = dayStartsOf(split.date, context);
  if (!('code' in starts)) return readSplit(split, starts, rest, context.conventions);
  return ERRORS_IN_COMPLETE_DATE.includes(starts.code) ? starts : refusal;
}

function readSplit(
  split: DateTimeSplit,
  starts: readonly number[],
  { tokens, statedZone }: ScannedText,
  conventions: TimeConventions,
): DateTimeOutcome {
  const { writtenTime, offset } = split;
  const times = resolveTime(
    writtenTime,
    conventions,
    writtenTime.hour < 24 ? undefined : latestTime(split, tokens, conventions),
  );
  if ('code' in times) return times;
  const time = times[0] as TimeOfDay;
  const readings = times.length === 1 && isInEitherNight(writtenTime, time) ? [time, time + DAY] : times;
  if (!offset) return combineDateAndTime(starts, readings, statedZone);
  const mayBeRange = couldBeRange(split, time, tokens);
  const isSecondOffset = statedZone.offset !== undefined && statedZone.offset !== offset.offset;
  // An offset that touches the time comes from a program, and programs write the date as ISO does.
  const isJoinedByHand = !tokens[writtenTime.to]?.spaced && !ISO_DATE.test(split.date);
  if (mayBeRange && (isSecondOffset || isJoinedByHand)) return refuse('timeRange');
  if (isSecondOffset) return refuse('invalidTime');
  return combineDateAndTime(starts, readings, { offset: offset.offset, mayBeRange, name: statedZone.name });
}

/**
 * Returns the latest time that may stand beside a date, which is usually 24:00. A 12-hour locale allows that only in
 * ISO text, because there `hour12: false` prints 24:30 for the start of the day. Such output has a comma before the
 * time even when its date looks like ISO.
 */
function latestTime(
  { writtenTime, date }: DateTimeSplit,
  tokens: readonly TimeToken[],
  { twelveHour, lateHours }: TimeConventions,
): TimeOfDay {
  if (lateHours) return DAY + 6 * HOUR - 1;
  const isIso = ISO_DATE.test(date) && tokens[writtenTime.from - 1]?.mark === '';
  return twelveHour && !isIso ? DAY - 1 : DAY;
}

/**
 * Whether a negative offset could be the end of a range instead. That is so if, read as a time, it is later on the same
 * day or within twelve hours.
 */
function couldBeRange({ writtenTime, offset }: DateTimeSplit, time: TimeOfDay, tokens: readonly TimeToken[]): boolean {
  if (!offset?.isClockLike || writtenTime.second !== undefined) return false;
  const end = -offset.offset * SECOND;
  // "2:30 PM-5:00" ends in the afternoon.
  const isWithinHalfDay = writtenTime.periods.length > 0 || end + DAY - time <= DAY / 2;
  return end > time || (isWithinHalfDay && !tokens[writtenTime.to]?.spaced);
}

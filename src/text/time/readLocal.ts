import type { DateCode } from '../date/dateCode.js';
import { refuse, type Refusal } from '../reading.js';
import type { Conventions } from './conventions.js';
import { diagnoseDateTime } from './diagnoseDateTime.js';
import { scan, type Token } from './scan.js';
import { isInEitherNight, settleClock } from './settleClock.js';
import { splitsOf, type Split } from './splits.js';
import { DAY, HOUR, SECOND, type TimeOfDay } from './timeOfDay.js';
import { combine, startsOf, type Outcome, type Setting } from './written.js';
import { blankOut, findName, findUtc, type Claims, type Mention } from './zone/claims.js';

import { zoneNamesOf, type ZoneName } from './zone/zoneNames.js';

/** A text, and what has been taken out of it. */
interface Rest {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly claims: Claims;
}

/** A `Date` prints its zone's name after the offset, which has said it all. */
const COMMENT = /(?<=GMT[+-]\d{4}) \([^()]{1,80}\)$/;

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** Takes out what is said of the zone, and reads the rest. Names are costly to learn, so they are the last resort. */
export function readLocal(text: string, setting: Setting): Outcome {
  let rest = withoutUtc(text, setting);
  let outcome = readParts(rest, setting);
  const name = outcome?.ok ? undefined : findOwnName(rest, setting);
  if (name) {
    const named = { season: name.value.season, text: rest.text.slice(name.start, name.end) };
    rest = restOf(blankOut(rest.text, name), { offset: rest.claims.offset, name: named }, setting);
    outcome = readParts(rest, setting);
  }
  return outcome?.ok ? outcome : diagnoseDateTime(rest.text, rest.tokens, outcome, setting.readDate);
}

function restOf(text: string, claims: Claims, { conventions }: Setting): Rest {
  return { text, tokens: scan(text, conventions.vocabulary), claims };
}

function withoutUtc(text: string, setting: Setting): Rest {
  if (/\d ?Z$/.test(text.slice(-3))) return restOf(text.slice(0, -1), { offset: 0, isInstant: true }, setting);
  const whole = restOf(text.endsWith(')') ? text.replace(COMMENT, '') : text, {}, setting);
  const utc = findUtc(whole.text, whole.tokens);
  if (!utc) return whole;
  // The word may be a zone's name or part of one: in London, GMT is winter time.
  const name = /\p{Nd}/u.test(text.slice(utc.start, utc.end)) ? undefined : findOwnName(whole, setting);
  if (name && utc.value === 0 && name.start <= utc.start && utc.start < name.end) return whole;
  return restOf(blankOut(whole.text, utc), { offset: utc.value }, setting);
}

function findOwnName({ text, tokens }: Rest, { conventions, timeZone }: Setting): Mention<ZoneName> | undefined {
  if (timeZone === undefined || !/\p{L}/u.test(text)) return undefined;
  return findName(text, tokens, zoneNamesOf(conventions.locale, timeZone));
}

/**
 * By the first split that has a date. If none has, what is wrong with the first date; `undefined` if there is no
 * split.
 */
function readParts(rest: Rest, setting: Setting): Outcome | undefined {
  let refusal: Refusal<DateCode> | undefined;
  for (const split of splitsOf(rest.text, rest.tokens)) {
    const starts = startsOf(split.date, setting);
    if (!('code' in starts)) return readSplit(split, starts, rest, setting.conventions);
    refusal ??= starts;
  }
  return refusal;
}

function readSplit(
  split: Split,
  starts: readonly number[],
  { tokens, claims }: Rest,
  conventions: Conventions,
): Outcome {
  const { clock, offset } = split;
  const times = settleClock(clock, conventions, clock.hour < 24 ? undefined : latestTime(split, tokens, conventions));
  if ('code' in times) return times;
  const time = times[0] as TimeOfDay;
  const readings = times.length === 1 && isInEitherNight(clock, time) ? [time, time + DAY] : times;
  if (!offset) return combine(starts, readings, claims);
  const mayBeRange = couldBeRange(split, time, tokens);
  const isSecondOffset = claims.offset !== undefined && claims.offset !== offset.offset;
  // Only programs join an offset to the time, and they write the date as ISO does.
  const isJoinedByHand = !tokens[clock.to]?.spaced && !ISO_DATE.test(split.date);
  if (mayBeRange && (isSecondOffset || isJoinedByHand)) return refuse('timeRange');
  if (isSecondOffset) return refuse('invalidTime');
  return combine(starts, readings, { offset: offset.offset, mayBeRange, name: claims.name });
}

/** In a 12-hour locale `hour12: false` prints 24:30 for the start of the day, and a comma before it even after ISO. */
function latestTime(
  { clock, date }: Split,
  tokens: readonly Token[],
  { twelveHour, lateHours }: Conventions,
): TimeOfDay {
  if (lateHours) return DAY + 6 * HOUR - 1;
  const isIso = ISO_DATE.test(date) && tokens[clock.from - 1]?.mark === '';
  return twelveHour && !isIso ? DAY - 1 : DAY;
}

/** Whether the offset, as a time, would end a range that people write: later that day, or within twelve hours. */
function couldBeRange({ clock, offset }: Split, time: TimeOfDay, tokens: readonly Token[]): boolean {
  if (!offset?.isClockLike || clock.second !== undefined) return false;
  const end = -offset.offset * SECOND;
  // "2:30 PM-5:00" ends in the afternoon.
  const isWithinHalfDay = clock.periods.length > 0 || end + DAY - time <= DAY / 2;
  return end > time || (isWithinHalfDay && !tokens[clock.to]?.spaced);
}

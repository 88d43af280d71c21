import type { DateCode } from '../date/dateCode.js';
import { timeOf } from '../date/day.js';
import { dayKey } from '../date/isoDate.js';
import { refuse, type Reading, type Refusal } from '../reading.js';
import { resolveTimeZone } from '../resolveTimeZone.js';
import type { Temporal } from '../temporal.js';
import type { Conventions } from './conventions.js';
import { diagnoseDateTime, unknownZone } from './diagnoseDateTime.js';
import { isoDateTimeIn, startOfIsoDate, type IsoDateTime } from './isoText.js';
import { scan, type Token } from './scan.js';
import { isInEitherNight, settleClock } from './settleClock.js';
import { spansIn, splitsOf, type Split } from './splits.js';
import type { DateTimeCode } from './timeCode.js';
import { DAY, HOUR, SECOND, type TimeOfDay } from './timeOfDay.js';
import { blankOut, findName, findUtc, splitZoneId, type Claims } from './zone/claims.js';
import { SECONDS_PER_DAY } from './zone/offsets.js';
import { zoneNamesOf } from './zone/zoneNames.js';

/** A date and a time as a text has them, before a zone makes an instant of them. */
export interface Written {
  readonly ok: true;
  /** The wall-clock time, in seconds since 1970. Two if the text can be read in two ways. */
  readonly walls: readonly number[];
  readonly nanosecond: number;
  readonly doubt?: 'ambiguousDate' | 'ambiguousTime';
  readonly claims: Claims;
}

export interface Setting {
  readonly conventions: Conventions;
  readonly timeZone: string | undefined;
  readonly readDate: (text: string) => Reading<Temporal.PlainDate, DateCode>;
}

type Outcome = Written | Refusal<DateTimeCode>;

/** A `Date` prints its zone's name after the offset, which has said it all. */
const COMMENT = /(?<=GMT[+-]\d{4}) \([^()]{1,80}\)$/;
const ZULU = /(?<=\d) ?Z$/;

/** The one reader of a date with a time. */
export function readWritten(whole: string, setting: Setting): Outcome {
  return withZoneId(whole, (text) => {
    const iso = isoDateTimeIn(text);
    // After a space, a dash may be that of a range. A year with a sign is ISO's in every calendar.
    if (!iso || (iso.spaced && iso.claims.offset !== undefined)) return readLocal(text, setting);
    const starts = /^\d/.test(iso.date) ? startsOf(iso.date, setting) : startOfIsoDate(iso.date);
    const isLate = iso.time === undefined && setting.conventions.lateHours;
    return isLate ? readLocal(text, setting) : fromIso(iso, starts);
  });
}

/** The same for ISO text alone. */
export function readIsoWritten(whole: string): Outcome {
  return withZoneId(whole, (text) => {
    const iso = isoDateTimeIn(text);
    if (iso) return fromIso(iso, startOfIsoDate(iso.date));
    return refuse(/^[\d-]{10}$|^[\d:]{5,8}$/.test(text) ? 'incompleteDateTime' : 'invalidTime');
  });
}

function withZoneId(whole: string, read: (text: string) => Outcome): Outcome {
  const [text, id] = splitZoneId(whole);
  const written = read(text);
  if (id === undefined || !written.ok) return written;
  const timeZone = written.claims.name ? undefined : resolveTimeZone(id);
  return timeZone ? { ...written, claims: { ...written.claims, timeZone } } : unknownZone(id);
}

function fromIso({ time, claims }: IsoDateTime, starts: number | Starts): Outcome {
  if (typeof starts !== 'number' && 'code' in starts) return starts;
  return time === undefined ? refuse('noSuchTime') : combine([starts].flat(), [time], claims);
}

/** The start of the day that a date is, or of the two that it can be. */
type Starts = readonly number[] | Refusal<DateCode>;

function startsOf(date: string, { readDate }: Setting): Starts {
  const reading = readDate(date);
  if (reading.ok) return [startOf(reading.value)];
  if (reading.code !== 'ambiguousDate') return reading;
  const offers = [reading.params.first, reading.params.second].map((offer) => readDate(String(offer)));
  const starts = offers.flatMap((offer) => (offer.ok ? startOf(offer.value) : []));
  return starts.length === 2 ? starts : refuse('invalidDate');
}

function startOf(date: Temporal.PlainDate): number {
  return timeOf(dayKey(date)) / 1000;
}

/** Only two readings can be offered, so a doubt about the date comes first. */
function combine(starts: readonly number[], times: readonly TimeOfDay[], claims: Claims): Written {
  const [start = 0] = starts;
  const [time = 0] = times;
  const nanosecond = time % SECOND;
  const wall = (day: number, each: TimeOfDay): number => day + (each - nanosecond) / SECOND;
  if (starts.length > 1) {
    return { ok: true, walls: starts.map((day) => wall(day, time)), nanosecond, doubt: 'ambiguousDate', claims };
  }
  const walls = times.map((each) => wall(start, each));
  return { ok: true, walls, nanosecond, doubt: times.length > 1 ? 'ambiguousTime' : undefined, claims };
}

/** Takes out what is said of the zone, and reads the rest. Names are costly to learn, so they are the last resort. */
function readLocal(whole: string, setting: Setting): Outcome {
  const { conventions, timeZone } = setting;
  const isInstant = ZULU.test(whole);
  let text = whole.replace(isInstant ? ZULU : COMMENT, '');
  let tokens = scan(text, conventions.vocabulary);
  let claims: Claims = isInstant ? { offset: 0, isInstant } : {};
  const findOwnName = (): ReturnType<typeof findName> =>
    timeZone && !isInstant ? findName(text, tokens, zoneNamesOf(conventions.locale, timeZone)) : undefined;

  const utc = isInstant ? undefined : findUtc(text, tokens);
  // In London, GMT is the name of winter time.
  if (
    utc &&
    !(/^gmt\W?$/i.test(text.slice(utc.start, utc.end)) && utc.value === 0 && findOwnName()?.start === utc.start)
  ) {
    claims = { offset: utc.value };
    text = blankOut(text, utc);
    tokens = scan(text, conventions.vocabulary);
  }
  const outcome = readParts(text, tokens, claims, setting);
  const name = outcome?.ok ? undefined : findOwnName();
  if (name) {
    claims = { ...claims, name: { ...name.value, text: text.slice(name.start, name.end) } };
    text = blankOut(text, name);
    tokens = scan(text, conventions.vocabulary);
  }
  const last = name ? readParts(text, tokens, claims, setting) : outcome;
  return last?.ok ? last : diagnoseDateTime(text, tokens, last, setting.readDate);
}

/** By the first split that has a date. If none has, what is wrong with the first date; `undefined` if there is no split. */
function readParts(text: string, tokens: readonly Token[], claims: Claims, setting: Setting): Outcome | undefined {
  let refusal: Refusal<DateCode> | undefined;
  for (const split of splitsOf(text, tokens, spansIn(tokens))) {
    const starts = startsOf(split.date, setting);
    if (!('code' in starts)) return readSplit(split, starts, tokens, claims, setting.conventions);
    refusal ??= starts;
  }
  return refusal;
}

function readSplit(
  split: Split,
  starts: readonly number[],
  tokens: readonly Token[],
  claims: Claims,
  conventions: Conventions,
): Outcome {
  const { clock, offset } = split;
  const times = settleClock(clock, conventions, latestTime(split, tokens, conventions));
  if ('code' in times) return times;
  const [time = 0] = times;
  const readings = times.length === 1 && isInEitherNight(clock, time) ? [time, time + DAY] : times;
  if (!offset) return combine(starts, readings, claims);
  const mayBeRange = couldBeRange(split, time, tokens);
  if (claims.offset !== undefined && claims.offset !== offset.offset)
    return refuse(mayBeRange ? 'timeRange' : 'invalidTime');
  return combine(starts, readings, { ...claims, offset: offset.offset, mayBeRange });
}

/** In a 12-hour locale `hour12: false` prints 24:30 for the start of the day, and a comma before it even after ISO. */
function latestTime(
  { clock, date }: Split,
  tokens: readonly Token[],
  { twelveHour, lateHours }: Conventions,
): TimeOfDay {
  if (lateHours) return DAY + 6 * HOUR - 1;
  const isIso = /^\d{4}-\d\d-\d\d$/.test(date) && tokens[clock.from - 1]?.mark === '';
  return twelveHour && !isIso ? DAY - 1 : DAY;
}

/** Whether the offset, as a time, would end a range that people write: later that day, or within twelve hours. */
function couldBeRange({ clock, offset }: Split, time: TimeOfDay, tokens: readonly Token[]): boolean {
  if (!offset?.isClockLike || clock.second !== undefined) return false;
  const length = -offset.offset - time / SECOND;
  return length > 0 || (!tokens[clock.to]?.spaced && length + SECONDS_PER_DAY <= SECONDS_PER_DAY / 2);
}

// Parses and writes ISO 8601 as programs use it. Only ASCII digits are accepted.
import { dayIn, GREGORIAN } from '../date/calendars.js';
import { dayAt, isoText as isoDayText, timeOf } from '../date/day.js';
import { refuse, type Refusal } from '../reading.js';
import type { EpochTime } from './epochTime.js';
import { DAY, fractionOf, HOUR, isoTimeText, MINUTE, SECOND, type TimeOfDay } from './timeOfDay.js';
import type { DayStarts } from './writtenDateTime.js';
import type { StatedZone } from './zone/statedZone.js';
import { offsetIn, SECONDS_PER_DAY } from './zone/offsets.js';

const FRACTION = String.raw`(?:[.,](\d{1,9}))?`;
const TIME = String.raw`(\d\d):(\d\d)(?::(\d\d)${FRACTION})?`;
const OFFSET = String.raw`(Z|[+-](?:[01]\d|2[0-3])(?::[0-5]\d(?::[0-5]\d)?|[0-5]\d)?)?`;
const ISO_TIME = new RegExp(`^${TIME}$`);
const EXTENDED = new RegExp(String.raw`^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)([T ])${TIME}${OFFSET}$`, 'i');
/** Matches the form without separators, which iCalendar uses. */
const BASIC = new RegExp(String.raw`^(\d{4})(\d\d)(\d\d)(T)(\d\d)(\d\d)(?:(\d\d)${FRACTION})?${OFFSET}$`, 'i');

export interface IsoDateTime {
  /** The date, always with dashes. Its year has a sign if it has six digits. */
  readonly date: string;
  /** Whether a space stands in place of the T. */
  readonly spaced: boolean;
  /** The time, which may be 24:00. It is `undefined` if no such time exists. */
  readonly time: TimeOfDay | undefined;
  readonly statedZone: StatedZone;
}

/** Parses `HH:MM`, which may be followed by seconds and their fraction. */
export function isoTimeIn(text: string): TimeOfDay | Refusal<'invalidTime' | 'noSuchTime'> {
  const match = ISO_TIME.exec(text);
  if (!match) return refuse('invalidTime');
  const time = timeFrom(match.slice(1));
  return time === undefined || time === DAY ? refuse('noSuchTime') : time;
}

export function isoDateTimeIn(text: string): IsoDateTime | undefined {
  const match = EXTENDED.exec(text) ?? BASIC.exec(text);
  if (!match) return undefined;
  const zone = match[9];
  return {
    date: `${match[1]}-${match[2]}-${match[3]}`,
    spaced: match[4] === ' ',
    time: timeFrom(match.slice(5, 9)),
    statedZone: zone === undefined ? {} : { offset: offsetIn(zone), isInstant: zone.length === 1 },
  };
}

function timeFrom([hour, minute, second = '0', fraction = '']: readonly (string | undefined)[]): TimeOfDay | undefined {
  if (Number(minute) > 59 || Number(second) > 59) return undefined;
  const whole = Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * SECOND;
  const time = whole + fractionOf(Number(fraction), fraction.length);
  return time <= DAY ? time : undefined;
}

/** Returns the start of the day that `IsoDateTime.date` names, as a wall-clock time. */
export function startOfIsoDate(date: string): DayStarts {
  const [year, month, day] = [date.slice(0, -6), date.slice(-5, -3), date.slice(-2)];
  if (year === '-000000') return refuse('invalidYear');
  const found = dayIn(GREGORIAN, Number(year), Number(month), Number(day));
  if (typeof found !== 'number') return found;
  const start = timeOf(found) / 1000;
  return Number.isNaN(start) ? refuse('invalidYear') : [start];
}

/** Splits a wall-clock time into its day and its time of day. */
export function partsOf(wallClockTime: number, nanosecond: number): readonly [day: number, time: TimeOfDay] {
  const start = Math.floor(wallClockTime / SECONDS_PER_DAY) * SECONDS_PER_DAY;
  return [dayAt(start * 1000), (wallClockTime - start) * SECOND + nanosecond];
}

/** Writes a wall-clock time as ISO text. The seconds are always written, because RFC 3339 demands them. */
export function isoWallClockText(wallClockTime: number, nanosecond: number): string {
  const [day, time] = partsOf(wallClockTime, nanosecond);
  return `${isoDayText(day)}T${isoTimeText(time)}${time % MINUTE === 0 ? ':00' : ''}`;
}

/** Writes an instant in UTC, exactly as `Temporal.Instant` prints itself. */
export function utcText({ milliseconds, extraNanoseconds }: EpochTime): string {
  const instant = Math.floor(milliseconds / 1000);
  return `${isoWallClockText(instant, (milliseconds - instant * 1000) * 1e6 + extraNanoseconds)}Z`;
}

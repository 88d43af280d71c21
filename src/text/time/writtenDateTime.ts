import type { DateCode } from '../date/dateCode.js';
import { timeOf, type Day } from '../date/day.js';
import { refuse, type Refusal } from '../reading.js';
import type { TimeConventions } from './conventions.js';
import type { DateTimeCode } from './timeCode.js';
import { SECOND, type TimeOfDay } from './timeOfDay.js';
import type { StatedZone } from './zone/statedZone.js';

/** A date and a time as a text has them, before a zone makes an instant of them. */
export interface WrittenDateTime {
  readonly ok: true;
  /** The wall-clock time, in seconds since 1970. Two if the text can be read in two ways. */
  readonly wallClockTimes: readonly number[];
  readonly nanosecond: number;
  readonly ambiguity?: 'ambiguousDate' | 'ambiguousTime';
  readonly statedZone: StatedZone;
}

export interface DateTimeContext {
  readonly conventions: TimeConventions;
  readonly timeZone: string | undefined;
  readonly readDate: (text: string) => Day | Refusal<DateCode>;
}

export type DateTimeOutcome = WrittenDateTime | Refusal<DateTimeCode>;

/** The start of the day that a date is, or of the two that it can be. */
export type DayStarts = readonly number[] | Refusal<DateCode>;

export function dayStartsOf(date: string, { readDate }: DateTimeContext): DayStarts {
  const reading = readDate(date);
  if (typeof reading === 'number') return [startOf(reading)];
  if (reading.code !== 'ambiguousDate') return reading;
  const offers = [reading.params.first, reading.params.second].map((offer) => readDate(String(offer)));
  const starts = offers.flatMap((offer) => (typeof offer === 'number' ? startOf(offer) : []));
  return starts.length === 2 ? starts : refuse('invalidDate');
}

function startOf(day: Day): number {
  return timeOf(day) / 1000;
}

/** Only two readings can be offered, so a doubt about the date comes first. */
export function combineDateAndTime(
  starts: readonly number[],
  times: readonly TimeOfDay[],
  statedZone: StatedZone,
): WrittenDateTime {
  const [start, time] = [starts[0] as number, times[0] as TimeOfDay];
  const nanosecond = time % SECOND;
  const wallClockTime = (day: number, each: TimeOfDay): number => day + (each - nanosecond) / SECOND;
  if (starts.length > 1) {
    return {
      ok: true,
      wallClockTimes: starts.map((day) => wallClockTime(day, time)),
      nanosecond,
      ambiguity: 'ambiguousDate',
      statedZone,
    };
  }
  const wallClockTimes = times.map((each) => wallClockTime(start, each));
  return {
    ok: true,
    wallClockTimes,
    nanosecond,
    ambiguity: times.length > 1 ? 'ambiguousTime' : undefined,
    statedZone,
  };
}

import type { DateCode } from '../date/dateCode.js';
import { timeOf, type Day } from '../date/day.js';
import { refuse, type Refusal } from '../reading.js';
import type { TimeConventions } from './conventions.js';
import type { DateTimeCode } from './timeCode.js';
import { SECOND, type TimeOfDay } from './timeOfDay.js';
import type { StatedZone } from './zone/statedZone.js';

/** A date and a time as a text gives them, before a zone turns them into an instant. */
export interface WrittenDateTime {
  readonly ok: true;
  /** What the clocks show, as seconds since 1970 as if it were UTC. There are two if the text is ambiguous. */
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

/** The wall-clock time at which a date's day starts. There are two if the date is ambiguous. */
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

/**
 * Combines the possible days with the possible times. If both are ambiguous it keeps the two days and the earlier time,
 * because a message suggests only two texts.
 */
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

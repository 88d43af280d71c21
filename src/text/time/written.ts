import type { DateCode } from '../date/dateCode.js';
import { timeOf, type Day } from '../date/day.js';
import { refuse, type Refusal } from '../reading.js';
import type { Conventions } from './conventions.js';
import type { DateTimeCode } from './timeCode.js';
import { SECOND, type TimeOfDay } from './timeOfDay.js';
import type { Claims } from './zone/claims.js';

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
  readonly readDate: (text: string) => Day | Refusal<DateCode>;
}

export type Outcome = Written | Refusal<DateTimeCode>;

/** The start of the day that a date is, or of the two that it can be. */
export type Starts = readonly number[] | Refusal<DateCode>;

export function startsOf(date: string, { readDate }: Setting): Starts {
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
export function combine(starts: readonly number[], times: readonly TimeOfDay[], claims: Claims): Written {
  const [start, time] = [starts[0] as number, times[0] as TimeOfDay];
  const nanosecond = time % SECOND;
  const wall = (day: number, each: TimeOfDay): number => day + (each - nanosecond) / SECOND;
  if (starts.length > 1) {
    return { ok: true, walls: starts.map((day) => wall(day, time)), nanosecond, doubt: 'ambiguousDate', claims };
  }
  const walls = times.map((each) => wall(start, each));
  return { ok: true, walls, nanosecond, doubt: times.length > 1 ? 'ambiguousTime' : undefined, claims };
}

// The scalars of other libraries, such as PositiveInt and DateTime, on a server. Their values can be Dates too.
import { boundedCache } from '../../basics/boundedCache.js';
import { MS_PER_DAY, timeOf as midnightOf, type Day } from '../../text/date/day.js';
import { plainDateOf } from '../../text/date/plainDateOf.js';
import type { Clock, LeafOperations } from '../model/scalar.js';
import { dateBound } from './dateBound.js';
import { compareTextToDay, foreignJson } from './foreignJson.js';
import { nowBound } from './nowBound.js';

/** Returns the milliseconds of a `Date` from any realm, and `NaN` for any other value. */
function timeOf(value: unknown): number {
  return Object.prototype.toString.call(value) === '[object Date]' ? (value as Date).getTime() : NaN;
}

const ranges = boundedCache<readonly number[]>(1000);

/**
 * Returns the instants at which a day begins and ends. They are cached, since converting each value to the zone would
 * be slow.
 */
function rangeOf(day: Day, timeZone: string): readonly number[] {
  return ranges(`${day} ${timeZone}`, () =>
    [0, 1].map((days) => plainDateOf(day).add({ days }).toZonedDateTime(timeZone).epochMilliseconds),
  );
}

/**
 * Compares a value with a day. A `Date` at midnight UTC stands for that calendar day. Any other `Date` falls on the day
 * that it has in the clock's zone.
 */
function compareToDay(value: unknown, day: Day, clock: Clock): number {
  const time = timeOf(value);
  if (Number.isNaN(time)) return compareTextToDay(value, day);
  if (time % MS_PER_DAY === 0) return time - midnightOf(day);
  const [start = NaN, end = NaN] = rangeOf(day, clock.timeZone);
  return time >= start && time < end ? 0 : time - start;
}

export const foreign: LeafOperations = {
  ...foreignJson,
  compare(a, b) {
    const order = timeOf(a) - timeOf(b);
    return Number.isNaN(order) ? foreignJson.compare(a, b) : order;
  },
  dateBound: (text, side) => dateBound(text, compareToDay) ?? nowBound(text, side, timeOf),
};

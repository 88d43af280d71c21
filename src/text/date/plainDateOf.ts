import type { Reading, Refusal } from '../reading.js';
import { Temporal } from '../temporal.js';
import { unpackDay, type Day } from './day.js';

/**
 * The size of the cache. Any 88 years in a row, which is a lifetime of birthdays, fit without a collision. It is a
 * power of two, so that a mask picks the slot.
 */
const SLOTS = 32_768;
let recent: { readonly days: Float64Array; readonly dates: (Temporal.PlainDate | undefined)[] } | undefined;

/**
 * Returns the PlainDate for a day. Instances are reused, because constructing one in the polyfill costs more than
 * parsing the text, and real dates cluster. They are frozen, so that one request cannot pass anything to another on
 * them.
 */
export function plainDateOf(day: Day): Temporal.PlainDate {
  const { days, dates } = (recent ??= { days: new Float64Array(SLOTS), dates: new Array(SLOTS).fill(undefined) });
  const slot = day & (SLOTS - 1);
  const known = dates[slot];
  if (days[slot] === day && known !== undefined) return known;
  const fields = unpackDay(day);
  const date = Object.freeze(new Temporal.PlainDate(fields.year, fields.month, fields.day));
  days[slot] = day;
  dates[slot] = date;
  return date;
}

/**
 * Turns a day into a reading that holds a PlainDate. Parsing needs no Temporal before this step, so a bundle that only
 * compares days can leave out the polyfill.
 */
export function readingOf<Code extends string>(result: Day | Refusal<Code>): Reading<Temporal.PlainDate, Code> {
  return typeof result === 'number' ? { ok: true, value: plainDateOf(result) } : result;
}

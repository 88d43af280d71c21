import type { Reading, Refusal } from '../reading.js';
import { Temporal } from '../temporal.js';
import { unpackDay, type Day } from './day.js';

/** Any 88 years in a row, a lifetime of birthdays, fit without a collision. A power of two, so that a mask picks the slot. */
const SLOTS = 32_768;
let recent: { readonly days: Float64Array; readonly dates: (Temporal.PlainDate | undefined)[] } | undefined;

/**
 * Constructing the polyfill's PlainDate costs more than reading the text, and real dates cluster, so instances are
 * reused. They are frozen, so that nothing can be passed from one request to another on them.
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

/** Reading needs no Temporal until here, so a bundle that only compares days can leave the polyfill out. */
export function readingOf<Code extends string>(outcome: Day | Refusal<Code>): Reading<Temporal.PlainDate, Code> {
  return typeof outcome === 'number' ? { ok: true, value: plainDateOf(outcome) } : outcome;
}

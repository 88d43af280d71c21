import { Temporal } from '../temporal.js';
import { unpackDay, type Day } from './day.js';

/** Any 88 years in a row, a lifetime of birthdays, fit without a collision. A power of two, so that a mask picks the slot. */
const SLOTS = 32_768;
let recent: ({ readonly day: Day; readonly date: Temporal.PlainDate } | undefined)[] | undefined;

/**
 * Constructing the polyfill's PlainDate costs more than reading the text, and real dates cluster, so instances are
 * reused. They are frozen, so that nothing can be passed from one request to another on them.
 */
export function plainDateOf(day: Day): Temporal.PlainDate {
  recent ??= new Array<undefined>(SLOTS).fill(undefined);
  const slot = day & (SLOTS - 1);
  const known = recent[slot];
  if (known?.day === day) return known.date;
  const fields = unpackDay(day);
  const date = Object.freeze(new Temporal.PlainDate(fields.year, fields.month, fields.day));
  recent[slot] = { day, date };
  return date;
}

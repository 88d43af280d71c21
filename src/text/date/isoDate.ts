import { isBlank } from '../characters.js';
import { refuse, TEXT_LENGTH, type Reading, type Refusal } from '../reading.js';
import { Temporal } from '../temporal.js';
import { typeOf } from '../typeOf.js';
import { dayIn, GREGORIAN } from './calendars.js';
import type { DateCode } from './dateCode.js';
import { dayAt, MS_PER_DAY, packDay, type DateFields, type Day } from './day.js';
import { plainDateOf, readingOf } from './plainDateOf.js';

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const ISO_DATE_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d/i;

/** Reads padded `YYYY-MM-DD` and nothing else. */
export function readIsoDate(text: string): Reading<Temporal.PlainDate, DateCode> {
  return readingOf(readIsoDay(text));
}

export function readIsoDay(text: string): Day | Refusal<DateCode> {
  const match = ISO_DATE.exec(text);
  if (!match) return refuse(isBlank(text) ? 'required' : ISO_DATE_TIME.test(text) ? 'dateWithTime' : 'invalidDate');
  return dayIn(GREGORIAN, Number(match[1]), Number(match[2]), Number(match[3]));
}

/** Packs a date of the ISO calendar into a number that sorts as dates do. */
export function dayKey(date: DateFields): number {
  return packDay(date.year, date.month, date.day);
}

/**
 * Converts a date that a program supplies: ISO text, a PlainDate, or a Date at midnight in UTC. Throws a TypeError for
 * any other value.
 */
export function toPlainDate(value: unknown): Temporal.PlainDate {
  if (typeof value === 'string') return fromText(value);
  if (value instanceof Temporal.PlainDate && value.calendarId === 'iso8601') return value;
  const type = typeOf(value);
  if (type === 'Date') return fromDate(value as Date);
  if (type === 'Temporal.PlainDate') {
    // Whatever its calendar, a PlainDate prints its ISO date, and the calendar after that in brackets.
    return Temporal.PlainDate.from(String(value).replace(/\[.*/, ''));
  }
  const fix = /^Temporal\.(Plain|Zoned)DateTime$/.test(type) ? ' Call its toPlainDate().' : '';
  throw new TypeError(
    `Expected a date as YYYY-MM-DD text, a Temporal.PlainDate or a Date at midnight UTC, but got ${type}.${fix}`,
  );
}

function fromText(text: string): Temporal.PlainDate {
  const reading = readIsoDate(text);
  if (reading.ok) return reading.value;
  const quoted = JSON.stringify(text.slice(0, TEXT_LENGTH));
  throw new TypeError(
    reading.code === 'dateWithTime'
      ? `Expected a date, but ${quoted} has a time, and its day may depend on the time zone. Give YYYY-MM-DD alone.`
      : `Expected an existing date written as YYYY-MM-DD, but got ${quoted}.`,
  );
}

function fromDate(date: Date): Temporal.PlainDate {
  const time = date.getTime();
  if (Number.isNaN(time)) throw new TypeError('Expected a date, but got an invalid Date.');
  if (time % MS_PER_DAY === 0) return plainDateOf(dayAt(time));
  throw new TypeError(
    `The Date ${date.toISOString()} is not at midnight UTC, so its day depends on the time zone and could shift ` +
      'by one. Give YYYY-MM-DD text or a Temporal.PlainDate, or build the Date with Date.UTC(year, month - 1, day).',
  );
}

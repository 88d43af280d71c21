// Converts the values that a program asks us to write, such as a resolver's result, to the types that the writers take.
import { TEXT_LENGTH } from '../reading.js';
import { Temporal } from '../temporal.js';
import { typeOf } from '../typeOf.js';
import { readIsoDateTime } from './dateTimeReader.js';
import { epochTimeOf, type EpochTime } from './epochTime.js';
import { plainTimeOf, timeKey } from './timeOfDay.js';
import { readIsoTime } from './timeReader.js';

/**
 * Converts a PlainTime or ISO text to a PlainTime. For any other value it throws a TypeError that says what to pass.
 */
export function toPlainTime(value: unknown): Temporal.PlainTime {
  if (value instanceof Temporal.PlainTime) return value;
  if (typeof value === 'string') {
    const reading = readIsoTime(value);
    if (reading.ok) return reading.value;
    throw new TypeError(
      `Expected an existing time written as HH:MM or HH:MM:SS, with no zone, but got ${quoted(value)}.`,
    );
  }
  const type = typeOf(value);
  if (type === 'Temporal.PlainTime') return plainTimeOf(timeKey(value as Temporal.PlainTime));
  const fix = /^Temporal\.(Plain|Zoned)DateTime$/.test(type) ? ' Call its toPlainTime().' : '';
  const reason = type === 'Date' || type === 'Temporal.Instant' ? ' Its time of day depends on the time zone.' : '';
  throw new TypeError(`Expected a time as HH:MM text or a Temporal.PlainTime, but got ${type}.${fix}${reason}`);
}

/**
 * Converts a ZonedDateTime, an Instant, a Date or ISO text with an offset to an instant. For any other value it throws
 * a TypeError that says what to pass.
 */
export function toEpochTime(value: unknown): EpochTime {
  if (value instanceof Temporal.ZonedDateTime || value instanceof Temporal.Instant) {
    return epochTimeOf(value.epochNanoseconds);
  }
  if (typeof value === 'string') return fromText(value);
  const type = typeOf(value);
  if (type === 'Temporal.ZonedDateTime' || type === 'Temporal.Instant') {
    // The value is from another copy of Temporal. The constructor checks what it holds.
    return toEpochTime(new Temporal.Instant((value as Temporal.Instant).epochNanoseconds));
  }
  if (type === 'Date') {
    const time = (value as Date).getTime();
    if (Number.isNaN(time)) throw new TypeError('Expected a date with a time, but got an invalid Date.');
    return { milliseconds: time, extraNanoseconds: 0 };
  }
  const fix = /^Temporal\.PlainDate(Time)?$/.test(type)
    ? ' Call its toZonedDateTime() with the zone that it is in.'
    : '';
  throw new TypeError(
    `Expected a Temporal.ZonedDateTime, a Temporal.Instant, a Date or ISO text with an offset, but got ${type}.${fix}`,
  );
}

function fromText(text: string): EpochTime {
  const reading = readIsoDateTime(text);
  if (reading.ok) return epochTimeOf(reading.value.epochNanoseconds);
  throw new TypeError(
    reading.code === 'missingTimeZone'
      ? `The date and time ${quoted(text)} has no offset, so its instant depends on the time zone. Add Z or an offset.`
      : `Expected an existing date and time written as YYYY-MM-DDTHH:MM:SS with an offset, but got ${quoted(text)}.`,
  );
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, TEXT_LENGTH));
}

import { Temporal } from '../temporal.js';

/**
 * A time as nanoseconds since midnight, which a number holds exactly. Using it spares readers and writers the cost of
 * Temporal objects.
 */
export type TimeOfDay = number;

export const SECOND = 1e9;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Converts up to nine digits after a decimal mark to nanoseconds. */
export function fractionOf(value: number, digits: number): number {
  return value * 10 ** (9 - digits);
}

/** Returns the digits of the time's fraction of a second, without trailing zeros. */
export function fractionText(time: TimeOfDay): string {
  const fraction = time % SECOND;
  return fraction === 0 ? '' : String(fraction).padStart(9, '0').replace(/0+$/, '');
}

/** Writes `HH:MM`, followed by the seconds and their fraction if there are any. */
export function isoTimeText(time: TimeOfDay): string {
  const seconds = Math.floor(time / SECOND);
  const text = `${twoDigits(Math.floor(seconds / 3600))}:${twoDigits(Math.floor(seconds / 60) % 60)}`;
  const fraction = fractionText(time);
  if (fraction !== '') return `${text}:${twoDigits(seconds % 60)}.${fraction}`;
  return seconds % 60 === 0 ? text : `${text}:${twoDigits(seconds % 60)}`;
}

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

/** Converts a PlainTime to a number, so that times can be compared. */
export function timeKey({ hour, minute, second, millisecond, microsecond, nanosecond }: Temporal.PlainTime): TimeOfDay {
  return hour * HOUR + minute * MINUTE + second * SECOND + millisecond * 1e6 + microsecond * 1e3 + nanosecond;
}

const wholeMinutes = new Map<number, Temporal.PlainTime>();

/**
 * Converts a number to a PlainTime. The 1,440 whole minutes are reused, because constructing the polyfill's PlainTime
 * costs more than reading the text. Values are frozen, so that one request cannot pass anything to another on them.
 */
export function plainTimeOf(time: TimeOfDay): Temporal.PlainTime {
  const known = wholeMinutes.get(time / MINUTE);
  if (known) return known;
  const value = Object.freeze(new Temporal.PlainTime(...fieldsOf(time)));
  if (time % MINUTE === 0) wholeMinutes.set(time / MINUTE, value);
  return value;
}

/** Returns the hour, minute, second, millisecond, microsecond and nanosecond. */
function fieldsOf(time: TimeOfDay): number[] {
  const count = (unit: number, next: number): number => Math.floor((time % next) / unit);
  return [
    count(HOUR, DAY),
    count(MINUTE, HOUR),
    count(SECOND, MINUTE),
    count(1e6, SECOND),
    count(1e3, 1e6),
    time % 1e3,
  ];
}

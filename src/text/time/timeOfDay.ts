import { Temporal } from '../temporal.js';

/** Nanoseconds since midnight, which a number holds exactly. Reading and writing need no Temporal object. */
export type TimeOfDay = number;

export const SECOND = 1e9;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The nanoseconds that up to nine digits after a decimal mark stand for. */
export function fractionOf(value: number, digits: number): number {
  return value * 10 ** (9 - digits);
}

/** The digits of the time's fraction of a second, with no trailing zeros. */
export function fractionText(time: TimeOfDay): string {
  const fraction = time % SECOND;
  return fraction === 0 ? '' : String(fraction).padStart(9, '0').replace(/0+$/, '');
}

/** `HH:MM`, with seconds and their fraction if there are any. */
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

/** A number that orders as times do. */
export function timeKey({ hour, minute, second, millisecond, microsecond, nanosecond }: Temporal.PlainTime): TimeOfDay {
  return hour * HOUR + minute * MINUTE + second * SECOND + millisecond * 1e6 + microsecond * 1e3 + nanosecond;
}

const wholeMinutes = new Map<number, Temporal.PlainTime>();

/**
 * Constructing the polyfill's PlainTime costs more than reading the text, so the 1,440 whole minutes are reused. Values
 * are frozen, so that nothing can be passed from one request to another on them.
 */
export function plainTimeOf(time: TimeOfDay): Temporal.PlainTime {
  const known = wholeMinutes.get(time / MINUTE);
  if (known) return known;
  const value = Object.freeze(new Temporal.PlainTime(...fieldsOf(time)));
  if (time % MINUTE === 0) wholeMinutes.set(time / MINUTE, value);
  return value;
}

/** Hour, minute, second, millisecond, microsecond and nanosecond. */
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

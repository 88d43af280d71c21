// The scalars of other libraries, such as PositiveInt and DateTime. Their values can be anything.
import { dateWriter } from '../../text/date/dateWriter.js';
import { MS_PER_DAY } from '../../text/date/day.js';
import { dayKey, readIsoDate, toPlainDate } from '../../text/date/isoDate.js';
import { plainText } from '../../text/number/canonical.js';
import { numberWriter } from '../../text/number/numberWriter.js';
import type { Temporal } from '../../text/temporal.js';
import type { Clock, Traits } from '../model/scalar.js';
import { dayBound, nowBound } from './dateBound.js';
import { compareNumbers, toNumeric } from './numbers.js';

/** `NaN` for all but a Date, of whichever realm. */
function timeOf(value: unknown): number {
  return Object.prototype.toString.call(value) === '[object Date]' ? (value as Date).getTime() : NaN;
}

const ranges = new WeakMap<Temporal.PlainDate, { readonly timeZone: string; readonly range: readonly number[] }>();

/** Where a day begins and ends. Asking the zone about each value in turn would be slow. */
function rangeOf(day: Temporal.PlainDate, timeZone: string): readonly number[] {
  const known = ranges.get(day);
  if (known?.timeZone === timeZone) return known.range;
  const range = [day, day.add({ days: 1 })].map((date) => date.toZonedDateTime(timeZone).epochMilliseconds);
  ranges.set(day, { timeZone, range });
  return range;
}

/** `YYYY-MM-DD` and a Date at midnight UTC are a day. Any other Date is on the day that the clock's zone gives it. */
function compareToDay(value: unknown, day: Temporal.PlainDate, clock: Clock): number {
  if (typeof value === 'string') {
    const reading = readIsoDate(value);
    return reading.ok ? dayKey(reading.value) - dayKey(day) : NaN;
  }
  const time = timeOf(value);
  if (time % MS_PER_DAY === 0) return time - Date.parse(day.toString());
  const [start = NaN, end = NaN] = rangeOf(day, clock.timeZone);
  return time >= start && time < end ? 0 : time - start;
}

export const foreign: Traits = {
  compare(a, b) {
    const [first, second] = [toNumeric(a), toNumeric(b)];
    return first === undefined || second === undefined ? timeOf(a) - timeOf(b) : compareNumbers(first, second);
  },
  dateBound(text, side) {
    const dayAt = dayBound(text);
    if (!dayAt) return nowBound(text, side, timeOf);
    return {
      compare: (value, clock) => compareToDay(value, dayAt(clock.today).day, clock),
      text: (_, { today }) => dayAt(today).day.toString(),
    };
  },
  formatBound(text, options) {
    if (plainText(text) !== undefined) return numberWriter(options)(text);
    return readIsoDate(text).ok ? dateWriter(options)(toPlainDate(text)) : text;
  },
};

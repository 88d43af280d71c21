import { conventionsOf } from '../../text/date/conventions.js';
import { dayAt, isoText, packDay, unpackDay, type DateFields, type Day } from '../../text/date/day.js';
import { dayReader } from '../../text/date/dateReader.js';
import { dayWriter } from '../../text/date/dayWriter.js';
import { dayKey, readIsoDay } from '../../text/date/isoDate.js';
import type { DayShortcut } from '../../text/date/readDay.js';
import { refuse, type Reading, type Refusal } from '../../text/reading.js';
import type { Scalar } from '../model/scalar.js';
import { clockOf } from './clock.js';
import { dateBound } from './dateBound.js';
import { perOptions } from './perOptions.js';

/**
 * Parses a bound's day with `Date`, because a bound relative to today can lie beyond the years that `readIsoDay` takes.
 */
const dayOfBound = (text: string): Day => dayAt(Date.parse(text));

/**
 * Builds `LocalizedDate` for values of any class. A browser passes the values to no resolver, so it can use a plain
 * class and need not load Temporal. `dayOf` must also take whatever a resolver may return.
 */
export function dateScalar<Value extends DateFields>(
  valueOf: (day: Day) => Value,
  dayOf: (value: Value) => Day,
  shortcut?: DayShortcut,
): Scalar<Value> {
  const readerFor = perOptions((options) => dayReader(options, shortcut));
  const writerFor = perOptions(({ locale, dateStyle = 'NUMERIC' }) =>
    dayWriter(conventionsOf(locale), dateStyle, { shortcut }),
  );
  const readingOf = (day: Day | Refusal): Reading<Value> =>
    typeof day === 'number' ? { ok: true, value: valueOf(day) } : day;
  return {
    localizedOptions: ['fourDigitYear', 'dateStyle', 'textLength'],
    parse: (text, options, clock = clockOf()) => readingOf(readerFor(options)(text, clock.today)),
    parseCanonical: (text) => readingOf(readIsoDay(text)),
    parseOther: () => refuse('invalidDate'),
    format: (value, options) => writerFor(options)(dayOf(value)),
    formatBound: (text, options) => writerFor(options)(dayOfBound(text)),
    formatCanonical: (value) => isoText(dayOf(value)),
    compare: (a, b) => dayKey(a) - dayKey(b),
    dateBound: (text) => dateBound(text, (value, day) => dayKey(value) - day),
    exampleFor({ clock, broken }) {
      // The example is a 31st if possible. That cannot be a month, so it shows the order of day and month.
      const lastDay = packDay(clock.today().year, 12, 31);
      const bounds = broken(valueOf(lastDay))
        .flatMap(({ minDate, maxDate }) => minDate ?? maxDate ?? [])
        .map((bound) => dayOfBound(String(bound)));
      const lastDays = bounds.flatMap((bound) => [0, 1].map((back) => packDay(unpackDay(bound).year - back, 12, 31)));
      return valueOf([...lastDays, ...bounds].find((day) => broken(valueOf(day)).length === 0) ?? bounds[0] ?? lastDay);
    },
  };
}

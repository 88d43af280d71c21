import type { Bound, Clock, LocalizedScalar, ScalarOptions, Trial } from '../rules/model/scalar.js';
import { clockOf } from '../rules/scalars/clock.js';
import { dayBound } from '../rules/scalars/dateBound.js';
import { nowBound } from '../rules/scalars/nowBound.js';
import { perOptions } from '../rules/scalars/perOptions.js';
import { dateWriter } from '../text/date/dateWriter.js';
import { isoText, type Day } from '../text/date/day.js';
import { plainDateOf } from '../text/date/plainDateOf.js';
import { refuse } from '../text/reading.js';
import { Temporal } from '../text/temporal.js';
import { dateTimeReader, readIsoDateTime } from '../text/time/dateTimeReader.js';
import { dateTimeWriter } from '../text/time/dateTimeWriter.js';
import { partsOf } from '../text/time/isoText.js';
import { toInstant, toPlainTime } from '../text/time/programValues.js';
import type { TimeOfDay } from '../text/time/timeOfDay.js';
import { timeWriter } from '../text/time/timeWriter.js';
import { offsetAt } from '../text/time/zone/offsets.js';
import { exampleTimes, timeBound } from './timeBound.js';

type Value = Temporal.ZonedDateTime;

/** Nanoseconds that reach some 30,000 years from 1970. */
const BEYOND = 10n ** 21n;

const readerFor = perOptions(dateTimeReader);
const writerFor = perOptions(dateTimeWriter);

function format(value: unknown, options: ScalarOptions): string {
  return writerFor(options)(toInstant(value));
}

/** What the zone's calendars and clocks show. Temporal's own getters are slow for zones and years that clients choose. */
function shownAt(milliseconds: number, timeZone: string): readonly [day: Day, time: TimeOfDay] {
  const instant = Math.floor(milliseconds / 1000);
  return partsOf(instant + offsetAt(timeZone, instant), (milliseconds - instant * 1000) * 1e6);
}

function todayIn(timeZone: string, clock: Clock): Temporal.PlainDate {
  return plainDateOf(shownAt(clock.now().getTime(), timeZone)[0]);
}

/** A value is on the day that its own zone gives it, and so is `today`. */
function dateBound(text: string, side: 'min' | 'max'): Bound<Value> | undefined {
  const dayAt = dayBound(text);
  if (!dayAt) return nowBound(text, side, (value) => value.epochMilliseconds);
  const boundFor = ({ timeZoneId }: Value, clock: Clock): Day => dayAt(() => todayIn(timeZoneId, clock));
  return {
    compare: (value, clock) => shownAt(value.epochMilliseconds, value.timeZoneId)[0] - boundFor(value, clock),
    text: (value, clock) => isoText(boundFor(value, clock)),
  };
}

/** A bound is an instant, a time or a day. */
function formatBound(text: string, options: ScalarOptions): string {
  if (text.includes('T')) return format(text, options);
  return text.includes(':')
    ? timeWriter(options)(toPlainTime(text))
    : dateWriter(options)(Temporal.PlainDate.from(text));
}

/** The field's date bounds as they stand, the upper ones first. A value beyond them makes each name itself. */
function namedBounds({ broken }: Trial<Value>, timeZone: string): Temporal.PlainDateTime[] {
  const texts = [BEYOND, -BEYOND]
    .flatMap((nanoseconds) => broken(new Temporal.ZonedDateTime(nanoseconds, timeZone)))
    .flatMap(({ minDate, maxDate }) => (minDate ?? maxDate)?.toString() ?? []);
  return texts.map((text) =>
    text.includes('T')
      ? Temporal.Instant.from(text).toZonedDateTimeISO(timeZone).toPlainDateTime()
      : Temporal.PlainDateTime.from(text),
  );
}

/** A 31st shows the order of day and month. What lies close to a lower bound comes last, as `now` soon passes it. */
function exampleFor(trial: Trial<Value>): Value {
  const { options, clock, constraints, broken } = trial;
  const { timeZone = 'UTC' } = options;
  const lastDayOf = (year: number): Temporal.PlainDate => new Temporal.PlainDate(year, 12, 31);
  const lastDay = lastDayOf(todayIn(timeZone, clock).year);
  const usualTimes = exampleTimes(constraints);
  const usual = lastDay.toZonedDateTime({ timeZone, plainTime: usualTimes[0] });
  if (broken(usual).length === 0) return usual;

  const bounds = namedBounds(trial, timeZone);
  const days = [
    lastDay,
    ...bounds.flatMap(({ year }) => [lastDayOf(year), lastDayOf(year - 1)]),
    ...bounds.flatMap((bound) => [1, -1, 0].map((days) => bound.toPlainDate().add({ days }))),
  ];
  const times = [...usualTimes, ...bounds.map((bound) => bound.toPlainTime())];
  for (const day of days) {
    for (const time of times) {
      for (const disambiguation of ['earlier', 'later'] as const) {
        const value = day.toPlainDateTime(time).toZonedDateTime(timeZone, { disambiguation });
        if (broken(value).length === 0) return value;
      }
    }
  }
  return usual;
}

/**
 * A date with a time, for the option `scalars`. A resolver gets a `Temporal.ZonedDateTime`, and may return that, an
 * `Instant`, a `Date` or ISO text with an offset.
 */
export const localizedDateTime: LocalizedScalar<Value> = {
  localizedOptions: ['timeZone', 'fourDigitYear', 'dateStyle', 'textLength'],
  parse: (text, options, clock = clockOf()) => readerFor(options)(text, clock.today),
  parseCanonical: (text, { timeZone }) => readIsoDateTime(text, timeZone),
  parseOther: (sent, { timeZone }) =>
    sent instanceof Temporal.ZonedDateTime
      ? readIsoDateTime(sent.toString({ calendarName: 'never' }), timeZone)
      : refuse('incompleteDateTime'),
  format,
  formatBound,
  // In UTC, so that one instant has one text whatever its zone.
  formatCanonical: (value) => toInstant(value).toString(),
  compare: (a, b) => Math.sign(Number(a.epochNanoseconds - b.epochNanoseconds)),
  dateBound,
  timeBound: (text) => timeBound(text, (value) => shownAt(value.epochMilliseconds, value.timeZoneId)[1]),
  exampleFor,
};

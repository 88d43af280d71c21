import type { Bound, Clock, LocalizedScalar, ScalarOptions } from '../rules/model/scalar.js';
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
import { utcText } from '../text/time/isoText.js';
import { toEpochTime, toPlainTime } from '../text/time/coerceValues.js';
import { timeWriter } from '../text/time/timeWriter.js';
import { shownAt } from '../text/time/zone/shownAt.js';
import { exampleDateTime } from './exampleDateTime.js';
import { timeBound } from './timeBound.js';

const readerFor = perOptions(dateTimeReader);
const writerFor = perOptions(dateTimeWriter);

function format(value: unknown, options: ScalarOptions): string {
  return writerFor(options)(toEpochTime(value));
}

function todayIn(timeZone: string, clock: Clock): Temporal.PlainDate {
  return plainDateOf(shownAt(clock.now().getTime(), timeZone)[0]);
}

/**
 * Parses the argument of `minDate` or `maxDate`. Both the value's day and `today` are taken in the value's own zone.
 */
function dateBound(text: string, side: 'min' | 'max'): Bound<Temporal.ZonedDateTime> | undefined {
  const dayAt = dayBound(text);
  if (!dayAt) return nowBound(text, side, (value) => value.epochMilliseconds);
  const boundFor = ({ timeZoneId }: Temporal.ZonedDateTime, clock: Clock): Day =>
    dayAt(() => todayIn(timeZoneId, clock));
  return {
    compare: (value, clock) => shownAt(value.epochMilliseconds, value.timeZoneId)[0] - boundFor(value, clock),
    text: (value, clock) => isoText(boundFor(value, clock)),
  };
}

/** Writes a bound for a message. Its canonical text is an instant, a time or a date. */
function formatBound(text: string, options: ScalarOptions): string {
  if (text.includes('T')) return format(text, options);
  return text.includes(':')
    ? timeWriter(options)(toPlainTime(text))
    : dateWriter(options)(Temporal.PlainDate.from(text));
}

/**
 * The scalar for a date with a time. Pass it in the option `scalars`, under the name that your schema declares. A
 * resolver gets a `Temporal.ZonedDateTime`, and may return that, an `Instant`, a `Date` or ISO text with an offset.
 *
 * @example
 * // scalar LocalizedDateTime
 * // type Mutation { book(at: LocalizedDateTime! @constraint(minDate: "now")): LocalizedDateTime }
 * localizeSchema(schema, { scalars: { LocalizedDateTime: localizedDateTime } });
 */
export const localizedDateTime: LocalizedScalar<Temporal.ZonedDateTime> = {
  localizedOptions: ['timeZone', 'fourDigitYear', 'dateStyle', 'textLength'],
  parse: (text, options, clock = clockOf()) => readerFor(options)(text, clock.today),
  parseCanonical: (text, { timeZone }) => readIsoDateTime(text, timeZone),
  parseOther(sent, { timeZone }) {
    if (sent instanceof Temporal.ZonedDateTime)
      return readIsoDateTime(sent.toString({ calendarName: 'never' }), timeZone);
    // A database gives an instant as a Date.
    const isInstant = sent instanceof Temporal.Instant || Object.prototype.toString.call(sent) === '[object Date]';
    return isInstant ? readIsoDateTime(String((sent as Date).toJSON()), timeZone) : refuse('incompleteDateTime');
  },
  format,
  formatBound,
  // The text is in UTC, so that one instant has the same text in every zone.
  formatCanonical: (value) => utcText(toEpochTime(value)),
  compare: (a, b) => Math.sign(Number(a.epochNanoseconds - b.epochNanoseconds)),
  dateBound,
  timeBound: (text) => timeBound(text, (value) => shownAt(value.epochMilliseconds, value.timeZoneId)[1]),
  exampleFor: exampleDateTime,
};

import { dateReader } from '../../text/date/dateReader.js';
import { dateWriter } from '../../text/date/dateWriter.js';
import { dayKey, readIsoDate, toPlainDate } from '../../text/date/isoDate.js';
import { refuse } from '../../text/reading.js';
import { Temporal } from '../../text/temporal.js';
import type { Scalar, ScalarOptions, Trial } from '../model/scalar.js';
import { clockOf } from './clock.js';
import { dayBound } from './dateBound.js';
import { perOptions } from './perOptions.js';

const readerFor = perOptions(dateReader);
const writerFor = perOptions(dateWriter);

function format(value: unknown, options: ScalarOptions): string {
  return writerFor(options)(toPlainDate(value));
}

/** The 31st cannot be a month, so it shows the order. */
function exampleFor({ clock, broken }: Trial<Temporal.PlainDate>): Temporal.PlainDate {
  const lastDay = new Temporal.PlainDate(clock.today().year, 12, 31);
  const bounds = broken(lastDay)
    .flatMap(({ minDate, maxDate }) => minDate ?? maxDate ?? [])
    .map((bound) => Temporal.PlainDate.from(String(bound)));
  const lastDays = bounds.flatMap(({ year }) => [lastDay.with({ year }), lastDay.with({ year: year - 1 })]);
  return [...lastDays, ...bounds].find((day) => broken(day).length === 0) ?? bounds[0] ?? lastDay;
}

export const localizedDate: Scalar<Temporal.PlainDate> = {
  localizedOptions: ['fourDigitYear', 'dateStyle', 'textLength'],
  parse: (text, options, clock = clockOf()) => readerFor(options)(text, clock.today),
  parseCanonical: readIsoDate,
  parseOther: (sent) => (sent instanceof Temporal.PlainDate ? readIsoDate(sent.toString()) : refuse('invalidDate')),
  format,
  // A bound relative to today can lie beyond the years that a resolver may return as text.
  formatBound: (text, options) => format(Temporal.PlainDate.from(text), options),
  formatCanonical: (value) => toPlainDate(value).toString(),
  compare: (a, b) => dayKey(a) - dayKey(b),
  exampleFor,
  dateBound(text) {
    const dayAt = dayBound(text);
    return (
      dayAt && {
        compare: (date, { today }) => dayKey(date) - dayAt(today).key,
        text: (_, { today }) => dayAt(today).day.toString(),
      }
    );
  },
};

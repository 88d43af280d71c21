import type { LocalizedScalar, ScalarOptions } from '../rules/model/scalar.js';
import { perOptions } from '../rules/scalars/perOptions.js';
import { refuse } from '../text/reading.js';
import { Temporal } from '../text/temporal.js';
import { toPlainTime } from '../text/time/coerceValues.js';
import { isoTimeText, timeKey } from '../text/time/timeOfDay.js';
import { readIsoTime, timeReader } from '../text/time/timeReader.js';
import { timeWriter } from '../text/time/timeWriter.js';
import { exampleTimes, timeBound } from './timeBound.js';

const readerFor = perOptions(timeReader);
const writerFor = perOptions(timeWriter);

function format(value: unknown, options: ScalarOptions): string {
  return writerFor(options)(toPlainTime(value));
}

/**
 * The scalar for a time of day. Pass it in the option `scalars`, under the name that your schema declares. A resolver
 * gets a `Temporal.PlainTime`, and may return that or ISO text.
 *
 * @example
 * // scalar LocalizedTime
 * // type Mutation { setAlarm(at: LocalizedTime! @constraint(minTime: "05:00")): LocalizedTime }
 * localizeSchema(schema, { scalars: { LocalizedTime: localizedTime } });
 */
export const localizedTime: LocalizedScalar<Temporal.PlainTime> = {
  localizedOptions: ['textLength'],
  parse: (text, options) => readerFor(options)(text),
  parseCanonical: readIsoTime,
  parseOther: (sent) => (sent instanceof Temporal.PlainTime ? readIsoTime(sent.toString()) : refuse('invalidTime')),
  format,
  formatBound: format,
  formatCanonical: (value) => isoTimeText(timeKey(toPlainTime(value))),
  compare: (a, b) => timeKey(a) - timeKey(b),
  timeBound: (text) => timeBound(text, timeKey),
  exampleFor({ constraints, broken }) {
    const times = exampleTimes(constraints);
    return times.find((time) => broken(time).length === 0) ?? times[0];
  },
};

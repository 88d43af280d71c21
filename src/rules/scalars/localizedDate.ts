import { dayKey, readIsoDate, toPlainDate } from '../../text/date/isoDate.js';
import { plainDateOf } from '../../text/date/plainDateOf.js';
import { readNumericDay } from '../../text/date/readNumericDay.js';
import { refuse } from '../../text/reading.js';
import { Temporal } from '../../text/temporal.js';
import type { Scalar } from '../model/scalar.js';
import { dateScalar } from './dateScalar.js';

export const localizedDate: Scalar<Temporal.PlainDate> = {
  ...dateScalar(plainDateOf, (value) => dayKey(toPlainDate(value)), readNumericDay),
  parseOther: (sent) => (sent instanceof Temporal.PlainDate ? readIsoDate(sent.toString()) : refuse('invalidDate')),
};

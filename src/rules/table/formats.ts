import isBase64 from 'validator/lib/isBase64.js';
import isEmail from 'validator/lib/isEmail.js';
import isIP from 'validator/lib/isIP.js';
import isISO8601 from 'validator/lib/isISO8601.js';
import isRFC3339 from 'validator/lib/isRFC3339.js';
import isURL from 'validator/lib/isURL.js';
import isUUID from 'validator/lib/isUUID.js';
import { daysInIsoMonth, packDay, weekdayOf } from '../../text/date/day.js';
import type { Format } from '../model/plan.js';

const ISO_DAY = /^([+-]?\d{4})-?(?:(\d\d)-?(\d\d)(?!\d)|(\d{3})(?!\d)|W(\d\d))/;

/** validator.js checks only the shape of a date: 30 February, day 366 and the weeks 0 and 53 pass in any year. */
function dayExists(text: string): boolean {
  const [, year, month, day, ordinal, week] = ISO_DAY.exec(text) ?? [];
  if (year === undefined) return true;
  if (month) return Number(day) <= daysInIsoMonth(Number(year), Number(month));
  if (ordinal) return Number(ordinal) <= 337 + daysInIsoMonth(Number(year), 2);
  // A year has a 53rd week if it begins or ends on a Thursday.
  const isLong = [packDay(Number(year), 1, 1), packDay(Number(year), 12, 31)].some((end) => weekdayOf(end) === 4);
  return Number(week) >= 1 && Number(week) <= (isLong ? 53 : 52);
}

/**
 * Matches control characters and line breaks. validator.js accepts them in a quoted name, in a path and before a time,
 * but a line break there could split a header or a log entry.
 */
const CONTROL = /[\p{Cc}\u2028\u2029]/u;
/**
 * validator.js also accepts a single quotation mark as a quoted name, and minutes without an hour as a time. These two
 * patterns catch those cases.
 */
const LONE_QUOTE = /^"@[^@]*$/;
const NO_SUCH_HOUR = /[T ](?:2[5-9]|[3-5]\d|24(?![:0.,]*(?:$|[zZ+-])))/;

export const FORMATS: Readonly<Record<string, Format>> = {
  email: (text) => isEmail.default(text) && !CONTROL.test(text) && !LONE_QUOTE.test(text),
  uri: (text) => isURL.default(text) && !CONTROL.test(text),
  uuid: (text) => isUUID.default(text),
  ipv4: (text) => isIP.default(text, 4),
  ipv6: (text) => isIP.default(text, 6),
  byte: (text) => isBase64.default(text),
  date: (text) => isISO8601.default(text) && dayExists(text) && !CONTROL.test(text) && !NO_SUCH_HOUR.test(text),
  'date-time': (text) => isRFC3339.default(text) && dayExists(text),
};

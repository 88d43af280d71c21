import isBase64 from 'validator/lib/isBase64.js';
import isEmail from 'validator/lib/isEmail.js';
import isIP from 'validator/lib/isIP.js';
import isISO8601 from 'validator/lib/isISO8601.js';
import isRFC3339 from 'validator/lib/isRFC3339.js';
import isURL from 'validator/lib/isURL.js';
import isUUID from 'validator/lib/isUUID.js';
import { Temporal } from '../../text/temporal.js';
import type { Format } from '../model/plan.js';

const ISO_DAY = /^([+-]?\d{4})-?(?:(\d\d)-?(\d\d)(?!\d)|(\d{3})(?!\d)|W(\d\d))/;

/** validator.js checks only the shape of a date: 30 February, day 366 and week 53 pass in any year. */
function dayExists(text: string): boolean {
  const [, year, month, day, ordinal, week] = ISO_DAY.exec(text) ?? [];
  if (year === undefined) return true;
  if (month) return Number(day) <= new Temporal.PlainDate(Number(year), Number(month), 1).daysInMonth;
  // 28 December is always in its year's last week.
  const late = new Temporal.PlainDate(Number(year), 12, 28);
  return ordinal ? Number(ordinal) <= late.daysInYear : Number(week) <= Number(late.weekOfYear);
}

export const FORMATS: Readonly<Record<string, Format>> = {
  email: (text) => isEmail.default(text),
  uri: (text) => isURL.default(text),
  uuid: (text) => isUUID.default(text),
  ipv4: (text) => isIP.default(text, 4),
  ipv6: (text) => isIP.default(text, 6),
  byte: (text) => isBase64.default(text),
  date: (text) => isISO8601.default(text) && dayExists(text),
  'date-time': (text) => isRFC3339.default(text) && dayExists(text),
};

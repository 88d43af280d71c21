import isBase64 from 'validator/lib/isBase64.js';
import isIBAN from 'validator/lib/isIBAN.js';
import isIP from 'validator/lib/isIP.js';
import isISO8601 from 'validator/lib/isISO8601.js';
import isRFC3339 from 'validator/lib/isRFC3339.js';
import isUUID from 'validator/lib/isUUID.js';
import { daysInIsoMonth, packDay, weekdayOf } from '../../text/date/day.js';
import type { Format } from '../model/plan.js';
import { isEmailAddress, isWebAddress } from './addresses.js';
import { defaultExport } from './defaultExport.js';
import { isPostalCodeIn } from './postalCode.js';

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

/** validator.js takes any whitespace before a time, even a line end or a zero-width no-break space. */
const PRINTABLE_ASCII = /^[ -~]*$/;
/** It also takes minutes with no hour for a time. */
const NO_SUCH_HOUR = /[T ](?:2[5-9]|[3-5]\d|24(?![:0.,]*(?:$|[zZ+-])))/;
/**
 * An IBAN may be grouped by single spaces, whereas validator.js skips any run of whitespace and hyphens. The check digits
 * 00, 01 and 99 are never issued, but pass the checksum in place of 97, 98 and 02.
 */
const IBAN = /^(?=.{15,68}$)[a-z]{2} ?(?!0[01]|99)\d\d(?: ?[a-z\d])+$/i;

/** The built-in formats, apart from those of `codeFormats`. */
export const FORMATS: Readonly<Record<string, Format>> = {
  email: isEmailAddress,
  uri: isWebAddress,
  uuid: (text) => defaultExport(isUUID)(text),
  ipv4: (text) => defaultExport(isIP)(text, 4),
  ipv6: (text) => defaultExport(isIP)(text, 6),
  byte: (text) => defaultExport(isBase64)(text),
  date: (text) =>
    defaultExport(isISO8601)(text) && dayExists(text) && PRINTABLE_ASCII.test(text) && !NO_SUCH_HOUR.test(text),
  'date-time': (text) => defaultExport(isRFC3339)(text) && dayExists(text),
  iban: (text) => IBAN.test(text) && defaultExport(isIBAN)(text),
  postalCode: (text, _, { country }) => isPostalCodeIn(text, country),
};

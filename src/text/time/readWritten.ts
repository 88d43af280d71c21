import { refuse } from '../reading.js';
import { resolveTimeZone } from '../resolveTimeZone.js';
import { unknownZone } from './diagnoseDateTime.js';
import { isoDateTimeIn, startOfIsoDate, type IsoDateTime } from './isoText.js';
import { readCommonForm } from './readCommonForm.js';
import { readLocal } from './readLocal.js';
import { combine, startsOf, type Outcome, type Setting, type Starts } from './written.js';
import { splitZoneId } from './zone/claims.js';

/** The one reader of a date with a time. */
export function readWritten(whole: string, setting: Setting): Outcome {
  const common = readCommonForm(whole, setting);
  if (common) return common;
  return withZoneId(whole, (text) => {
    const iso = isoDateTimeIn(text);
    // After a space, a dash may be that of a range. A time that ISO does not have may be one of the locale's.
    if (iso?.time === undefined || (iso.spaced && iso.claims.offset !== undefined)) return readLocal(text, setting);
    // A year with a sign is ISO's in every calendar.
    return fromIso(iso, /^\d/.test(iso.date) ? startsOf(iso.date, setting) : startOfIsoDate(iso.date));
  });
}

/** The same for ISO text alone. */
export function readIsoWritten(whole: string): Outcome {
  return withZoneId(whole, (text) => {
    const iso = isoDateTimeIn(text);
    if (iso) return fromIso(iso, startOfIsoDate(iso.date));
    return refuse(/^[\d-]{10}$|^[\d:]{5,8}$/.test(text) ? 'incompleteDateTime' : 'invalidTime');
  });
}

function withZoneId(whole: string, read: (text: string) => Outcome): Outcome {
  const { text, id } = splitZoneId(whole);
  const written = read(text);
  if (id === undefined || !written.ok) return written;
  const timeZone = written.claims.name ? undefined : resolveTimeZone(id);
  if (timeZone === undefined) return unknownZone(id);
  // Spreading would take a tenth of the whole reading.
  const {
    walls,
    nanosecond,
    doubt,
    claims: { offset, isInstant, mayBeRange },
  } = written;
  return { ok: true, walls, nanosecond, doubt, claims: { offset, isInstant, mayBeRange, timeZone } };
}

function fromIso({ time, claims }: IsoDateTime, starts: Starts): Outcome {
  if ('code' in starts) return starts;
  return time === undefined ? refuse('noSuchTime') : combine(starts, [time], claims);
}

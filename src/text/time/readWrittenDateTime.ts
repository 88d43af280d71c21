import { refuse } from '../reading.js';
import { resolveTimeZone } from '../resolveTimeZone.js';
import { unknownZone } from './diagnoseDateTime.js';
import { isoDateTimeIn, startOfIsoDate, type IsoDateTime } from './isoText.js';
import { readCommonForm } from './readCommonForm.js';
import { readLocal } from './readLocal.js';
import {
  combineDateAndTime,
  dayStartsOf,
  type DateTimeOutcome,
  type DateTimeContext,
  type DayStarts,
} from './writtenDateTime.js';
import { splitZoneId } from './zone/statedZone.js';

/** The one reader of a date with a time. */
export function readWrittenDateTime(whole: string, context: DateTimeContext): DateTimeOutcome {
  const common = readCommonForm(whole, context);
  if (common) return common;
  return withZoneId(whole, (text) => {
    const iso = isoDateTimeIn(text);
    // After a space, a dash may be that of a range. A time that ISO does not have may be one of the locale's.
    if (iso?.time === undefined || (iso.spaced && iso.statedZone.offset !== undefined)) return readLocal(text, context);
    // A year with a sign is ISO's in every calendar.
    return fromIso(iso, /^\d/.test(iso.date) ? dayStartsOf(iso.date, context) : startOfIsoDate(iso.date));
  });
}

/** The same for ISO text alone. */
export function readIsoWrittenDateTime(whole: string): DateTimeOutcome {
  return withZoneId(whole, (text) => {
    const iso = isoDateTimeIn(text);
    if (iso) return fromIso(iso, startOfIsoDate(iso.date));
    return refuse(/^[\d-]{10}$|^[\d:]{5,8}$/.test(text) ? 'incompleteDateTime' : 'invalidTime');
  });
}

function withZoneId(whole: string, read: (text: string) => DateTimeOutcome): DateTimeOutcome {
  const { text, id } = splitZoneId(whole);
  const written = read(text);
  if (id === undefined || !written.ok) return written;
  const timeZone = written.statedZone.name ? undefined : resolveTimeZone(id);
  if (timeZone === undefined) return unknownZone(id);
  // Spreading would take a tenth of the whole reading.
  const {
    wallClockTimes,
    nanosecond,
    ambiguity,
    statedZone: { offset, isInstant, mayBeRange },
  } = written;
  return { ok: true, wallClockTimes, nanosecond, ambiguity, statedZone: { offset, isInstant, mayBeRange, timeZone } };
}

function fromIso({ time, statedZone }: IsoDateTime, starts: DayStarts): DateTimeOutcome {
  if ('code' in starts) return starts;
  return time === undefined ? refuse('noSuchTime') : combineDateAndTime(starts, [time], statedZone);
}

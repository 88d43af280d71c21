// A date with a time is parsed in three steps, and this file runs the first two.
//
// 1. The text is split into a date, a *written time* (its numbers and words, unchecked) and a *stated zone* (any offset
//    or name of a zone that the text has).
// 2. The date and the time give a *wall-clock time*, which is what the clocks show. An ambiguous text gives two.
// 3. `resolveDateTime` applies the stated zone, or else the user's, and gets an instant.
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

/**
 * Reads a date with a time, in ISO or in the locale's form, but does not yet apply a zone. The check of what we write
 * goes through here too.
 */
export function readWrittenDateTime(whole: string, context: DateTimeContext): DateTimeOutcome {
  const common = readCommonForm(whole, context);
  if (common) return common;
  return withZoneId(whole, (text) => {
    const iso = isoDateTimeIn(text);
    // Two kinds of ISO-like text go to the locale's reader. If a space stands for the T, a dash may begin the end of a
    // range. And a time that ISO lacks, such as 25:30, may exist in the locale.
    if (iso?.time === undefined || (iso.spaced && iso.statedZone.offset !== undefined)) return readLocal(text, context);
    // A year with a sign is an ISO year, whatever the locale's calendar is.
    return fromIso(iso, /^\d/.test(iso.date) ? dayStartsOf(iso.date, context) : startOfIsoDate(iso.date));
  });
}

/** Reads a date with a time in ISO only, and does not yet apply a zone. */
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
  // The fields are copied by name, because spreading them would take a tenth of the time for the whole text.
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

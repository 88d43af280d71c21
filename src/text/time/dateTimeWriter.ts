import { boundedCache } from '../../basics/boundedCache.js';
import { conventionsOf as dateConventionsOf } from '../date/conventions.js';
import { dayReader } from '../date/dateReader.js';
import { dayWriter, type DateStyle } from '../date/dayWriter.js';
import { readNumericDay } from '../date/readNumericDay.js';
import { LOCALES_KEPT } from '../dateTimeFormat.js';
import { conventionsOf } from './conventions.js';
import type { EpochTime } from './epochTime.js';
import { isoWallClockText, partsOf } from './isoText.js';
import { joiningPattern, type IntlDateStyle } from './intlPatterns.js';
import { readWrittenDateTime } from './readWrittenDateTime.js';
import { slotCache } from './slotCache.js';
import { timeOfDayWriter } from './timeWriter.js';
import type { DateTimeContext } from './writtenDateTime.js';
import { MAX_EPOCH_SECONDS, instantsAt, offsetAt, offsetText, SECONDS_PER_DAY } from './zone/offsets.js';

export interface DateTimeWriterOptions {
  /** A tag that comes from `resolveLocale`. If it is `undefined`, the text is ISO. */
  locale: string | undefined;
  /** A name that comes from `resolveTimeZone`. If it is `undefined`, the text is ISO in UTC. */
  timeZone?: string | undefined;
  dateStyle?: DateStyle | undefined;
}

/** Writes a wall-clock time. The offset is written if `showOffset` is true, and always in ISO text. */
export type WriteWallClock = (wallClockTime: number, nanosecond: number, offset: number, showOffset: boolean) => string;

type WriteInstant = (value: EpochTime) => string;

const JOINING_STYLES: Readonly<Record<Exclude<DateStyle, 'ISO'>, IntlDateStyle>> = {
  NUMERIC: 'short',
  MEDIUM: 'medium',
  LONG: 'long',
  FULL: 'full',
};
const writers = boundedCache<Partial<Record<DateStyle, WriteWallClock>>>(LOCALES_KEPT);
const zonedWriters = boundedCache<WriteInstant>(LOCALES_KEPT);
const memoizeDates = slotCache<string>(13);
const memoizeDateTimes = slotCache<string>(13);

/**
 * Returns a function that writes instants. Its text reads back as the same instant for a user with this locale and
 * zone.
 */
export function dateTimeWriter({ locale, timeZone, dateStyle = 'NUMERIC' }: DateTimeWriterOptions): WriteInstant {
  return zonedWriters(`${locale} ${timeZone} ${dateStyle}`, () => {
    const writeWallClock =
      locale === undefined ? isoWithOffset : wallClockWriter(locale, timeZone === undefined ? 'ISO' : dateStyle);
    const write = (milliseconds: number, extraNanoseconds = 0): string => {
      const instant = Math.floor(milliseconds / 1000);
      const nanosecond = (milliseconds - instant * 1000) * 1e6 + extraNanoseconds;
      // On the first and the last day of Temporal's range the local time may be out of range, so we write UTC.
      if (timeZone === undefined || Math.abs(instant) > MAX_EPOCH_SECONDS - SECONDS_PER_DAY)
        return writeWallClock(instant, nanosecond, 0, true);
      const offset = offsetAt(timeZone, instant);
      return writeWallClock(instant + offset, nanosecond, offset, instantsAt(timeZone, instant + offset).length > 1);
    };
    // Aliases let a small request ask for the same values many times.
    const writeMemoized = memoizeDateTimes(write);
    return ({ milliseconds, extraNanoseconds }) =>
      extraNanoseconds === 0 ? writeMemoized(milliseconds) : write(milliseconds, extraNanoseconds);
  });
}

/**
 * Returns a function that writes wall-clock times. It tries the locale's form, then the same with only a space between
 * the date and the time, and then ISO, and takes the first that reads back as the same time.
 */
export function wallClockWriter(locale: string, dateStyle: DateStyle): WriteWallClock {
  return (writers(locale, () => ({}))[dateStyle] ??= checkedWriter(locale, dateStyle));
}

function checkedWriter(locale: string, dateStyle: DateStyle): WriteWallClock {
  const readDate = dayReader({ locale, fourDigitYear: true, midnight: false }, readNumericDay);
  // The values of a list are often on the same day as the one before.
  let last: { readonly text: string; readonly day: ReturnType<typeof readDate> } | undefined;
  const context: DateTimeContext = {
    conventions: conventionsOf(locale),
    timeZone: undefined,
    readDate: (text) => (last?.text === text ? last : (last = { text, day: readDate(text, noToday) })).day,
  };
  const localTexts = dateStyle === 'ISO' ? () => [] : localWriter(locale, dateStyle);
  return (wallClockTime, nanosecond, offset, showOffset) => {
    const readsBack = (text: string, statedOffset: number | undefined): boolean => {
      const written = readWrittenDateTime(text, context);
      const isSame =
        written.ok &&
        !written.ambiguity &&
        written.wallClockTimes[0] === wallClockTime &&
        written.nanosecond === nanosecond;
      return isSame && written.statedZone.offset === statedOffset;
    };
    const shown = showOffset ? offset : undefined;
    const local = localTexts(wallClockTime, nanosecond, shown).find((text) => readsBack(text, shown));
    if (local !== undefined) return local;
    const iso = isoWithOffset(wallClockTime, nanosecond, offset);
    // In Thailand 2568 would be a Buddhist year, which +002568 cannot be.
    return readsBack(iso, offset) ? iso : `+00${iso}`;
  };
}

function localWriter(
  locale: string,
  dateStyle: keyof typeof JOINING_STYLES,
): (wallClockTime: number, nanosecond: number, offset: number | undefined) => string[] {
  const writeDate = memoizeDates(dayWriter(dateConventionsOf(locale), dateStyle, { shortcut: readNumericDay }));
  const writeTime = timeOfDayWriter(locale);
  const pattern = joiningPattern(locale, JOINING_STYLES[dateStyle]);
  const [before, between, after] = pattern.split(/{date}|{time}/);
  const isDateFirst = pattern.indexOf('{date}') < pattern.indexOf('{time}');
  return (wallClockTime, nanosecond, offset) => {
    const [day, timeOfDay] = partsOf(wallClockTime, nanosecond);
    const date = writeDate(day);
    const time = writeTime(timeOfDay) + (offset === undefined ? '' : ` UTC${offsetText(offset)}`);
    const joined = isDateFirst ? `${date}${between}${time}` : `${time}${between}${date}`;
    return [`${before}${joined}${after}`, `${date} ${time}`];
  };
}

function isoWithOffset(wallClockTime: number, nanosecond: number, offset: number): string {
  return isoWallClockText(wallClockTime, nanosecond) + (offset === 0 ? 'Z' : offsetText(offset));
}

function noToday(): never {
  throw new Error('A reader of four-digit years asked for today.');
}

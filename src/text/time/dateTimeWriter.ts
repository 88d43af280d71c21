import { boundedCache } from '../../basics/boundedCache.js';
import { conventionsOf as dateConventionsOf } from '../date/conventions.js';
import { dayReader } from '../date/dateReader.js';
import { dayWriter, type DateStyle } from '../date/dayWriter.js';
import { LOCALES_KEPT } from '../dateTimeFormat.js';
import { conventionsOf } from './conventions.js';
import type { EpochTime } from './epochTime.js';
import { isoWallText, partsOf } from './isoText.js';
import { joiningPattern, type IntlDateStyle } from './patterns.js';
import { readWritten } from './readWritten.js';
import { slotCache } from './slotCache.js';
import { timeOfDayWriter } from './timeWriter.js';
import type { Setting } from './written.js';
import { FARTHEST, instantsAt, offsetAt, offsetText, SECONDS_PER_DAY } from './zone/offsets.js';

export interface DateTimeWriterOptions {
  /** A tag that has been through `resolveLocale`. `undefined` gives ISO. */
  locale: string | undefined;
  /** A name that has been through `resolveTimeZone`. `undefined` gives ISO, in UTC. */
  timeZone?: string | undefined;
  dateStyle?: DateStyle | undefined;
}

/** Writes a wall-clock time, with its offset if `showOffset` says so or the text is ISO. */
export type WriteWall = (wall: number, nanosecond: number, offset: number, showOffset: boolean) => string;

type WriteInstant = (value: EpochTime) => string;

const JOINING_STYLES: Readonly<Record<Exclude<DateStyle, 'ISO'>, IntlDateStyle>> = {
  NUMERIC: 'short',
  MEDIUM: 'medium',
  LONG: 'long',
  FULL: 'full',
};
const writers = boundedCache<Partial<Record<DateStyle, WriteWall>>>(LOCALES_KEPT);
const zonedWriters = boundedCache<WriteInstant>(LOCALES_KEPT);
const memoizeDates = slotCache<string>(13);
const memoizeDateTimes = slotCache<string>(13);

/** A writer of instants, whose text reads back as the same instant for a user with this locale and zone. */
export function dateTimeWriter({ locale, timeZone, dateStyle = 'NUMERIC' }: DateTimeWriterOptions): WriteInstant {
  return zonedWriters(`${locale} ${timeZone} ${dateStyle}`, () => {
    const writeWall =
      locale === undefined ? isoWithOffset : wallWriter(locale, timeZone === undefined ? 'ISO' : dateStyle);
    const write = (milliseconds: number, extraNanoseconds = 0): string => {
      const instant = Math.floor(milliseconds / 1000);
      const nanosecond = (milliseconds - instant * 1000) * 1e6 + extraNanoseconds;
      // On the first and the last day that there is, local time may be out of range.
      if (timeZone === undefined || Math.abs(instant) > FARTHEST - SECONDS_PER_DAY)
        return writeWall(instant, nanosecond, 0, true);
      const offset = offsetAt(timeZone, instant);
      return writeWall(instant + offset, nanosecond, offset, instantsAt(timeZone, instant + offset).length > 1);
    };
    // Aliases let a small request ask for the same values many times.
    const writeMemoized = memoizeDateTimes(write);
    return ({ milliseconds, extraNanoseconds }) =>
      extraNanoseconds === 0 ? writeMemoized(milliseconds) : write(milliseconds, extraNanoseconds);
  });
}

/** The locale's form if that reads back, else the same with a space between date and time, else ISO. */
export function wallWriter(locale: string, dateStyle: DateStyle): WriteWall {
  return (writers(locale, () => ({}))[dateStyle] ??= checkedWriter(locale, dateStyle));
}

function checkedWriter(locale: string, dateStyle: DateStyle): WriteWall {
  const readDate = dayReader({ locale, fourDigitYear: true, midnight: false });
  // The values of a list are often on the same day as the one before.
  let last: { readonly text: string; readonly day: ReturnType<typeof readDate> } | undefined;
  const setting: Setting = {
    conventions: conventionsOf(locale),
    timeZone: undefined,
    readDate: (text) => (last?.text === text ? last : (last = { text, day: readDate(text, noToday) })).day,
  };
  const localTexts = dateStyle === 'ISO' ? () => [] : localWriter(locale, dateStyle);
  return (wall, nanosecond, offset, showOffset) => {
    const readsBack = (text: string, claimed: number | undefined): boolean => {
      const written = readWritten(text, setting);
      const isSame = written.ok && !written.doubt && written.walls[0] === wall && written.nanosecond === nanosecond;
      return isSame && written.claims.offset === claimed;
    };
    const shown = showOffset ? offset : undefined;
    const local = localTexts(wall, nanosecond, shown).find((text) => readsBack(text, shown));
    if (local !== undefined) return local;
    const iso = isoWithOffset(wall, nanosecond, offset);
    // In Thailand 2568 would be a Buddhist year, which +002568 cannot be.
    return readsBack(iso, offset) ? iso : `+00${iso}`;
  };
}

function localWriter(
  locale: string,
  dateStyle: keyof typeof JOINING_STYLES,
): (wall: number, nanosecond: number, offset: number | undefined) => string[] {
  const writeDate = memoizeDates(dayWriter(dateConventionsOf(locale), dateStyle));
  const writeTime = timeOfDayWriter(locale);
  const pattern = joiningPattern(locale, JOINING_STYLES[dateStyle]);
  const [before, between, after] = pattern.split(/{date}|{time}/);
  const isDateFirst = pattern.indexOf('{date}') < pattern.indexOf('{time}');
  return (wall, nanosecond, offset) => {
    const [day, timeOfDay] = partsOf(wall, nanosecond);
    const date = writeDate(day);
    const time = writeTime(timeOfDay) + (offset === undefined ? '' : ` UTC${offsetText(offset)}`);
    const joined = isDateFirst ? `${date}${between}${time}` : `${time}${between}${date}`;
    return [`${before}${joined}${after}`, `${date} ${time}`];
  };
}

function isoWithOffset(wall: number, nanosecond: number, offset: number): string {
  return isoWallText(wall, nanosecond) + (offset === 0 ? 'Z' : offsetText(offset));
}

function noToday(): never {
  throw new Error('A reader of four-digit years asked for today.');
}

import { isBlank } from '../characters.js';
import { dateReader } from '../date/dateReader.js';
import { refuse, TEXT_LENGTH, type Reading, type Refusal } from '../reading.js';
import { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import { wallWriter } from './dateTimeWriter.js';
import { isoWallText } from './isoText.js';
import { readIsoWritten, readWritten, type Written } from './readWritten.js';
import type { DateTimeCode } from './timeCode.js';
import { choicesAt, FARTHEST, instantsAt, offsetAt, offsetText } from './zone/offsets.js';
import { place, type Placed } from './zone/place.js';

export interface DateTimeReaderOptions {
  /** A tag that has been through `resolveLocale`. */
  locale: string;
  /** The user's zone, as `resolveTimeZone` gives it. Without one, text must have an offset or a zone. */
  timeZone?: string | undefined;
  /** Refuse two-digit years. */
  fourDigitYear?: boolean | undefined;
  textLength?: number | undefined;
}

type DateTimeReading = Reading<Temporal.ZonedDateTime, DateTimeCode>;
type Spell = (wall: number, nanosecond: number, offset: number, showOffset: boolean) => string;

/** A reader for one locale and zone. What it needs is cached, so making one is cheap. It calls `today` only for a two-digit year. */
export function dateTimeReader({
  locale,
  timeZone,
  fourDigitYear,
  textLength = TEXT_LENGTH,
}: DateTimeReaderOptions): (text: string, today: () => Temporal.PlainDate) => DateTimeReading {
  const conventions = conventionsOf(locale);
  const readDate = dateReader({ locale, fourDigitYear, textLength: Infinity });
  return (text, today) => {
    if (text.length > textLength) return refuse('tooLong', { textLength });
    if (isBlank(text)) return refuse('required');
    const written = readWritten(text.trim(), { conventions, timeZone, readDate: (date) => readDate(date, today) });
    if (!written.ok) return written;
    // Two dates are told apart by their months' names.
    const dateStyle = written.doubt === 'ambiguousDate' ? 'LONG' : 'NUMERIC';
    return settle(written, timeZone, (...parts) => wallWriter(locale, dateStyle)(...parts));
  };
}

/** Reads ISO 8601 and nothing else. Text with no offset or zone is in `timeZone`, and is refused without one. */
export function readIsoDateTime(text: string, timeZone?: string): DateTimeReading {
  if (isBlank(text)) return refuse('required');
  const written = readIsoWritten(text);
  if (!written.ok) return written;
  return settle(written, timeZone, (wall, nanosecond, offset) => isoWallText(wall, nanosecond) + offsetText(offset));
}

/** The one instant that was written, or a refusal that offers two. */
function settle(
  { walls, nanosecond, doubt, claims }: Written,
  userZone: string | undefined,
  spell: Spell,
): DateTimeReading {
  const offer = (
    code: DateTimeCode,
    timeZone: string | undefined,
    instants: readonly number[],
  ): Refusal<DateTimeCode> => {
    const [first = '', second = ''] = instants.map((instant) => {
      const offset = timeZone === undefined ? (claims.offset ?? 0) : offsetAt(timeZone, instant);
      const isClear =
        timeZone !== undefined && timeZone === userZone && instantsAt(timeZone, instant + offset).length === 1;
      return spell(instant + offset, nanosecond, offset, !isClear);
    });
    return refuse(code, { first, second });
  };

  const places: Placed[] = [];
  for (const wall of walls) {
    const placed = place(wall, claims, userZone);
    if ('code' in placed) return placed;
    places.push(placed);
  }
  const [{ instants, timeZone }] = places as [Placed];
  const choices = (at: number): number[] => choicesAt(timeZone ?? 'UTC', walls[at] ?? 0);
  // Where one of two readings is skipped, the time that the clocks show instead is offered for it.
  if (doubt)
    return offer(
      doubt,
      timeZone,
      places.map((each, at) => each.instants[0] ?? choices(at)[1] ?? 0),
    );
  const [instant] = instants;
  if (instant === undefined) return offer('skippedTime', timeZone, choices(0));
  if (instants.length > 1) return offer('repeatedTime', timeZone, choices(0));
  if (instant < -FARTHEST || instant + Math.sign(nanosecond) > FARTHEST) return refuse('invalidYear');
  const zone = userZone ?? claims.timeZone ?? zoneOfOffset(claims.offset ?? 0);
  const value = new Temporal.ZonedDateTime(BigInt(instant) * 1_000_000_000n + BigInt(nanosecond), zone);
  // Frozen, so that nothing can be passed from one resolver to another on it.
  return { ok: true, value: Object.freeze(value) };
}

/** Temporal has no zone for an offset with seconds. */
function zoneOfOffset(offset: number): string {
  return offset === 0 || offset % 60 !== 0 ? 'UTC' : offsetText(offset);
}

import { refuse, type Reading, type Refusal } from '../reading.js';
import type { Temporal } from '../temporal.js';
import type { WriteWallClock } from './dateTimeWriter.js';
import { zonedDateTimeOf } from './epochTime.js';
import type { DateTimeCode } from './timeCode.js';
import type { WrittenDateTime } from './writtenDateTime.js';
import { choicesAt, MAX_EPOCH_SECONDS, instantsAt, offsetAt, offsetText } from './zone/offsets.js';
import { possibleInstants, type PossibleInstants } from './zone/possibleInstants.js';

/**
 * Applies the zone to a written date and time, and returns the instant. If the text could mean two instants or none,
 * the refusal suggests two texts, which `write` produces.
 */
export function resolveDateTime(
  written: WrittenDateTime,
  userZone: string | undefined,
  write: WriteWallClock,
): Reading<Temporal.ZonedDateTime, DateTimeCode> {
  const { wallClockTimes, nanosecond, ambiguity, statedZone } = written;
  const possibilities: PossibleInstants[] = [];
  for (const wallClockTime of wallClockTimes) {
    const possible = possibleInstants(wallClockTime, statedZone, userZone);
    if ('code' in possible) return possible;
    possibilities.push(possible);
  }
  const { instants } = possibilities[0] as PossibleInstants;
  if (ambiguity || instants.length !== 1) return refuseWithSuggestions(written, possibilities, userZone, write);

  const instant = instants[0] as number;
  if (instant < -MAX_EPOCH_SECONDS || instant + Math.sign(nanosecond) > MAX_EPOCH_SECONDS) return refuse('invalidYear');
  const timeZone = userZone ?? statedZone.timeZone ?? zoneOfOffset(statedZone.offset ?? 0);
  const value = zonedDateTimeOf(instant, nanosecond, timeZone);
  // The value is frozen, so that one resolver cannot pass anything to another on it.
  return { ok: true, value: Object.freeze(value) };
}

/**
 * Returns the zone that stands for an offset. An offset with seconds gives UTC, because Temporal has no zone for it.
 */
function zoneOfOffset(offset: number): string {
  return offset === 0 || offset % 60 !== 0 ? 'UTC' : offsetText(offset);
}

function refuseWithSuggestions(
  { wallClockTimes, nanosecond, ambiguity, statedZone }: WrittenDateTime,
  possibilities: readonly PossibleInstants[],
  userZone: string | undefined,
  write: WriteWallClock,
): Refusal<DateTimeCode> {
  const { instants, timeZone } = possibilities[0] as PossibleInstants;
  const choices = (at: number): number[] => choicesAt(timeZone ?? 'UTC', wallClockTimes[at] as number);
  // If the clocks skip one of two interpretations, we suggest the time that they show instead.
  const offered = ambiguity
    ? possibilities.map((each, at) => each.instants[0] ?? (choices(at)[1] as number))
    : choices(0);
  const [first = '', second = ''] = offered.map((instant) => {
    if (timeZone === undefined)
      return write(instant + (statedZone.offset ?? 0), nanosecond, statedZone.offset ?? 0, true);
    const offset = offsetAt(timeZone, instant);
    const needsOffset = timeZone !== userZone || instantsAt(timeZone, instant + offset).length > 1;
    return write(instant + offset, nanosecond, offset, needsOffset);
  });
  return refuse(ambiguity ?? (instants.length === 0 ? 'skippedTime' : 'repeatedTime'), { first, second });
}

import { refuse, type Reading, type Refusal } from '../reading.js';
import type { Temporal } from '../temporal.js';
import type { WriteWall } from './dateTimeWriter.js';
import { zonedDateTimeOf } from './epochTime.js';
import type { DateTimeCode } from './timeCode.js';
import type { Written } from './written.js';
import { choicesAt, FARTHEST, instantsAt, offsetAt, offsetText } from './zone/offsets.js';
import { place, type Placed } from './zone/place.js';

/** The one instant that was written, or a refusal that offers two as `spell` writes them. */
export function settleWritten(
  written: Written,
  userZone: string | undefined,
  spell: WriteWall,
): Reading<Temporal.ZonedDateTime, DateTimeCode> {
  const { walls, nanosecond, doubt, claims } = written;
  const places: Placed[] = [];
  for (const wall of walls) {
    const placed = place(wall, claims, userZone);
    if ('code' in placed) return placed;
    places.push(placed);
  }
  const { instants } = places[0] as Placed;
  if (doubt || instants.length !== 1) return offer(written, places, userZone, spell);

  const instant = instants[0] as number;
  if (instant < -FARTHEST || instant + Math.sign(nanosecond) > FARTHEST) return refuse('invalidYear');
  const timeZone = userZone ?? claims.timeZone ?? zoneOfOffset(claims.offset ?? 0);
  const value = zonedDateTimeOf(instant, nanosecond, timeZone);
  // Frozen, so that nothing can be passed from one resolver to another on it.
  return { ok: true, value: Object.freeze(value) };
}

/** Temporal has no zone for an offset with seconds. */
function zoneOfOffset(offset: number): string {
  return offset === 0 || offset % 60 !== 0 ? 'UTC' : offsetText(offset);
}

function offer(
  { walls, nanosecond, doubt, claims }: Written,
  places: readonly Placed[],
  userZone: string | undefined,
  spell: WriteWall,
): Refusal<DateTimeCode> {
  const { instants, timeZone } = places[0] as Placed;
  const choices = (at: number): number[] => choicesAt(timeZone ?? 'UTC', walls[at] as number);
  // Where one of two readings is skipped, the time that the clocks show instead is offered for it.
  const offered = doubt ? places.map((each, at) => each.instants[0] ?? (choices(at)[1] as number)) : choices(0);
  const [first = '', second = ''] = offered.map((instant) => {
    if (timeZone === undefined) return spell(instant + (claims.offset ?? 0), nanosecond, claims.offset ?? 0, true);
    const offset = offsetAt(timeZone, instant);
    const needsOffset = timeZone !== userZone || instantsAt(timeZone, instant + offset).length > 1;
    return spell(instant + offset, nanosecond, offset, needsOffset);
  });
  return refuse(doubt ?? (instants.length === 0 ? 'skippedTime' : 'repeatedTime'), { first, second });
}

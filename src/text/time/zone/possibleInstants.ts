import { refuse, type Refusal } from '../../reading.js';
import type { StatedZone } from './statedZone.js';
import { instantsAt, offsetAt, offsetText } from './offsets.js';
import { isInForce } from './zoneNames.js';

export interface PossibleInstants {
  /** There are none if the time is skipped, and two if it is repeated. */
  readonly instants: readonly number[];
  /** The zone whose clocks show the time. It is `undefined` if the text's offset alone decides the instant. */
  readonly timeZone: string | undefined;
}

/** Returns the instants that a wall-clock time can be, given the zone that the text states and the user's zone. */
export function possibleInstants(
  wallClockTime: number,
  statedZone: StatedZone,
  userZone: string | undefined,
): PossibleInstants | Refusal<'timeRange' | 'missingTimeZone' | 'wrongTimeZone'> {
  const { offset, name } = statedZone;
  const timeZone = statedZone.timeZone ?? (offset === undefined || name ? userZone : undefined);
  if (offset !== undefined) {
    const instant = wallClockTime - offset;
    const ownZone = timeZone ?? userZone;
    if (statedZone.mayBeRange && !(ownZone && offsetAt(ownZone, instant) === offset)) return refuse('timeRange');
    if (timeZone === undefined || statedZone.isInstant) return { instants: [instant], timeZone: undefined };
  }
  if (timeZone === undefined) return refuse('missingTimeZone');

  const possible = instantsAt(timeZone, wallClockTime);
  const instants = possible.filter(
    (instant) => agrees(offset, wallClockTime - instant) && (!name || isInForce(name, timeZone, instant)),
  );
  if (instants.length > 0 || possible.length === 0) return { instants, timeZone };
  return refuse('wrongTimeZone', { zone: name?.text ?? offsetText(offset ?? 0) });
}

/**
 * Whether a stated offset fits the real one. It may be off by half a minute, because Temporal rounds an offset that has
 * seconds when it prints it.
 */
function agrees(statedOffset: number | undefined, actual: number): boolean {
  return (
    statedOffset === undefined ||
    statedOffset === actual ||
    (statedOffset % 60 === 0 && Math.abs(statedOffset - actual) <= 30)
  );
}

import { refuse, type Refusal } from '../../reading.js';
import type { StatedZone } from './statedZone.js';
import { instantsAt, offsetAt, offsetText } from './offsets.js';
import { isInForce } from './zoneNames.js';

export interface PossibleInstants {
  /** None if the time is skipped, and two if it is repeated. */
  readonly instants: readonly number[];
  /** The zone whose clocks show the time. `undefined` if the text's offset alone settles it. */
  readonly timeZone: string | undefined;
}

/** The instants that a wall-clock time can be, given what the text claims and the user's zone. */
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

/** Temporal prints an offset that has seconds to the nearest minute. */
function agrees(statedOffset: number | undefined, actual: number): boolean {
  return (
    statedOffset === undefined ||
    statedOffset === actual ||
    (statedOffset % 60 === 0 && Math.abs(statedOffset - actual) <= 30)
  );
}

import { refuse, type Refusal } from '../../reading.js';
import type { Claims } from './claims.js';
import { instantsAt, offsetAt, offsetText } from './offsets.js';
import { isInForce } from './zoneNames.js';

export interface Placed {
  /** None if the time is skipped, and two if it is repeated. */
  readonly instants: readonly number[];
  /** The zone whose clocks show the time. `undefined` if the text's offset alone settles it. */
  readonly timeZone: string | undefined;
}

/** The instants that a wall-clock time can be, given what the text claims and the user's zone. */
export function place(
  wall: number,
  claims: Claims,
  userZone: string | undefined,
): Placed | Refusal<'timeRange' | 'missingTimeZone' | 'wrongTimeZone'> {
  const { offset, name } = claims;
  const timeZone = claims.timeZone ?? (offset === undefined || name ? userZone : undefined);
  if (offset !== undefined) {
    const instant = wall - offset;
    const ownZone = timeZone ?? userZone;
    if (claims.mayBeRange && !(ownZone && offsetAt(ownZone, instant) === offset)) return refuse('timeRange');
    if (timeZone === undefined || claims.isInstant) return { instants: [instant], timeZone: undefined };
  }
  if (timeZone === undefined) return refuse('missingTimeZone');

  const possible = instantsAt(timeZone, wall);
  const instants = possible.filter(
    (instant) => agrees(offset, wall - instant) && (!name || isInForce(name, timeZone, instant)),
  );
  if (instants.length > 0 || possible.length === 0) return { instants, timeZone };
  return refuse('wrongTimeZone', { zone: name?.text ?? offsetText(offset ?? 0) });
}

/** Temporal prints an offset that has seconds to the nearest minute. */
function agrees(claimed: number | undefined, actual: number): boolean {
  return claimed === undefined || claimed === actual || (claimed % 60 === 0 && Math.abs(claimed - actual) <= 30);
}

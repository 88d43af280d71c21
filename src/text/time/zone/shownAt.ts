import type { Day } from '../../date/day.js';
import { partsOf } from '../isoText.js';
import type { TimeOfDay } from '../timeOfDay.js';
import { offsetAt } from './offsets.js';

/**
 * Returns the day and the time that a zone's clocks show at an instant. Temporal's own getters would do the same, but
 * they are slow for new zones and years, and clients choose both.
 */
export function shownAt(epochMilliseconds: number, timeZone: string): readonly [day: Day, time: TimeOfDay] {
  const instant = Math.floor(epochMilliseconds / 1000);
  return partsOf(instant + offsetAt(timeZone, instant), (epochMilliseconds - instant * 1000) * 1e6);
}

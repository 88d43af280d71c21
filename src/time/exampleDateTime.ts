// Finds an example of a date-time that meets a field's rules. Candidates are computed with plain numbers, because a
// request may need an example for each of hundreds of zones, and Temporal's arithmetic is slow in a new zone.
import type { ExampleContext } from '../rules/model/scalar.js';
import { dayAt, MS_PER_DAY, packDay, timeOf, unpackDay, type Day } from '../text/date/day.js';
import type { Temporal } from '../text/temporal.js';
import { zonedDateTimeOf } from '../text/time/epochTime.js';
import { SECOND, timeKey, type TimeOfDay } from '../text/time/timeOfDay.js';
import { choicesAt, instantsAt } from '../text/time/zone/offsets.js';
import { shownAt } from '../text/time/zone/shownAt.js';
import { exampleTimes } from './timeBound.js';

/** Seconds that reach some 30,000 years from 1970, which is beyond every bound. */
const BEYOND_ALL_BOUNDS = 1e12;

/**
 * Prefers 31 December, because a 31st shows the order of day and month. Days close to a lower bound are tried last,
 * because a bound of `now` would soon pass them. If no candidate meets the rules, returns the preferred one.
 */
export function exampleDateTime(context: ExampleContext<Temporal.ZonedDateTime>): Temporal.ZonedDateTime {
  const { options, clock, constraints, broken } = context;
  const { timeZone = 'UTC' } = options;
  const lastDayOfYear = (day: Day, yearsLater = 0): Day => packDay(unpackDay(day).year + yearsLater, 12, 31);
  const preferredDay = lastDayOfYear(shownAt(clock.now().getTime(), timeZone)[0]);
  const usualTimes = exampleTimes(constraints).map(timeKey);
  const preferred = compatibleValue(preferredDay, usualTimes[0] as TimeOfDay, timeZone);
  if (broken(preferred).length === 0) return preferred;

  const bounds = dateBounds(context, timeZone);
  const days = new Set([
    preferredDay,
    ...bounds.flatMap(([day]) => [lastDayOfYear(day), lastDayOfYear(day, -1)]),
    ...bounds.flatMap(([day]) => [1, -1, 0].map((daysLater) => dayAt(timeOf(day) + daysLater * MS_PER_DAY))),
  ]);
  const times = new Set([...usualTimes, ...bounds.map(([, time]) => time)]);
  for (const day of days) {
    for (const time of times) {
      for (const instant of new Set(choicesAt(timeZone, wallClockTimeOf(day, time)))) {
        const value = zonedDateTimeOf(instant, time % SECOND, timeZone);
        if (broken(value).length === 0) return value;
      }
    }
  }
  return preferred;
}

function wallClockTimeOf(day: Day, time: TimeOfDay): number {
  return timeOf(day) / 1000 + Math.floor(time / SECOND);
}

/** Chooses as Temporal does by default: the earlier instant of a repeated time, and the later one for a skipped time. */
function compatibleValue(day: Day, time: TimeOfDay, timeZone: string): Temporal.ZonedDateTime {
  const wallClockTime = wallClockTimeOf(day, time);
  const instant = instantsAt(timeZone, wallClockTime)[0] ?? (choicesAt(timeZone, wallClockTime)[1] as number);
  return zonedDateTimeOf(instant, time % SECOND, timeZone);
}

/**
 * Returns the field's date bounds as they stand in this request, the upper ones first. They are found by checking a
 * value in the far future and one in the far past, since each broken rule names its bound.
 */
function dateBounds(
  { broken }: ExampleContext<Temporal.ZonedDateTime>,
  timeZone: string,
): (readonly [day: Day, time: TimeOfDay])[] {
  return [BEYOND_ALL_BOUNDS, -BEYOND_ALL_BOUNDS]
    .flatMap((instant) => broken(zonedDateTimeOf(instant, 0, timeZone)))
    .flatMap(({ minDate, maxDate }) => (minDate ?? maxDate)?.toString() ?? [])
    .map((text) => shownAt(Date.parse(text), text.includes('T') ? timeZone : 'UTC'));
}

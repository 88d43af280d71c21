import { boundedCache } from '../../basics/boundedCache.js';
import { Temporal } from '../../text/temporal.js';
import type { Clock } from '../model/scalar.js';

const days = boundedCache<Temporal.PlainDate>(100);

/** The date in a time zone. Throws a RangeError if the zone is unknown. */
export function today(now: Date, timeZone: string): Temporal.PlainDate {
  // Zones are slow to ask, and all of them change their date on a full minute.
  return days(`${timeZone} ${Math.floor(now.getTime() / 60_000)}`, () =>
    Temporal.Instant.fromEpochMilliseconds(now.getTime()).toZonedDateTimeISO(timeZone).toPlainDate(),
  );
}

/** A clock that asks for the time and for its zone once each, when they are first needed. */
export function clockOf(getTime = (): Date => new Date(), getZone = (): string => 'UTC'): Clock {
  let time: Date | undefined;
  let zone: string | undefined;
  let day: Temporal.PlainDate | undefined;
  const clock: Clock = {
    now: () => (time ??= getTime()),
    today: () => (day ??= today(clock.now(), clock.timeZone)),
    get timeZone() {
      return (zone ??= getZone());
    },
  };
  return clock;
}

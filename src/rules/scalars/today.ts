import { boundedCache } from '../../basics/boundedCache.js';
import { Temporal } from '../../text/temporal.js';

const days = boundedCache<Temporal.PlainDate>(100);

/** The date in a time zone. Throws a RangeError if the zone is unknown. */
export function today(now: Date, timeZone: string): Temporal.PlainDate {
  // Zones are slow to ask, and all of them change their date on a full minute.
  return days(`${timeZone} ${Math.floor(now.getTime() / 60_000)}`, () =>
    Temporal.Instant.fromEpochMilliseconds(now.getTime()).toZonedDateTimeISO(timeZone).toPlainDate(),
  );
}

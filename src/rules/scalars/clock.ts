import { boundedCache } from '../../basics/boundedCache.js';
import { dayAt, unpackDay, type DateFields } from '../../text/date/day.js';
import { dateTimeFormat } from '../../text/dateTimeFormat.js';
import { knownTimeZone } from '../../text/knownTimeZone.js';
import type { Clock } from '../model/scalar.js';

const days = boundedCache<DateFields>(100);

function dateAt(time: number, name: string): DateFields {
  const timeZone = knownTimeZone(name);
  if (!timeZone) throw new RangeError(`Unknown time zone "${name}". Use a name such as "Europe/Berlin".`);
  if (/^[+-]/.test(timeZone)) return unpackDay(dayAt(time - Date.parse(`1970-01-01T00:00${timeZone}`)));
  const parts = dateTimeFormat('en', { timeZone }).formatToParts(time);
  const part = (wanted: string): number => Number(parts.find(({ type }) => type === wanted)?.value);
  return { year: part('year'), month: part('month'), day: part('day') };
}

/** The date in a time zone. Throws a RangeError if the zone is unknown. */
export function today(now: Date, timeZone: string): DateFields {
  const time = now.getTime();
  if (Number.isNaN(time)) throw new RangeError('The option now gave an invalid Date.');
  // The date is cached for each minute, because `Intl` is slow and every zone changes its date on a full minute.
  return days(`${timeZone} ${Math.floor(time / 60_000)}`, () => Object.freeze(dateAt(time, timeZone)));
}

/** This is a class because each request creates a clock, and an object literal with a getter is slow to create. */
class FrozenClock implements Clock {
  private time: Date | undefined;
  private zone: string | undefined;
  private day: DateFields | undefined;

  constructor(
    private readonly getTime: () => Date,
    private readonly getZone: () => string,
  ) {}

  readonly now = (): Date => (this.time ??= this.getTime());
  readonly today = (): DateFields => (this.day ??= today(this.now(), this.timeZone));

  get timeZone(): string {
    return (this.zone ??= this.getZone());
  }
}

/** A clock that asks for the time and for its zone once each, when they are first needed. */
export function clockOf(getTime = (): Date => new Date(), getZone = (): string => 'UTC'): Clock {
  return new FrozenClock(getTime, getZone);
}

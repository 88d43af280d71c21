// Instants and wall-clock times are whole seconds since 1970 here, and offsets are seconds east of UTC.
import { boundedCache } from '../../../basics/boundedCache.js';
import { dateTimeFormat } from '../../dateTimeFormat.js';
import { Temporal } from '../../temporal.js';

export const SECONDS_PER_DAY = 86_400;
/** `Date` and Temporal end this far from 1970, on both sides. */
export const FARTHEST = 8.64e12;

const OFFSET = /([+−-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?$/;
/** Room for every IANA name. */
const formats = boundedCache<Intl.DateTimeFormat>(1000);

/** The offset that a text ends in, such as `+05:30` or `-0800`, and otherwise 0. */
export function offsetIn(text: string): number {
  const match = OFFSET.exec(text);
  if (!match) return 0;
  const size = Number(match[2]) * 3600 + Number(match[3] ?? 0) * 60 + Number(match[4] ?? 0);
  return match[1] === '+' ? size : 0 - size;
}

/** `+05:30`, with seconds if there are any. */
export function offsetText(offset: number): string {
  const digits = new Date(Math.abs(offset) * 1000).toISOString().slice(11, offset % 60 === 0 ? 16 : 19);
  return (offset < 0 ? '-' : '+') + digits;
}

/** Node 20's `Intl` knows no zone that is only an offset. */
export function isFixed(timeZone: string): boolean {
  return timeZone[0] === '+' || timeZone[0] === '-';
}

/**
 * What Temporal gives as the zone's offset, from the data that it reads. Clients choose the zones and the years.
 * For a new one the polyfill takes twenty times as long, more near a clock change, and keeps 10,000 samples a zone.
 */
export function offsetAt(timeZone: string, instant: number): number {
  if (timeZone === 'UTC' || isFixed(timeZone)) return offsetIn(timeZone);
  const format = formats(timeZone, offsetFormat);
  return offsetIn(format.format(Math.min(Math.max(instant, -FARTHEST), FARTHEST) * 1000));
}

/** A format needs one field beside the zone, and the minute is the cheapest. */
function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  return dateTimeFormat('en', { timeZone, minute: 'numeric', timeZoneName: 'longOffset' });
}

/** When the zone's clocks show this time, the earlier first: once, or else never or twice because they are changed. */
export function instantsAt(timeZone: string, wall: number): number[] {
  const before = offsetAt(timeZone, wall - SECONDS_PER_DAY);
  const after = offsetAt(timeZone, wall + SECONDS_PER_DAY);
  if (before === after) return [wall - before];
  return [before, after]
    .filter((offset) => offsetAt(timeZone, wall - offset) === offset)
    .map((offset) => wall - offset);
}

/** The earlier and the later instant that Temporal would choose from, for a time that is skipped or repeated. */
export function choicesAt(timeZone: string, wall: number): number[] {
  const time = Temporal.Instant.fromEpochMilliseconds(wall * 1000)
    .toZonedDateTimeISO('UTC')
    .toPlainDateTime();
  return (['earlier', 'later'] as const).map(
    (disambiguation) => time.toZonedDateTime(timeZone, { disambiguation }).epochMilliseconds / 1000,
  );
}

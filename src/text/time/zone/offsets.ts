// Converts between instants and wall-clock times. A wall-clock time is what a zone's clocks show, counted as if it were
// UTC. Both are whole seconds since 1970, and offsets are seconds east of UTC.
import { boundedCache } from '../../../basics/boundedCache.js';
import { dateTimeFormat } from '../../dateTimeFormat.js';
import { slotCache, type Memoize } from '../slotCache.js';
import { isoTimeText, SECOND } from '../timeOfDay.js';

export const SECONDS_PER_DAY = 86_400;
/** The range of `Date` and Temporal ends this many seconds before and after 1970. */
export const MAX_EPOCH_SECONDS = 8.64e12;

const OFFSET = /([+−-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?$/;
/** This cache has room for every IANA name. */
const offsetFinders = boundedCache<(instant: number) => number>(1000);
/** No zone has changed its clocks and changed them back within this time. The shortest such spell lasted almost a week. */
const SAMPLE_PERIOD = 4 * SECONDS_PER_DAY;
const memoizeOffsets = slotCache<number>(16);

/** Returns the offset that a text ends in, such as `+05:30` or `-0800`, or 0 if it ends in none. */
export function offsetIn(text: string): number {
  const match = OFFSET.exec(text);
  if (!match) return 0;
  const size = Number(match[2]) * 3600 + Number(match[3] ?? 0) * 60 + Number(match[4] ?? 0);
  return match[1] === '+' ? size : 0 - size;
}

/** Writes an offset as `+05:30`, with seconds if it has any. */
export function offsetText(offset: number): string {
  return (offset < 0 ? '-' : '+') + isoTimeText(Math.abs(offset) * SECOND);
}

/**
 * Whether the zone is only an offset. Such a zone needs its own handling, because Node 20's `Intl` does not know it.
 */
export function isFixed(timeZone: string): boolean {
  return timeZone[0] === '+' || timeZone[0] === '-';
}

/**
 * Returns the zone's offset at an instant, as Temporal would give it.
 *
 * This asks `Intl` directly, because clients choose the zones and the years. For a new year the polyfill takes twenty
 * times as long, more near a clock change, and keeps 10,000 samples for each zone.
 */
export function offsetAt(timeZone: string, instant: number): number {
  if (timeZone === 'UTC') return 0;
  return isFixed(timeZone) ? offsetIn(timeZone) : offsetFinders(timeZone, offsetFinder)(instant);
}

function offsetFinder(timeZone: string): (instant: number) => number {
  // A format needs one field beside the zone, and the minute is the cheapest.
  const format = dateTimeFormat('en', { timeZone, minute: 'numeric', timeZoneName: 'longOffset' });
  return sampled(memoizeOffsets, (instant) => offsetIn(format.format(instant * 1000)));
}

/**
 * Speeds up a question to `Intl` whose answer changes only when a zone's clocks or rules do. The answers at both ends of
 * the instant's period are cached, and the instant itself is asked about only if they differ.
 */
export function sampled<Answer extends number | string>(
  memoize: Memoize<Answer>,
  askIntl: (instant: number) => Answer,
): (instant: number) => Answer {
  const ask = (instant: number): Answer => askIntl(Math.min(Math.max(instant, -MAX_EPOCH_SECONDS), MAX_EPOCH_SECONDS));
  const atStartOf = memoize((period) => ask(period * SAMPLE_PERIOD));
  return (instant) => {
    const period = Math.floor(instant / SAMPLE_PERIOD);
    const answer = atStartOf(period);
    return answer === atStartOf(period + 1) ? answer : ask(instant);
  };
}

/**
 * Returns the instants at which the zone's clocks show this time, with the earlier first. There is usually one, but
 * none if a clock change skips the time, and two if it repeats the time.
 */
export function instantsAt(timeZone: string, wallClockTime: number): number[] {
  const before = offsetAt(timeZone, wallClockTime - SECONDS_PER_DAY);
  const after = offsetAt(timeZone, wallClockTime + SECONDS_PER_DAY);
  if (before === after) return [wallClockTime - before];
  return [before, after]
    .filter((offset) => offsetAt(timeZone, wallClockTime - offset) === offset)
    .map((offset) => wallClockTime - offset);
}

/**
 * Returns the instants that Temporal gives for this time with the disambiguations `earlier` and `later`. They differ
 * only if the time is skipped or repeated.
 */
export function choicesAt(timeZone: string, wallClockTime: number): number[] {
  const instants = instantsAt(timeZone, wallClockTime);
  if (instants.length > 0) return [instants[0] as number, instants.at(-1) as number];
  return [
    wallClockTime - offsetAt(timeZone, wallClockTime + SECONDS_PER_DAY),
    wallClockTime - offsetAt(timeZone, wallClockTime - SECONDS_PER_DAY),
  ];
}

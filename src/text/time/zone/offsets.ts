// Instants and wall-clock times are whole seconds since 1970 here, and offsets are seconds east of UTC.
import { boundedCache } from '../../../basics/boundedCache.js';
import { dateTimeFormat } from '../../dateTimeFormat.js';
import { slotCache, type Memoize } from '../slotCache.js';
import { isoTimeText, SECOND } from '../timeOfDay.js';

export const SECONDS_PER_DAY = 86_400;
/** `Date` and Temporal end this far from 1970, on both sides. */
export const MAX_EPOCH_SECONDS = 8.64e12;

const OFFSET = /([+−-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?$/;
/** Room for every IANA name. */
const offsetFinders = boundedCache<(instant: number) => number>(1000);
/** No zone has changed its clocks and changed them back within this time. The shortest such spell lasted almost a week. */
const SAMPLE_PERIOD = 4 * SECONDS_PER_DAY;
const memoizeOffsets = slotCache<number>(16);

/** The offset that a text ends in, such as `+05:30` or `-0800`, and otherwise 0. */
export function offsetIn(text: string): number {
  const match = OFFSET.exec(text);
  if (!match) return 0;
  const size = Number(match[2]) * 3600 + Number(match[3] ?? 0) * 60 + Number(match[4] ?? 0);
  return match[1] === '+' ? size : 0 - size;
}

/** `+05:30`, with seconds if there are any. */
export function offsetText(offset: number): string {
  return (offset < 0 ? '-' : '+') + isoTimeText(Math.abs(offset) * SECOND);
}

/** Node 20's `Intl` knows no zone that is only an offset. */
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

/** When the zone's clocks show this time, the earlier first: once, or else never or twice because they are changed. */
export function instantsAt(timeZone: string, wallClockTime: number): number[] {
  const before = offsetAt(timeZone, wallClockTime - SECONDS_PER_DAY);
  const after = offsetAt(timeZone, wallClockTime + SECONDS_PER_DAY);
  if (before === after) return [wallClockTime - before];
  return [before, after]
    .filter((offset) => offsetAt(timeZone, wallClockTime - offset) === offset)
    .map((offset) => wallClockTime - offset);
}

/** The earlier and the later instant that Temporal would choose from, for a time that is skipped or repeated. */
export function choicesAt(timeZone: string, wallClockTime: number): number[] {
  const instants = instantsAt(timeZone, wallClockTime);
  if (instants.length > 0) return [instants[0] as number, instants.at(-1) as number];
  return [
    wallClockTime - offsetAt(timeZone, wallClockTime + SECONDS_PER_DAY),
    wallClockTime - offsetAt(timeZone, wallClockTime - SECONDS_PER_DAY),
  ];
}

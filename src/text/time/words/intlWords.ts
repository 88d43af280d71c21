import { formatOf, joiningPattern, SAMPLE } from '../intlPatterns.js';
import type { HourSet } from './periods.js';
import type { TimeWordRole } from './timeWords.js';

const MS_PER_HOUR = 3_600_000;
/**
 * The styles in which `Intl` prints parts of the day. The narrow names are left out, because they collide with other
 * words: in Czech, "v." is "evening" and "v" is "at".
 */
const PERIOD_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'short' },
  { hour: 'numeric' },
  { hour: 'numeric', minute: 'numeric', dayPeriod: 'long' },
  { hour: 'numeric', minute: 'numeric', dayPeriod: 'short' },
];
const UNIT_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'short' },
  { timeStyle: 'medium' },
  { timeStyle: 'full' },
  { hour: 'numeric' },
  { hour: 'numeric', minute: 'numeric', dayPeriod: 'long' },
];

/**
 * Returns the locale's words for parts of the day, each with the hours for which `Intl` prints it. A word with no hours
 * is printed only at noon exactly.
 */
export function printedPeriods(locale: string): Map<string, HourSet> {
  const periods = new Map<string, HourSet>();
  for (const style of PERIOD_STYLES) {
    const format = formatOf(locale, { ...style, hourCycle: 'h12' });
    const note = (hour: number, hours: HourSet): void => {
      const word = format.formatToParts(hour * MS_PER_HOUR).find(({ type }) => type === 'dayPeriod')?.value;
      if (word !== undefined && !/\p{Nd}/u.test(word)) periods.set(word, (periods.get(word) ?? 0) | hours);
    };
    for (let hour = 0; hour < 24; hour++) note(hour + 0.5, 1 << hour);
    note(12, 0);
  }
  return periods;
}

/**
 * Returns the words in the locale's patterns for times, for joining times to dates, and for offsets, each with its
 * role.
 */
export function patternWords(locale: string): (readonly [string, TimeWordRole])[] {
  const units = (['h12', 'h23'] as const).flatMap((hourCycle) =>
    UNIT_STYLES.flatMap((style) => literalsOf(formatOf(locale, { ...style, hourCycle }).formatToParts(SAMPLE))),
  );
  const joiningWords = (['short', 'long', 'full'] as const).flatMap((style) =>
    joiningPattern(locale, style).split(/{\w+}/),
  );
  const offset = formatOf(locale, { hour: 'numeric', timeZone: 'Etc/GMT-3', timeZoneName: 'longOffset' })
    .formatToParts(SAMPLE)
    .find(({ type }) => type === 'timeZoneName');
  return [...units, ...joiningWords.map((word) => [word, 'filler'] as const), [offset?.value ?? '', 'utc']];
}

function literalsOf(parts: readonly Intl.DateTimeFormatPart[]): (readonly [string, TimeWordRole])[] {
  return parts.flatMap(({ type, value }, at) => {
    if (type !== 'literal') return [];
    const before = parts[at - 1]?.type;
    const isUnit =
      before === 'hour' || before === 'second' || (before === 'minute' && parts[at + 1]?.type === 'second');
    return [[value, isUnit ? before : 'filler'] as const];
  });
}

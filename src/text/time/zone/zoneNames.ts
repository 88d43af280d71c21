import { boundedCache } from '../../../basics/boundedCache.js';
import { formatOf } from '../intlPatterns.js';
import { slotCache } from '../slotCache.js';
import { nodeFor, type Lexicon } from '../words/lexicon.js';
import { ABBREVIATIONS } from './abbreviations.js';
import { isFixed, offsetAt, sampled } from './offsets.js';
import { placeNamesOf } from './placeNames.js';

/** The kind of time that a zone keeps at some instant. */
export interface Season {
  /** Its English name without the season: "Central European". Where CLDR has no name, as before 1970, the offset. */
  readonly baseName: string;
  readonly summer: boolean;
  readonly offset: number;
}

/** A generic name, such as ET, has no season. */
export interface ZoneName {
  readonly season: Season | undefined;
}

type NamedSeason = readonly [name: string, season: Season | undefined];

/** Both seasons, of a year that is past and of one under the newest rules. Results must not depend on today's date. */
const SAMPLES = [2025, 2035].flatMap((year) => [Date.UTC(year, 0, 15) / 1000, Date.UTC(year, 6, 15) / 1000]);
const ENGLISH_NAME = /^(.*?)(?: (?:Standard|(Daylight|Summer)))?(?: Time)?$/;

const nameFinders = boundedCache<(instant: number) => string>(1000);
const memoizeNames = slotCache<string>(13);
const english = boundedCache<readonly NamedSeason[]>(1000);
const seasons = boundedCache<readonly Season[]>(1000);
const lexicons = boundedCache<Lexicon<ZoneName>>(600);

/** The names of one zone, in the locale and in English. */
export function zoneNamesOf(locale: string, timeZone: string): Lexicon<ZoneName> {
  if (isFixed(timeZone)) return {};
  return lexicons(`${locale} ${timeZone}`, () => {
    const lexicon: Lexicon<ZoneName> = {};
    for (const [name, season] of [...printedNames(locale, timeZone), ...english(timeZone, englishNames)]) {
      // "GMT+9" is no name. CET is both generic and standard, and in July would be an hour out as the latter.
      const node = /\p{Nd}/u.test(name) ? {} : nodeFor(lexicon, name);
      if (node.entry?.season === undefined) node.entry = { season };
    }
    return lexicon;
  });
}

/** The offset alone would not tell: Paraguay's standard time is now what its summer time was. */
export function isInForce({ season }: ZoneName, timeZone: string, instant: number): boolean {
  if (season === undefined) return true;
  const { baseName, summer, offset } = seasonAt(timeZone, instant);
  return /\d/.test(baseName) ? offset === season.offset : baseName === season.baseName && summer === season.summer;
}

function seasonAt(timeZone: string, instant: number): Season {
  const [, baseName = '', summer] = ENGLISH_NAME.exec(nameFinders(timeZone, englishNameFinder)(instant)) ?? [];
  return { baseName, summer: summer !== undefined, offset: offsetAt(timeZone, instant) };
}

function englishNameFinder(timeZone: string): (instant: number) => string {
  const format = formatOf('en', { minute: 'numeric', timeZone, timeZoneName: 'long' });
  return sampled(memoizeNames, (instant) => format.format(instant * 1000).replace(/^\d+\W+/, ''));
}

function seasonsOf(timeZone: string): readonly Season[] {
  return seasons(timeZone, () => SAMPLES.map((instant) => seasonAt(timeZone, instant)));
}

function printedNames(locale: string, timeZone: string): NamedSeason[] {
  return (['short', 'long', 'shortGeneric', 'longGeneric'] as const).flatMap((timeZoneName) => {
    const format = formatOf(locale, { hour: 'numeric', timeZone, timeZoneName });
    return SAMPLES.map((instant, at): NamedSeason => {
      const name = format.formatToParts(instant * 1000).find(({ type }) => type === 'timeZoneName')?.value ?? '';
      return [name, timeZoneName.endsWith('Generic') ? undefined : seasonsOf(timeZone)[at]];
    });
  });
}

/** The names that count in every locale. */
function englishNames(timeZone: string): NamedSeason[] {
  const listed = seasonsOf(timeZone).flatMap((now) => {
    const both = [false, true].map((summer): Season => {
      // A zone that keeps no summer time today may have kept one.
      const offset = now.offset + 3600 * (Number(summer) - Number(now.summer));
      return { baseName: now.baseName, summer, offset };
    });
    return (ABBREVIATIONS[now.baseName] ?? []).flatMap((list = '', column) =>
      list.split(',').map((name): NamedSeason => [name, both[column]]),
    );
  });
  const possibilities = placeNamesOf(timeZone).map((name): NamedSeason => [name, undefined]);
  return [...printedNames('en', timeZone), ...listed, ...possibilities];
}

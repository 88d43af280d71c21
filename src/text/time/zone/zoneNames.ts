import { boundedCache } from '../../../basics/boundedCache.js';
import { formatOf } from '../intlPatterns.js';
import { slotCache } from '../slotCache.js';
import { nodeFor, type Lexicon } from '../words/lexicon.js';
import { ABBREVIATIONS } from './abbreviations.js';
import { isFixed, offsetAt, sampled, SECONDS_PER_DAY } from './offsets.js';
import { placeNamesOf } from './placeNames.js';
import { seasonWordsOf, type SeasonWord } from './seasonWords.js';

/** The kind of time that a zone keeps at some instant, such as Central European Summer Time. */
export interface Season {
  /**
   * The English name without the season, such as "Central European". Where CLDR has no name, as before 1970, it is the
   * offset.
   */
  readonly baseName: string;
  readonly summer: boolean;
  readonly offset: number;
}

/** What a name of a zone refers to. A generic name, such as ET, has no season. */
export interface ZoneName {
  readonly season: Season | undefined;
  /** Set for a word that names no zone, but only a season of the user's own, such as "Sommerzeit". */
  readonly seasonWord?: SeasonWord | undefined;
}

type NameStyle = Intl.DateTimeFormatOptions['timeZoneName'];
type NamedSeason = readonly [name: string, season: Season | undefined];

/**
 * The instants at which we ask for a zone's names: winter and summer, in a past year and in a year under the newest
 * rules. They are fixed so that results do not depend on today's date.
 */
const SAMPLES = [2025, 2035].flatMap((year) => [Date.UTC(year, 0, 15) / 1000, Date.UTC(year, 6, 15) / 1000]);
const ENGLISH_NAME = /^(.*?)(?: (?:Standard|(Daylight|Summer)))?(?: Time)?$/;

const nameFinders = boundedCache<(instant: number) => string>(1000);
const memoizeNames = slotCache<string>(13);
const english = boundedCache<readonly NamedSeason[]>(1000);
const seasons = boundedCache<readonly Season[]>(1000);
const seasonNames = boundedCache<readonly string[]>(1000);
const lexicons = boundedCache<Lexicon<ZoneName>>(600);

/** Returns the names of one zone, in the locale's language and in English. */
export function zoneNamesOf(locale: string, timeZone: string): Lexicon<ZoneName> {
  if (isFixed(timeZone)) return {};
  return lexicons(`${locale} ${timeZone}`, () => {
    const lexicon: Lexicon<ZoneName> = {};
    for (const [name, season] of [...printedNames(locale, timeZone), ...english(timeZone, englishNames)]) {
      // Texts with digits, such as "GMT+9", are offsets and not names. If a name is both generic and seasonal, the
      // seasonal meaning wins, because CET in July could be meant either way and the two are an hour apart.
      const node = /\p{Nd}/u.test(name) ? {} : nodeFor(lexicon, name);
      if (node.entry?.season === undefined) node.entry = { season };
    }
    for (const [word, seasonWord] of seasonWordsOf(locale))
      nodeFor(lexicon, word).entry ??= { season: undefined, seasonWord };
    return lexicon;
  });
}

/**
 * Whether a name applies at an instant. We compare names and not just offsets, because Paraguay's standard time now has
 * the offset that its summer time had.
 */
export function isInForce({ season, seasonWord }: ZoneName, timeZone: string, instant: number): boolean {
  if (seasonWord) return isSummerTime(timeZone, instant) === (seasonWord === 'summer');
  if (season === undefined) return true;
  const { baseName, summer, offset } = seasonAt(timeZone, instant);
  return /\d/.test(baseName) ? offset === season.offset : baseName === season.baseName && summer === season.summer;
}

/** Whether the clocks are ahead of where they stand in another season. Names would not tell, as Ireland's summer is "standard". */
function isSummerTime(timeZone: string, instant: number): boolean {
  const offset = offsetAt(timeZone, instant);
  return [-182, -91, 91, 182].some((days) => offsetAt(timeZone, instant + days * SECONDS_PER_DAY) < offset);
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

/** Returns the zone's name at each of the samples, in each of these styles. */
function namesIn(styles: readonly NameStyle[], locale: string, timeZone: string): string[] {
  return styles.flatMap((timeZoneName) => {
    const format = formatOf(locale, { hour: 'numeric', timeZone, timeZoneName });
    return SAMPLES.map(
      (instant) => format.formatToParts(instant * 1000).find(({ type }) => type === 'timeZoneName')?.value ?? '',
    );
  });
}

/**
 * Returns the names that `Intl` prints for a zone. Zones with the same seasons, such as Berlin and Paris, share the names
 * of those seasons. Asking only once for them matters, because a client can name hundreds of zones in one request.
 */
function printedNames(locale: string, timeZone: string): NamedSeason[] {
  const own = seasonsOf(timeZone);
  const seasonal = seasonNames(`${locale} ${JSON.stringify(own)}`, () => namesIn(['short', 'long'], locale, timeZone));
  return [
    ...seasonal.map((name, at): NamedSeason => [name, own[at % own.length]]),
    ...namesIn(['shortGeneric', 'longGeneric'], locale, timeZone).map((name): NamedSeason => [name, undefined]),
  ];
}

/** Returns the zone's English names and abbreviations, which are accepted in every locale. */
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

import { boundedCache } from '../../basics/boundedCache.js';
import { LOCALES_KEPT } from '../dateTimeFormat.js';
import { formatOf, SAMPLE } from './intlPatterns.js';
import { vocabularyOf, type TimeVocabulary } from './words/vocabulary.js';

/** How a locale writes times. */
export interface TimeConventions {
  /** The locale's tag without its extensions, because they change nothing in how a time is read. */
  readonly locale: string;
  readonly twelveHour: boolean;
  /** Whether the locale's own patterns put a dot between the hour and the minutes. */
  readonly printsDot: boolean;
  /** Whether people write such a dot, even if the patterns do not. */
  readonly acceptsDot: boolean;
  readonly countsFromDawn: boolean;
  readonly lateHours: boolean;
  readonly vocabulary: TimeVocabulary;
}

/** The languages and locales whose timetables or style guides have 14.30, although CLDR prints a colon. */
const DOT_IN_USE = new Set(
  `af be bg bs ca cs cy de el en es et eu fo fr-BE fr-CH fy ga gd gl gsw hr hu is it jv kk lb lt lv mk ml ms mt nb nl nn
  no pl pt-PT rm ro ru se sk sl sq sr sv ta th tr uk`.split(/\s+/),
);
/** The regions that do not write the dot although their language does elsewhere. They are those of North America. */
const DOT_UNUSED_IN = new Set(['CA', 'MX', 'PR', 'US']);
/** In Swahili, Amharic and Tigrinya, the first hour is the one after sunrise: "saa 2 asubuhi" is 08:00. */
const COUNTS_FROM_DAWN = new Set(['am', 'sw', 'ti']);
/** Japanese programmes and opening hours count on past midnight, up to 29:59. */
const LATE_HOURS = new Set(['ja']);

const byTag = boundedCache<TimeConventions>(LOCALES_KEPT);
const byBaseName = boundedCache<TimeConventions>(LOCALES_KEPT);

/** Returns the cached conventions of a locale. The tag must come from `resolveLocale`. */
export function conventionsOf(locale: string): TimeConventions {
  return byTag(locale, (tag) => byBaseName(new Intl.Locale(tag).baseName, discover));
}

function discover(locale: string): TimeConventions {
  const tag = new Intl.Locale(locale);
  const { language } = tag;
  const { region = '' } = tag.maximize();
  const printsDot = /\d\.30/.test(formatOf(locale, { timeStyle: 'short', numberingSystem: 'latn' }).format(SAMPLE));
  const dotInUse = (DOT_IN_USE.has(language) || DOT_IN_USE.has(`${language}-${region}`)) && !DOT_UNUSED_IN.has(region);
  return {
    locale,
    twelveHour: formatOf(locale, { hour: 'numeric' }).resolvedOptions().hour12 === true,
    printsDot,
    acceptsDot: printsDot || dotInUse,
    countsFromDawn: COUNTS_FROM_DAWN.has(language),
    lateHours: LATE_HOURS.has(language),
    vocabulary: vocabularyOf(locale, language),
  };
}

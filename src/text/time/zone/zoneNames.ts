import { boundedCache } from '../../../basics/boundedCache.js';
import { formatOf } from '../patterns.js';
import { placeOf, type Lexicon } from '../words/lexicon.js';
import { ABBREVIATIONS } from './abbreviations.js';
import { isFixed, offsetAt } from './offsets.js';

/** A name is in force while the zone has this offset. A generic name, such as ET, has none. */
export interface ZoneName {
  readonly offset: number | undefined;
}

type Named = readonly [name: string, offset: number | undefined];

/** Both seasons, of a year that is past and of one under the newest rules. Results must not depend on today's date. */
const SAMPLES = [2025, 2035].flatMap((year) => [Date.UTC(year, 0, 15), Date.UTC(year, 6, 15)]);
const SEASON = / (?:(?:Standard|Daylight|Summer) )?Time$/;

const english = boundedCache<readonly Named[]>(1000);
const lexicons = boundedCache<Lexicon<ZoneName>>(1000);

/** The names of one zone, in the locale and in English. */
export function zoneNamesOf(locale: string, timeZone: string): Lexicon<ZoneName> {
  if (isFixed(timeZone)) return {};
  return lexicons(`${locale} ${timeZone}`, () => {
    const lexicon: Lexicon<ZoneName> = {};
    for (const [name, offset] of [...printedNames(locale, timeZone), ...english(timeZone, englishNames)]) {
      // "GMT+9" is no name. CET is both generic and standard, and in July would be an hour out as the latter.
      const place = /\p{Nd}/u.test(name) ? {} : placeOf(lexicon, name);
      if (place.entry?.offset === undefined) place.entry = { offset };
    }
    return lexicon;
  });
}

function printedNames(locale: string, timeZone: string): Named[] {
  return (['short', 'long', 'shortGeneric', 'longGeneric'] as const).flatMap((timeZoneName) => {
    const format = formatOf(locale, { hour: 'numeric', timeZone, timeZoneName });
    return SAMPLES.map((time): Named => {
      const name = format.formatToParts(time).find(({ type }) => type === 'timeZoneName')?.value ?? '';
      return [name, timeZoneName.endsWith('Generic') ? undefined : offsetAt(timeZone, time / 1000)];
    });
  });
}

function englishNames(timeZone: string): Named[] {
  const printed = printedNames('en', timeZone);
  const offsets = printed.flatMap(([, offset]) => offset ?? []);
  const standardOffset = Math.min(...offsets);
  const summerOffset = offsets.find((offset) => offset > standardOffset) ?? standardOffset + 3600;
  const listed = [...new Set(printed.map(([name]) => name.replace(SEASON, '')))].flatMap((key) =>
    (ABBREVIATIONS[key] ?? []).flatMap((list = '', column) =>
      list.split(',').map((name): Named => [name, [standardOffset, summerOffset][column]]),
    ),
  );
  return [...printed, ...listed];
}

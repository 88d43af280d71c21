import { boundedCache } from '../basics/boundedCache.js';
import { dateTimeFormat } from './dateTimeFormat.js';

/**
 * Matches the shape of an IANA name. It excludes the zones under SystemV, which ICU still knows but IANA has withdrawn.
 */
const NAME = /^(?!systemv)[a-z][\w+-]*(?:\/[a-z][\w+-]*){0,2}$/i;
/**
 * Matches the three-letter names that ICU takes from Java, where BST means Bangladesh. We refuse them, except for the
 * few that IANA has too.
 */
const FROM_JAVA = /^(?![cemw]et|[ehm]st|gmt|uct)[a-z]{2}t$/i;
/** Matches a zone that is only an offset. We check these ourselves, because Node 20's `Intl` does not know them. */
const OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/;
const LONGEST_NAME = 64;
/** This cache has room for every IANA name, of which there are about 600. */
const primaryNames = boundedCache<string | undefined>(1000);

function primaryName(timeZone: string): string | undefined {
  try {
    return dateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/**
 * Returns a zone's name, or `undefined` if the runtime does not know the zone. An alias keeps the case that it was
 * given in, because only Temporal knows its proper case. A fixed offset such as `+05:30` counts as a zone, because a
 * browser reports one if its system has no named zone.
 */
export function knownTimeZone(text: string): string | undefined {
  if (text.length > LONGEST_NAME) return undefined;
  const name = text.trim();
  const [, sign, hours, minutes = '00'] = OFFSET.exec(name) ?? [];
  if (sign) return `${sign}${hours}:${minutes}`;
  const primary = NAME.test(name) && !FROM_JAVA.test(name) ? primaryNames(name.toLowerCase(), primaryName) : undefined;
  return primary && (primary.toLowerCase() === name.toLowerCase() ? primary : name);
}

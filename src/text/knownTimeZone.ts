import { boundedCache } from '../basics/boundedCache.js';
import { dateTimeFormat } from './dateTimeFormat.js';

/** The shape of an IANA name. ICU also knows zones under SystemV, which IANA has withdrawn. */
const NAME = /^(?!systemv)[a-z][\w+-]*(?:\/[a-z][\w+-]*){0,2}$/i;
/** ICU also knows Java's names of three letters, where BST is Bangladesh. IANA has only the ones listed here. */
const FROM_JAVA = /^(?![cemw]et|[ehm]st|gmt|uct)[a-z]{2}t$/i;
/** Node 20's `Intl` knows no zone that is only an offset. */
const OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/;
const LONGEST_NAME = 64;
/** Room for every IANA name, of which there are about 600. */
const primaryNames = boundedCache<string | undefined>(1000);

function primaryName(timeZone: string): string | undefined {
  try {
    return dateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/**
 * A zone's name, or `undefined` if the runtime does not know it. An alias keeps the case that it was given in, since only
 * Temporal knows its proper one. A fixed offset (`+05:30`) counts, since a browser reports one if its system has no named zone.
 */
export function knownTimeZone(text: string): string | undefined {
  if (text.length > LONGEST_NAME) return undefined;
  const name = text.trim();
  const [, sign, hours, minutes = '00'] = OFFSET.exec(name) ?? [];
  if (sign) return `${sign}${hours}:${minutes}`;
  const primary = NAME.test(name) && !FROM_JAVA.test(name) ? primaryNames(name.toLowerCase(), primaryName) : undefined;
  return primary && (primary.toLowerCase() === name.toLowerCase() ? primary : name);
}

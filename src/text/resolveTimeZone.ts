import { boundedCache } from '../basics/boundedCache.js';
import { Temporal } from './temporal.js';

/** The shape of an IANA name or a fixed offset. ICU also knows zones under SystemV, which IANA has withdrawn. */
const SHAPE = /^(?:(?!systemv)[a-z][\w+-]*(?:\/[a-z][\w+-]*){0,2}|[+-]\d\d(?::?\d\d)?)$/i;
const LONGEST_NAME = 64;
/** Room for every IANA name, of which there are about 600. */
const resolved = boundedCache<string | undefined>(1000);

/**
 * A zone's name in its proper case (`europe/kyiv` gives `Europe/Kyiv`), or `undefined` if the runtime does not know it.
 * An alias stays as it is. A fixed offset (`+05:30`) counts, since a browser reports one if its system has no named zone.
 */
export function resolveTimeZone(name: string): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const trimmed = name.trim();
  return SHAPE.test(trimmed) ? resolved(trimmed.toLowerCase(), canonicalize) : undefined;
}

/** The same for a name that a program gives, where an unknown one is a mistake in that program. */
export function requireTimeZone(name: string): string {
  const timeZone = resolveTimeZone(name);
  if (timeZone) return timeZone;
  throw new RangeError(`Unknown time zone "${name}". Use a name such as "Europe/Berlin".`);
}

function canonicalize(name: string): string | undefined {
  try {
    // The constructor takes names only. Temporal's other entries would also find a zone inside a date-time's text.
    return new Temporal.ZonedDateTime(0n, name).timeZoneId;
  } catch {
    return undefined;
  }
}

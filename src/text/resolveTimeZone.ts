import { boundedCache } from '../basics/boundedCache.js';
import { knownTimeZone } from './knownTimeZone.js';
import { Temporal } from './temporal.js';

/** Room for every IANA name, of which there are about 600. */
const resolved = boundedCache<string | undefined>(1000);

/** `knownTimeZone` in its proper case: `europe/kyiv` gives `Europe/Kyiv`. An alias stays that alias. */
export function resolveTimeZone(name: string): string | undefined {
  const known = knownTimeZone(name);
  return known && resolved(known.toLowerCase(), canonicalize);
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

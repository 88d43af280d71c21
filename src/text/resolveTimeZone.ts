import { boundedCache } from '../basics/boundedCache.js';
import { knownTimeZone } from './knownTimeZone.js';
import { Temporal } from './temporal.js';

/** This cache has room for every IANA name, of which there are about 600. */
const resolved = boundedCache<string | undefined>(1000);
/** The names that the runtime lists. They need no resolving, which costs two `Intl` formats for each zone. */
let listed: ReadonlySet<string> | undefined;

/**
 * Returns a zone's name in its proper case, so `europe/kyiv` gives `Europe/Kyiv`, or `undefined` if the zone is
 * unknown. An alias is not replaced by the zone's primary name.
 */
export function resolveTimeZone(name: string): string | undefined {
  if ((listed ??= new Set(Intl.supportedValuesOf?.('timeZone'))).has(name)) return name;
  const known = knownTimeZone(name);
  return known && resolved(known.toLowerCase(), canonicalize);
}

/**
 * Resolves a zone's name that a program gives. It throws a RangeError if the zone is unknown, since that is a bug in
 * the program.
 */
export function requireTimeZone(name: string): string {
  const timeZone = resolveTimeZone(name);
  if (timeZone) return timeZone;
  throw new RangeError(`Unknown time zone "${name}". Use a name such as "Europe/Berlin".`);
}

function canonicalize(name: string): string | undefined {
  try {
    // We use the constructor because it takes only names. Temporal's other functions would also accept a whole
    // date-time, and take the zone from it.
    return new Temporal.ZonedDateTime(0n, name).timeZoneId;
  } catch {
    return undefined;
  }
}

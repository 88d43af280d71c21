import { boundedCache } from '../basics/boundedCache.js';

const LONGEST_TAG = 100;
const resolved = boundedCache<string | undefined>(1000);

/**
 * Returns the canonical form of a tag (`de_DE` and `DE-de` give `de-DE`), or `undefined` if the runtime has no data for
 * it. The check is needed because `Intl` would silently use the host's locale for such a tag. Of the extensions, only
 * the calendar and the numbering system are kept.
 */
export function resolveLocale(tag: string): string | undefined {
  return tag.length > LONGEST_TAG ? undefined : resolved(tag, canonicalize);
}

/** Resolves a tag as `resolveLocale` does, but throws if it is unknown. It is for tags that a program supplies. */
export function requireLocale(tag: string): string {
  const locale = resolveLocale(tag);
  if (locale) return locale;
  throw new RangeError(`Unknown locale "${tag}". Use a tag such as "de-CH".`);
}

function canonicalize(tag: string): string | undefined {
  try {
    const { baseName, calendar, numberingSystem } = new Intl.Locale(tag.trim().replaceAll('_', '-'));
    const locale = new Intl.Locale(baseName, {
      calendar: calendar || undefined,
      numberingSystem: numberingSystem || undefined,
    }).toString();
    return Intl.DateTimeFormat.supportedLocalesOf(Intl.NumberFormat.supportedLocalesOf(locale))[0] && locale;
  } catch {
    return undefined;
  }
}

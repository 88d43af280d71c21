import { boundedCache } from '../basics/boundedCache.js';

const LONGEST_TAG = 100;
const resolved = boundedCache<string | undefined>(1000);

/**
 * The canonical form of a tag (`de_DE` and `DE-de` give `de-DE`), or `undefined` if the runtime has no data for it.
 * `Intl` would silently use the host's locale for such a tag. Of the extensions, only calendar and digits are kept.
 */
export function resolveLocale(tag: string): string | undefined {
  return tag.length > LONGEST_TAG ? undefined : resolved(tag, canonicalize);
}

/** The same for a tag that a program gives, where an unknown one is a mistake in that program. */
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

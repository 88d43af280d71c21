import { boundedCache } from '../basics/boundedCache.js';
import { dateTimeFormat } from './dateTimeFormat.js';

/** The locale of programs, whose text is canonical or ISO. It is no language tag, so nothing here resolves it. */
export const CANONICAL = 'canonical';

const LONGEST_TAG = 100;
/** Matches the region whose formats a person has chosen. `en-US-u-rg-dezzzz` is American English with German formats. */
const REGION_OVERRIDE = /^(?!.*[-_]x[-_]).*[-_]rg[-_](?!zz)([a-z]{2})/i;
const A_TUESDAY_IN_MARCH = Date.UTC(2025, 2, 4);

const listed = boundedCache<string | undefined>(1000);
const resolved = boundedCache<string | undefined>(1000);
/** The key is the locale whose data the runtime serves. This cache has room for all of them. */
const fallbackOnly = boundedCache<boolean>(2000);

/**
 * Returns the canonical form of a tag (`de_DE` and `DE-de` give `de-DE`), or `undefined` if the tag is malformed. Of
 * the extensions, only the calendar and the numbering system are kept.
 */
export function canonicalTag(tag: string): string | undefined {
  if (tag.length > LONGEST_TAG) return undefined;
  try {
    const { baseName, calendar, numberingSystem } = new Intl.Locale(tag.trim().replaceAll('_', '-'));
    return new Intl.Locale(baseName, {
      calendar: calendar || undefined,
      numberingSystem: numberingSystem || undefined,
    }).toString();
  } catch {
    return undefined;
  }
}

/**
 * Returns the canonical form of a tag if the runtime lists it. For any other tag `Intl` would silently use the host's
 * locale. A listed tag can name a language, but only `resolveLocale` tells whether text may be read by it.
 */
export function listedLocale(tag: string): string | undefined {
  return tag.length > LONGEST_TAG ? undefined : listed(tag, canonicalIfListed);
}

/**
 * Returns the canonical form of a tag, or `undefined` if the runtime has no real data for it. A region that the tag
 * names for formats replaces its own, because `Intl` would ignore it.
 */
export function resolveLocale(tag: string): string | undefined {
  return tag.length > LONGEST_TAG ? undefined : resolved(tag, canonicalIfServed);
}

/** Resolves a tag as `resolveLocale` does, but throws if it is unknown. It is for tags that a program supplies. */
export function requireLocale(tag: string): string {
  const locale = resolveLocale(tag);
  if (locale) return locale;
  throw new RangeError(`Unknown locale "${tag}". Use a tag such as "de-CH".`);
}

function canonicalIfListed(tag: string): string | undefined {
  const locale = canonicalTag(tag);
  return locale && Intl.DateTimeFormat.supportedLocalesOf(Intl.NumberFormat.supportedLocalesOf(locale))[0] && locale;
}

/** Moves a locale to another region. It names its script only if the region implies another, as for sr-ME in Germany. */
function inRegion(locale: string, region: string): string {
  const { script } = new Intl.Locale(locale).maximize();
  const moved = new Intl.Locale(locale, { region });
  return String(moved.maximize().script === script ? moved : new Intl.Locale(moved, { script }));
}

function canonicalIfServed(tag: string): string | undefined {
  const own = listedLocale(tag);
  if (own === undefined) return undefined;
  const region = REGION_OVERRIDE.exec(tag)?.[1];
  const locale = region ? inRegion(own, region) : own;
  return hasRealData(locale) ? locale : undefined;
}

/** Whether the runtime has real data for a locale that it lists. */
export function hasRealData(locale: string): boolean {
  // A client can invent regions and variants without end, but they all share the few locales that have data.
  const served = new Intl.NumberFormat(locale.replace(/-u-.*/, '')).resolvedOptions().locale;
  return !fallbackOnly(served, hasOnlyRootData);
}

/**
 * Whether the runtime lists a locale but serves it with CLDR's root data, as Chromium does for az, bs, kk and uz. The
 * root calls March "M03" and Tuesday "Tue". We test both, because real data may lack one: vai-Latn has no month names,
 * and Mazanderani has no weekdays.
 */
function hasOnlyRootData(locale: string): boolean {
  const options = { calendar: 'gregory', timeZone: 'UTC', month: 'long', weekday: 'long', day: 'numeric' } as const;
  const text = dateTimeFormat(locale, options).format(A_TUESDAY_IN_MARCH);
  return text.includes('M03') && text.includes('Tue');
}

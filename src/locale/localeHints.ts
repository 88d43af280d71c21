import { parse as parseCookies } from 'cookie';
import Negotiator from 'negotiator';
import { boundedCache } from '../basics/boundedCache.js';
import { resolveLocale } from '../text/resolveLocale.js';

/** The parts of a request that can name a locale, whatever the server. */
export interface RequestParts {
  readonly extensions?: Readonly<Record<string, unknown>> | null | undefined;
  /** The URL, or only its query string with the `?`. */
  readonly url?: string | undefined;
  readonly header: (name: string) => string | null | undefined;
}

/** What a request asks for. `locale` and `language` are as the client wrote them. */
export interface LocaleHints {
  readonly locale?: unknown;
  readonly language?: unknown;
  /** The best tag of `Accept-Language` that the runtime has data for. */
  readonly accepted?: string | undefined;
}

/** Browsers send well under 200 characters. */
const LONGEST_HEADER = 1000;
const accepted = boundedCache<string | undefined>(500);

function firstKnown(header: string): string | undefined {
  for (const tag of new Negotiator({ headers: { 'accept-language': header } }).languages()) {
    const locale = resolveLocale(tag);
    if (locale) return locale;
  }
  return undefined;
}

export function localeHints({ extensions, url = '', header }: RequestParts): LocaleHints {
  const start = url.indexOf('?');
  const query = start < 0 ? undefined : new URLSearchParams(url.slice(start));
  const cookie = header('cookie');
  const cookies = cookie ? parseCookies(cookie) : undefined;
  const named = (name: string): unknown =>
    extensions?.[name] || query?.get(name) || cookies?.[name]?.replaceAll('"', '');
  let tags = header('accept-language') ?? '';
  if (tags.length > LONGEST_HEADER) tags = tags.slice(0, Math.max(0, tags.lastIndexOf(',', LONGEST_HEADER)));
  return { locale: named('locale'), language: named('language'), accepted: accepted(tags, firstKnown) };
}

/** The `Vary` header with these names added. */
export function addToVary(current: string | null | undefined, names: string): string {
  if (!current) return names;
  const present = current.toLowerCase().split(/ *, */);
  if (present.includes('*')) return current;
  return [current, ...names.split(', ').filter((name) => !present.includes(name.toLowerCase()))].join(', ');
}

/** The request headers that `localeHints` reads. */
export const VARY = 'Accept-Language, Cookie';

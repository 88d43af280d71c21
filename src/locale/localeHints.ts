import { parse as parseCookies } from 'cookie';
import Negotiator from 'negotiator';
import { boundedCache } from '../basics/boundedCache.js';
import { resolveLocale } from '../text/resolveLocale.js';

type Entries = Readonly<Record<string, unknown>>;

/** The parts of a request that can name a locale. A request of `node:http` or of the Fetch API has them as it is. */
export interface RequestParts {
  readonly headers?: { get(name: string): string | null | undefined } | Entries | null | undefined;
  /** The URL, or only its query string. */
  readonly url?: string | URL | null | undefined;
  /** The operation's `extensions`, or a WebSocket's `connectionParams`. */
  readonly extensions?: Entries | null | undefined;
}

/** What a request asks for. `locale`, `language` and `timeZone` are as the client wrote them. */
export interface LocaleHints {
  readonly locale?: unknown;
  readonly language?: unknown;
  readonly timeZone?: unknown;
  /** The best tag of `Accept-Language` that the runtime has data for. */
  readonly accepted?: string | undefined;
}

/** The most characters of `Accept-Language` that are read. Browsers send well under 200. */
const LONGEST_HEADER = 1000;
const accepted = boundedCache<string | undefined>(500);

function firstKnown(header: string): string | undefined {
  for (const tag of new Negotiator({ headers: { 'accept-language': header } }).languages()) {
    const locale = resolveLocale(tag);
    if (locale) return locale;
  }
  return undefined;
}

/**
 * Reads a header in any case. Node gives names in lower case, but some serverless platforms keep the client's spelling.
 */
function headerOf(headers: RequestParts['headers'], name: string): string | undefined {
  if (!headers) return undefined;
  if (typeof headers.get === 'function') return (headers as Headers).get(name) ?? undefined;
  const key = name in headers ? name : Object.keys(headers).find((own) => own.toLowerCase() === name);
  const value = (headers as Entries)[key ?? name];
  if (Array.isArray(value)) return value.join(name === 'cookie' ? '; ' : ', ');
  return typeof value === 'string' ? value : undefined;
}

/** Parses the query of a URL, or a bare query string. AWS Lambda gives the latter without its `?`. */
function queryOf(url: string): URLSearchParams | undefined {
  const query = /^(?:\/|[a-z]+:\/\/)/i.test(url) || /^[^=]*\?/.test(url) ? /\?([^#]*)/.exec(url)?.[1] : url;
  return query ? new URLSearchParams(query) : undefined;
}

export function localeHints({ extensions, url, headers }: RequestParts): LocaleHints {
  const query = url ? queryOf(String(url)) : undefined;
  const cookie = headerOf(headers, 'cookie');
  const cookies = cookie ? parseCookies(cookie) : undefined;
  const named = (name: string, beforeCookie: unknown): unknown =>
    extensions?.[name] || beforeCookie || cookies?.[name]?.replaceAll('"', '');
  let tags = headerOf(headers, 'accept-language') ?? '';
  if (tags.length > LONGEST_HEADER) tags = tags.slice(0, Math.max(0, tags.lastIndexOf(',', LONGEST_HEADER)));
  return {
    locale: named('locale', query?.get('locale')),
    language: named('language', query?.get('language')),
    timeZone: named('timeZone', headerOf(headers, 'time-zone')),
    accepted: accepted(tags, firstKnown),
  };
}

import { parse as parseCookies } from 'cookie';
import { CANONICAL } from '../text/resolveLocale.js';
import { acceptedLanguages, type AcceptedLanguages } from './acceptLanguage.js';
import { isCanonical } from './isCanonical.js';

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
export interface LocaleHints extends AcceptedLanguages {
  /** The first locale that is named, other than `canonical`. */
  readonly locale?: unknown;
  /** Whether `canonical` is named before any other locale. */
  readonly canonical?: true | undefined;
  readonly language?: unknown;
  readonly timeZone?: unknown;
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
  const accepted = acceptedLanguages(headerOf(headers, 'accept-language'));
  // No browser puts `canonical` into Accept-Language by itself, so there it comes before a cookie.
  const inCookie = cookies?.locale?.replaceAll('"', '');
  const locales = [extensions?.locale, query?.get('locale'), accepted.acceptsCanonical && CANONICAL, inCookie];
  const { locale, canonical } = firstLocaleOf(locales);
  return {
    locale,
    canonical,
    language: named('language', query?.get('language')),
    timeZone: named('timeZone', headerOf(headers, 'time-zone')),
    ...accepted,
  };
}

/** What a list of sources asks for, the strongest first. After `canonical`, the next one still decides the messages. */
export function firstLocaleOf(sources: readonly unknown[]): Pick<LocaleHints, 'locale' | 'canonical'> {
  const locale = sources.find((tag) => tag && !isCanonical(tag));
  return { locale, canonical: isCanonical(sources.find(Boolean)) || undefined };
}

import Negotiator from 'negotiator';
import { boundedCache } from '../basics/boundedCache.js';
import { canonicalTag, listedLocale, resolveLocale } from '../text/resolveLocale.js';
import { isCanonical } from './isCanonical.js';

/** What the header `Accept-Language` asks for. */
export interface AcceptedLanguages {
  /** The best tag that the runtime has data for. */
  readonly accepted?: string | undefined;
  /** A better tag than `accepted`, if it is a real language for which the runtime has no data. */
  readonly unserved?: string | undefined;
  /** The best tag that the runtime lists, if that is not `accepted`. It is good for messages, though not for numbers. */
  readonly acceptedLanguage?: string | undefined;
  /** The other languages of the header, the best first. They serve if the first has no messages. */
  readonly otherLanguages?: readonly string[] | undefined;
  /** Whether the header names the locale `canonical`. */
  readonly acceptsCanonical?: true | undefined;
}

/** The most characters of the header that are read. Browsers send well under 200. */
const LONGEST_HEADER = 1000;
const MOST_OTHER_LANGUAGES = 5;

const parsed = boundedCache<AcceptedLanguages>(500);
let languageNames: Intl.DisplayNames | undefined;

/**
 * Whether a tag names a language that exists, as `ht` does and `xx` does not. A runtime without the language's data
 * still knows its usual script or its English name.
 */
export function isRealLanguage(tag: string): boolean {
  const language = canonicalTag(tag)?.split('-')[0];
  if (language === undefined || language === 'und') return false;
  if (new Intl.Locale(language).maximize().script !== undefined) return true;
  return (
    (languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })).of(language) !== undefined
  );
}

function parse(header: string): AcceptedLanguages {
  const tags = new Negotiator({ headers: { 'accept-language': header } }).languages();
  const best = tags.find((tag) => resolveLocale(tag) ?? isRealLanguage(tag));
  const accepted = resolveLocale(tags.find(resolveLocale) ?? '');
  const [language, ...others] = tags.flatMap((tag) => listedLocale(tag) ?? []);
  const otherLanguages = others.filter((tag) => tag.split('-')[0] !== language?.split('-')[0]);
  return {
    accepted,
    unserved: best === undefined || resolveLocale(best) ? undefined : canonicalTag(best),
    acceptedLanguage: language === accepted ? undefined : language,
    otherLanguages: otherLanguages.length > 0 ? otherLanguages.slice(0, MOST_OTHER_LANGUAGES) : undefined,
    acceptsCanonical: tags.some(isCanonical) || undefined,
  };
}

export function acceptedLanguages(header = ''): AcceptedLanguages {
  const isLong = header.length > LONGEST_HEADER;
  return parsed(isLong ? header.slice(0, Math.max(0, header.lastIndexOf(',', LONGEST_HEADER))) : header, parse);
}

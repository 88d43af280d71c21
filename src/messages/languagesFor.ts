import type { i18n as I18next } from 'i18next';
import { languageChain } from '../locale/languageChain.js';
import { resolveLocale } from '../text/resolveLocale.js';
import { BUNDLED } from './bundled.js';

/** A client chooses how many languages it accepts, and a backend is asked for the catalogs of each. */
const MOST_ACCEPTED = 5;

/**
 * Lists the tags that an instance falls back to for a language. Its `fallbackLng` may be a list, a map or a function.
 */
function fallbacksOf({ options, services }: I18next, language: string): string[] {
  const utils = services.languageUtils as { getFallbackCodes(option: unknown, code: string): string[] };
  return utils.getFallbackCodes(options.fallbackLng, language).flatMap((tag) => resolveLocale(tag) ?? []);
}

function isBundled(tag: string): boolean {
  return languageChain(tag).own.some((own) => own in BUNDLED);
}

/**
 * Picks the accepted languages that may stand in for a language. The list ends at the first language with bundled
 * messages, because a later one could only supply labels, and would put German labels into English messages.
 */
function acceptedFallbacks(language: string, accepted: readonly string[]): string[] {
  if (accepted.length === 0 || isBundled(language)) return [];
  const tags = [...new Set(accepted.flatMap((tag) => resolveLocale(tag) ?? []))].slice(0, MOST_ACCEPTED);
  const last = tags.findIndex(isBundled);
  return last < 0 ? tags : tags.slice(0, last + 1);
}

/** Lists the languages in which a request's texts are looked up, the best first. */
export function languagesFor(
  language: string,
  instances: readonly I18next[],
  defaultLocale: string,
  accepted: readonly string[],
): string[] {
  const fallbacks = instances.flatMap((own) => fallbacksOf(own, language));
  const { close } = languageChain(language);
  const substitutes = close === undefined ? acceptedFallbacks(language, accepted) : [close];
  if (substitutes.length === 0) return [language, ...fallbacks, defaultLocale, 'en'];
  // A `fallbackLng` for this very language comes before the substitutes, and one for all languages comes after them.
  const general = instances.flatMap((own) => fallbacksOf(own, 'und'));
  const specific = fallbacks.filter((tag) => !general.includes(tag));
  return [language, ...specific, ...substitutes, ...fallbacks, defaultLocale, 'en'];
}

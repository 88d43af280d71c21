import type { i18n as I18next } from 'i18next';
import { languageChain } from '../locale/languageChain.js';
import { resolveLocale } from '../text/resolveLocale.js';

/** The tags that an instance falls back to. Its `fallbackLng` may be a list, a map or a function. */
function fallbacksOf({ options, services }: I18next, language: string): string[] {
  const utils = services.languageUtils as { getFallbackCodes(option: unknown, code: string): string[] };
  return utils.getFallbackCodes(options.fallbackLng, language).flatMap((tag) => resolveLocale(tag) ?? []);
}

/** The languages that a request's texts are looked up in, the best first. */
export function languagesFor(language: string, instances: readonly I18next[], defaultLocale: string): string[] {
  const fallbacks = instances.flatMap((own) => fallbacksOf(own, language));
  const { close } = languageChain(language);
  if (close === undefined) return [language, ...fallbacks, defaultLocale, 'en'];
  // What the application names for this very language beats a close one. What it names for any language does not.
  const general = instances.flatMap((own) => fallbacksOf(own, 'und'));
  return [language, ...fallbacks.filter((tag) => !general.includes(tag)), close, ...fallbacks, defaultLocale, 'en'];
}

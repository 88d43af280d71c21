import type { i18n as I18next } from 'i18next';
import { chooseLocale } from '../../locale/chooseLocale.js';
import { languageChain } from '../../locale/languageChain.js';
import { BUNDLED } from '../../messages/bundled.js';
import type { Settings } from '../options.js';

/** The tag for `Content-Language`: the request's language if there are messages in it, else the one that stands in. */
export function contentLanguage(settings: Settings): (context: unknown) => string {
  const { i18n, resources, defaultLocale } = settings;

  function hasMessages(tag: string): boolean {
    // A header is not worth loading a tenant's catalogs, so those are trusted to have the language.
    if (tag in BUNDLED || typeof i18n === 'function') return true;
    return Boolean(
      (i18n as I18next | undefined)?.store?.data[tag]?.validation ?? resources?.store.data[tag]?.validation,
    );
  }

  function withMessages(tag: string): string | undefined {
    const { own } = languageChain(tag);
    return own.some(hasMessages) ? own[0] : undefined;
  }

  return (context) => {
    let language = defaultLocale;
    try {
      language = chooseLocale(settings, context).language;
    } catch {
      // The fields that need the locale report why the application's function threw.
    }
    return withMessages(language) ?? withMessages(defaultLocale) ?? 'en';
  };
}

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
    return [i18n as I18next | undefined, resources].some((own) => own?.store?.data[tag]?.validation);
  }

  return (context) => {
    let language = defaultLocale;
    try {
      language = chooseLocale(settings, context).language;
    } catch {
      // The fields that need the locale report why the application's function threw.
    }
    const served = [language, defaultLocale].find((tag) => languageChain(tag).own.some(hasMessages)) ?? 'en';
    return served.split('-u-')[0] ?? served;
  };
}

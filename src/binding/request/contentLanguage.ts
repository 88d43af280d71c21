import type { i18n as I18next } from 'i18next';
import { chooseLocale } from '../../locale/chooseLocale.js';
import { languageChain } from '../../locale/languageChain.js';
import { CatalogWording } from '../../messages/CatalogWording.js';
import type { Settings } from '../options.js';
import { Catalogs } from './Catalogs.js';

/**
 * The tag for `Content-Language`, for a caller that cannot wait. Where `Catalogs.messageLanguage` would have to, this
 * goes by what is loaded.
 */
export function contentLanguage(settings: Settings): (context: unknown) => string {
  const { i18n, resources, defaultLocale } = settings;
  return (context) => {
    let language = defaultLocale;
    try {
      language = chooseLocale(settings, context).language;
    } catch {
      // The fields that need the locale report why the application's function threw.
    }
    const known = new Catalogs(settings, language, context).messageLanguage();
    if (typeof known === 'string') return known;
    // A tenant's catalogs are out of reach, and so are trusted to have the language.
    if (typeof i18n === 'function') return languageChain(language).parents[0] ?? language;
    const instances = [i18n as I18next, resources].filter((own) => own !== undefined);
    return new CatalogWording(language, instances, defaultLocale).messageLanguage;
  };
}

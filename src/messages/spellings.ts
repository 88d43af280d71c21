// Maps a canonical language tag to its spellings, which are the names that an application may have given its catalog.
import type { i18n as I18next } from 'i18next';
import { resolveLocale } from '../text/resolveLocale.js';

/**
 * Lists the usual spellings of a tag, such as `pt-BR`, `pt_BR`, `pt-br` and `pt_br`, the instance's preferred one
 * first.
 */
function usualSpellings({ options }: I18next, tag: string): string[] {
  const cases = options.lowerCaseLng ? [tag.toLowerCase()] : [tag, tag.toLowerCase()];
  return [...new Set(cases.flatMap((spelling) => [spelling, spelling.replaceAll('-', '_')]))];
}

function spelledIn(list: readonly string[], tag: string): string[] {
  return list.filter((spelling) => resolveLocale(spelling) === tag);
}

/** Lists the spellings to ask an instance's backend for. There are none if the instance's options rule the tag out. */
export function askedAs(instance: I18next, tag: string): string[] {
  const { supportedLngs, load, nonExplicitSupportedLngs } = instance.options;
  const supported = supportedLngs || [];
  const listed = spelledIn(supported, tag);
  if (listed.length > 0) return listed;
  const [language = tag] = tag.split('-');
  if (load === 'languageOnly' && language !== tag) return [];
  const isAllowed = supported.length === 0 || (nonExplicitSupportedLngs && supported.includes(language));
  return isAllowed ? usualSpellings(instance, tag) : [];
}

/** Lists the spellings under which an instance holds catalogs for a tag. */
export function storedAs(instance: I18next, tag: string): string[] {
  const { data } = instance.store;
  // The store of an instance with a backend is not scanned, because clients decide how many tags it holds.
  const named = instance.services.backendConnector?.backend ? instance.options.supportedLngs || [] : Object.keys(data);
  return [...new Set([...usualSpellings(instance, tag), ...spelledIn(named, tag)])].filter(
    (spelling) => data[spelling],
  );
}

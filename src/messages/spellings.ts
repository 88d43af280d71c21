import type { i18n as I18next } from 'i18next';
import { resolveLocale } from '../text/resolveLocale.js';

/** The ways in which people name a catalog: `pt-BR`, `pt_BR`, `pt-br`, `pt_br`. The instance's own way comes first. */
function usualSpellings({ options }: I18next, tag: string): string[] {
  const cases = options.lowerCaseLng ? [tag.toLowerCase()] : [tag, tag.toLowerCase()];
  return [...new Set(cases.flatMap((spelling) => [spelling, spelling.replaceAll('-', '_')]))];
}

function spelledIn(list: readonly string[], tag: string): string[] {
  return list.filter((spelling) => resolveLocale(spelling) === tag);
}

/** The names under which an instance's backend may have a canonical tag. None if its options rule the tag out. */
export function askedAs(instance: I18next, tag: string): string[] {
  const { supportedLngs, load, nonExplicitSupportedLngs } = instance.options;
  const supported = supportedLngs || [];
  const listed = spelledIn(supported, tag);
  if (listed.length > 0) return listed;
  const [language = tag] = tag.split('-');
  if (load === 'languageOnly' && language !== tag) return [];
  const isOpen = supported.length === 0 || (nonExplicitSupportedLngs && supported.includes(language));
  return isOpen ? usualSpellings(instance, tag) : [];
}

/** The names under which an instance holds a canonical tag. */
export function storedAs(instance: I18next, tag: string): string[] {
  const { data } = instance.store;
  // Clients decide how many tags a backend's store holds, so that one is not searched.
  const named = instance.services.backendConnector?.backend ? instance.options.supportedLngs || [] : Object.keys(data);
  return [...new Set([...usualSpellings(instance, tag), ...spelledIn(named, tag)])].filter(
    (spelling) => data[spelling],
  );
}

import { createInstance, type i18n as I18next, type Resource } from 'i18next';
import { BUNDLED } from './bundled.js';

export type Namespace = 'validation' | 'labels';
export const NAMESPACES: readonly Namespace[] = ['validation', 'labels'];

/** Texts by key. Keys may be flat (`"OrderInput.price"`) or nested. */
export interface Catalog {
  readonly [key: string]: string | Catalog;
}

/** Catalogs by language tag. */
export type Resources = Readonly<Record<string, Partial<Readonly<Record<Namespace, Catalog>>>>>;

/** An i18next instance. Its own type is left out, so that the application's version need not be the library's. */
export interface I18nInstance {
  readonly options: object;
  getResource(language: string, namespace: string, key: string): unknown;
}

export function catalogOf(resources: Resources): I18next {
  const instance = createInstance();
  void instance.init({
    resources: resources as Resource,
    ns: [...NAMESPACES],
    lng: 'en',
    fallbackLng: false,
    initAsync: false,
  });
  return instance;
}

let bundled: I18next | undefined;

export function bundledCatalog(): I18next {
  return (bundled ??= catalogOf(
    Object.fromEntries(Object.entries(BUNDLED).map(([language, validation]) => [language, { validation }])),
  ));
}

/** The tag as this instance spells it. */
export function spelled(instance: I18next, tag: string): string {
  return instance.options.lowerCaseLng ? tag.toLowerCase() : tag;
}

/** The text that one language has under a key, with no fallback and no interpolation. */
export function entryOf(instance: I18next, tag: string, namespace: Namespace, key: string): string | undefined {
  const entry: unknown = instance.getResource(spelled(instance, tag), namespace, key);
  // Translation tools leave an empty string for a text that is still to do.
  return typeof entry === 'string' && entry !== '' ? entry : undefined;
}

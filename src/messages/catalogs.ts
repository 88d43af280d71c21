import { createInstance, type i18n as I18next, type Resource } from 'i18next';
import type { MaybePromise } from '../rules/maybePromise.js';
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

interface Connector {
  readonly backend?: unknown;
  load(languages: string[], namespaces: readonly string[], done: () => void): void;
}

/** i18next remembers every tag that it was asked for, and clients choose the tags. */
const MOST_REGIONAL_TAGS = 1000;
const regionalTags = new WeakMap<Connector, Set<string>>();

function mayAsk(connector: Connector, tag: string): boolean {
  if (!tag.includes('-')) return true;
  const asked = regionalTags.get(connector) ?? new Set();
  regionalTags.set(connector, asked);
  if (asked.size < MOST_REGIONAL_TAGS) asked.add(tag);
  return asked.has(tag);
}

/** Waits until the instance is ready. */
export function whenReady(instance: I18next): MaybePromise<void> {
  if (instance.isInitialized) return;
  if (!instance.isInitializing)
    throw new Error('The i18next instance of the option i18n is not initialized. Call its init().');
  return new Promise((resolve) => {
    const done = (): void => {
      instance.off('initialized', done);
      resolve();
    };
    instance.on('initialized', done);
  });
}

/**
 * Has the instance's backend load what it lacks, and gives a promise only if that takes time. `loadLanguages` and
 * `loadNamespaces` would change the instance's options. A catalog that fails to load is taken as absent.
 */
export function loadCatalogs(instance: I18next, tags: readonly string[]): MaybePromise<void> {
  const connector = instance.services.backendConnector as Connector | undefined;
  if (!connector?.backend) return;
  const { supportedLngs } = instance.options;
  const isSupported = (tag: string): boolean =>
    !supportedLngs ||
    (instance.services.languageUtils as { isSupportedCode(tag: string): boolean }).isSupportedCode(tag);
  const wanted = tags
    .map((tag) => spelled(instance, tag))
    .filter((tag) => isSupported(tag) && (instance.hasResourceBundle(tag, 'validation') || mayAsk(connector, tag)));
  let loaded = false;
  const loading = new Promise<void>((resolve) => {
    connector.load(wanted, NAMESPACES, () => {
      loaded = true;
      resolve();
    });
  });
  return loaded ? undefined : loading;
}

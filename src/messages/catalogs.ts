import type { i18n as I18next, Resource } from 'i18next';
import onDemand from './onDemand.cjs';
import { storedAs } from './spellings.js';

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
  const instance = onDemand.i18next().createInstance();
  void instance.init({
    resources: resources as Resource,
    ns: [...NAMESPACES],
    lng: 'en',
    fallbackLng: false,
    initAsync: false,
  });
  return instance;
}

/** One language of one of the application's instances. */
export interface CatalogRef {
  readonly instance: I18next;
  readonly tag: string;
  /** The tag as the instance has it: `pt-br`, `de_DE`. */
  readonly spelling: string;
}

/** What these instances hold under these tags, in the order of the tags. */
export function catalogRefs(instances: readonly I18next[], tags: readonly string[]): CatalogRef[] {
  return tags.flatMap((tag) =>
    instances.flatMap((instance) => storedAs(instance, tag).map((spelling) => ({ instance, tag, spelling }))),
  );
}

export function bundleOf({ instance, spelling }: CatalogRef, namespace: Namespace): unknown {
  return instance.store.data[spelling]?.[namespace];
}

/** The text that one language has under a key, with no fallback and no interpolation. */
export function templateOf({ instance, spelling }: CatalogRef, namespace: Namespace, key: string): string | undefined {
  const entry: unknown = instance.getResource(spelling, namespace, key);
  // Translation tools leave an empty string for a text that is still to do.
  return typeof entry === 'string' && entry !== '' ? entry : undefined;
}

/** Whether a catalog has a text, at any depth, that passes the test. */
export function hasText(catalog: unknown, test: (text: string) => boolean = () => true): boolean {
  if (typeof catalog === 'string') return catalog !== '' && test(catalog);
  return Object.values(catalog ?? {}).some((entry) => hasText(entry, test));
}

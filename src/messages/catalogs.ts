import type { i18n as I18next, Resource } from 'i18next';
import onDemand from './onDemand.cjs';
import { storedAs } from './spellings.js';

export type Namespace = 'validation' | 'labels';
export const NAMESPACES: readonly Namespace[] = ['validation', 'labels'];

/** Texts by key. Keys may be flat (`"OrderInput.price"`) or nested. */
export interface Catalog {
  readonly [key: string]: string | Catalog;
}

/**
 * The application's texts by language tag, for the option `resources`. `validation` holds messages and the patterns of
 * `patternKey`, and `labels` holds the texts of fields and enum values. A text under a bundled key replaces that
 * message.
 *
 * @example
 * ```ts
 * const resources: Resources = {
 *   de: {
 *     validation: { emailTaken: 'Diese Adresse ist schon vergeben.' },
 *     labels: { 'OrderInput.price': 'Preis' },
 *   },
 * };
 * localizeSchema(schema, { resources });
 * ```
 */
export type Resources = Readonly<Record<string, Partial<Readonly<Record<Namespace, Catalog>>>>>;

/** An i18next instance. i18next's own type is not used, so that the application's version may differ from ours. */
export interface I18nInstance {
  readonly options: object;
  getResource(language: string, namespace: string, key: string): unknown;
}

/** Puts the option `resources` into an i18next instance of its own, so that it is read like any other catalog. */
export function instanceOfResources(resources: Resources): I18next {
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

/** Refers to one language's catalogs in one of the application's i18next instances. */
export interface CatalogRef {
  readonly instance: I18next;
  readonly tag: string;
  /** The tag as the instance spells it, such as `pt-br` or `de_DE`. */
  readonly spelling: string;
}

/** Lists the catalogs that the instances hold for these tags, in the order of the tags. */
export function catalogRefs(instances: readonly I18next[], tags: readonly string[]): CatalogRef[] {
  return tags.flatMap((tag) =>
    instances.flatMap((instance) => storedAs(instance, tag).map((spelling) => ({ instance, tag, spelling }))),
  );
}

/** Returns a whole namespace as i18next stores it, which may be anything that a backend has delivered. */
export function bundleOf({ instance, spelling }: CatalogRef, namespace: Namespace): unknown {
  return instance.store.data[spelling]?.[namespace];
}

/** Returns the text that a catalog has under a key, with no fallback and no interpolation. */
export function templateOf({ instance, spelling }: CatalogRef, namespace: Namespace, key: string): string | undefined {
  const entry: unknown = instance.getResource(spelling, namespace, key);
  // Translation tools leave an empty string for a text that has not been translated yet.
  return typeof entry === 'string' && entry !== '' ? entry : undefined;
}

/** Whether a catalog has a text, at any depth, that passes the test. */
export function hasText(catalog: unknown, test: (text: string) => boolean = () => true): boolean {
  if (typeof catalog === 'string') return catalog !== '' && test(catalog);
  return Object.values(catalog ?? {}).some((entry) => hasText(entry, test));
}

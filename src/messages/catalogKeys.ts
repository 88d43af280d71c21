import type { i18n as I18next } from 'i18next';
import { BUNDLED } from './bundled.js';
import { bundleOf, catalogRefs, type Namespace } from './catalogs.js';
import { PLURAL_SUFFIX } from './pluralKeys.js';

/** Lists a catalog's texts with their dotted keys. Empty texts count as untranslated, and are left out. */
export function flatten(catalog: unknown, prefix = ''): [string, string][] {
  if (typeof catalog === 'string') return catalog === '' ? [] : [[prefix.slice(0, -1), catalog]];
  return Object.entries(catalog ?? {}).flatMap(([key, entry]) => flatten(entry, `${prefix}${key}.`));
}

/** Collects the texts that the instances have for these tags, by dotted key. Earlier tags and instances win. */
export function textsOf(
  instances: readonly I18next[],
  tags: readonly string[],
  namespace: Namespace,
): Map<string, string> {
  const catalogs = catalogRefs(instances, tags).map((ref) => bundleOf(ref, namespace));
  return new Map(catalogs.reverse().flatMap((catalog) => flatten(catalog)));
}

export function withoutPlural(key: string): string {
  return key.replace(PLURAL_SUFFIX, '');
}

/** Lists the keys of the bundled messages, without their plural suffixes. */
export function bundledKeys(): Set<string> {
  return new Set(Object.keys(BUNDLED.en ?? {}).map(withoutPlural));
}

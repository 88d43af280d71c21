import { warnOnce } from '../basics/schemaMistake.js';
import { bundleOf, hasText, NAMESPACES, type CatalogRef } from './catalogs.js';

export function warnAboutCatalog(spelling: string, namespace: string, problem: string): void {
  warnOnce('LOCALIZED_INPUT_CATALOG', `Catalog ${spelling}/${namespace}`, problem);
}

/**
 * Matches the signs of a wrong encoding: the replacement character that a decoder leaves for invalid UTF-8, and the two
 * or three characters that one UTF-8 character becomes when it is read as Windows-1252.
 */
const GARBLED = /\ufffd|[ÂÃÐÑ][\u0080-\u009f\u00a1-\u00ac\u00ae-\u00ba\u00bc-\u00bf]|â€/;

/** Describes what is wrong with the content of a loaded catalog, or returns `undefined` if nothing is. */
export function corruptionOf(catalog: unknown): string | undefined {
  // i18next spreads whatever it is given into an object, so an array or a string arrives with the key `0`.
  if (Object.hasOwn(Object(catalog), 0)) return 'It is a list or a single text. Make it an object of texts by key.';
  if (!hasText(catalog, (text) => GARBLED.test(text))) return undefined;
  return 'Some of its letters are garbled, so it was saved in another encoding, such as Windows-1252. Save it as UTF-8.';
}

/**
 * The catalogs that have been inspected. i18next makes a new object for a reloaded catalog, so it is inspected again.
 */
const inspected = new WeakSet<object>();

export function warnIfCorrupt(ref: CatalogRef): void {
  for (const namespace of NAMESPACES) {
    const catalog = bundleOf(ref, namespace);
    if (typeof catalog !== 'object' || catalog === null || inspected.has(catalog)) continue;
    inspected.add(catalog);
    const corruption = corruptionOf(catalog);
    if (corruption) warnAboutCatalog(ref.spelling, namespace, corruption);
  }
}

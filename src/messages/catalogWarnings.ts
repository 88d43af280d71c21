import { warnOnce } from '../basics/schemaMistake.js';
import { bundleOf, hasText, NAMESPACES, type CatalogRef } from './catalogs.js';

export function warnAboutCatalog(spelling: string, namespace: string, problem: string): void {
  warnOnce('LOCALIZED_INPUT_CATALOG', `Catalog ${spelling}/${namespace}`, problem);
}

/** What a decoder leaves for bytes that are no UTF-8, and the two or three characters that UTF-8 gives in Windows-1252. */
const GARBLED = /\ufffd|[ÂÃÐÑ][\u0080-\u009f\u00a1-\u00ac\u00ae-\u00ba\u00bc-\u00bf]|â€/;

/** What is wrong with a catalog that has loaded. */
export function corruptionOf(catalog: unknown): string | undefined {
  // i18next spreads whatever it is given into an object.
  if (Object.hasOwn(Object(catalog), 0)) return 'It is a list or a single text. Make it an object of texts by key.';
  if (!hasText(catalog, (text) => GARBLED.test(text))) return undefined;
  return 'Some of its letters are garbled, so it was saved in another encoding, such as Windows-1252. Save it as UTF-8.';
}

/** i18next makes a new object of a catalog when it reloads it. */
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

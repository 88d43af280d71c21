// Loads an application's catalogs outside a request, for `checkTranslations` and `extractCatalog`.
import type { i18n as I18next } from 'i18next';
import { allOf, andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { languageChain } from '../../locale/languageChain.js';
import { NAMESPACES } from '../../messages/catalogs.js';
import { loadCatalogs, loadOwnNamespaces } from '../../messages/loading/loadCatalogs.js';
import { WaitBudget } from '../../messages/loading/WaitBudget.js';
import { resolveLocale } from '../../text/resolveLocale.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import { Catalogs } from '../request/Catalogs.js';
import { OperationState } from '../request/OperationState.js';

/** Returns the distinct canonical tags. This drops i18next's `dev` and `cimode`, which are not languages. */
export function canonicalTags(tags: readonly string[]): string[] {
  return [...new Set(tags.flatMap((tag) => resolveLocale(tag) ?? []))];
}

/** Lists the languages that an instance has loaded, preloads or supports. */
export function languagesOf({ store, options: { supportedLngs, preload } }: I18next): string[] {
  const loaded = Object.keys(store.data).filter((tag) => NAMESPACES.some((name) => store.data[tag]?.[name]));
  return [...loaded, ...(supportedLngs || []), ...(preload || [])];
}

/** Gives the instances that a request with this context would read, with the catalogs of `defaultLocale` loaded. */
export function instancesFor(compiled: CompiledSchema, context: unknown): MaybePromise<readonly I18next[]> {
  const { settings } = compiled;
  const state = new OperationState(compiled, context ?? {});
  const wording = new Catalogs(settings, settings.defaultLocale, () => state.i18n()).wording();
  return andThen(wording, ({ instances }) => instances);
}

/** Loads the catalogs of these languages and of their parents. */
export function loadLanguages(instances: readonly I18next[], tags: readonly string[]): MaybePromise<unknown> {
  const chains = [...new Set(tags.flatMap((tag) => languageChain(tag).own))];
  return allOf(
    instances.flatMap((own) => [loadCatalogs(own, chains, new WaitBudget()), loadOwnNamespaces(own, chains)]),
  );
}

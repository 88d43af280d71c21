import type { GraphQLSchema } from 'graphql';
import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { NAMESPACES } from '../../messages/catalogs.js';
import { failedLanguages, loadCatalogs, loadOwnNamespaces } from '../../messages/loading/loadCatalogs.js';
import { WaitBudget } from '../../messages/loading/WaitBudget.js';
import { allOf, andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { requireLocale, resolveLocale } from '../../text/resolveLocale.js';
import { localizerOf } from '../Localizer.js';
import { Catalogs } from '../request/Catalogs.js';
import { OperationState } from '../request/OperationState.js';
import { catalogProblems } from './catalogProblems.js';
import { requiredTextsOf, type TranslationProblem } from './requiredTexts.js';
import { translationProblems } from './translationProblems.js';

/** The options of `checkTranslations`. */
export interface CheckTranslationsOptions {
  /**
   * The languages to check. By default these are the languages in `resources`, and those that the i18next instance has
   * loaded, preloads or supports.
   *
   * @example
   * ```ts
   * await checkTranslations(schema, { languages: ['de', 'fr-CA'] });
   * ```
   */
  readonly languages?: readonly string[];
  /**
   * The context to pass to the option `i18n`, if that option is a function.
   *
   * @example
   * ```ts
   * await checkTranslations(schema, { context: { tenant: 'acme' } });
   * ```
   */
  readonly context?: unknown;
}

export type { TranslationProblem };

/** Returns the distinct canonical tags. This drops i18next's `dev` and `cimode`, which are not languages. */
const canonical = (tags: readonly string[]): string[] => [...new Set(tags.flatMap((tag) => resolveLocale(tag) ?? []))];

function languagesOf({ store, options: { supportedLngs, preload } }: I18next): string[] {
  const loaded = Object.keys(store.data).filter((tag) => NAMESPACES.some((name) => store.data[tag]?.[name]));
  return [...loaded, ...(supportedLngs || []), ...(preload || [])];
}

/** Lists the languages for which the instance holds any namespace at all, or has failed to load a catalog. */
function mentionedBy(instance: I18next): string[] {
  return [...Object.keys(instance.store.data), ...failedLanguages(instance)];
}

/**
 * Lists the problems in the application's catalogs, such as missing keys, missing plural forms, placeholders that
 * nothing fills, and catalogs that do not load. It is meant for a test that expects an empty list.
 *
 * The result is a promise only if catalogs have to be loaded, so always `await` it.
 *
 * @example
 * ```ts
 * assert.deepEqual(await checkTranslations(schema, { languages: ['de', 'fr'] }), []);
 * ```
 */
export function checkTranslations(
  schema: GraphQLSchema,
  { languages, context }: CheckTranslationsOptions = {},
): MaybePromise<TranslationProblem[]> {
  const compiled = localizerOf(schema);
  const { settings, plans } = compiled;
  const state = new OperationState(compiled, context ?? {});
  const { defaultLocale } = settings;
  return andThen(new Catalogs(settings, defaultLocale, () => state.i18n()).wording(), ({ instances }) => {
    const found = canonical(languages?.map(requireLocale) ?? instances.flatMap(languagesOf));
    const tags = found.length > 0 ? found : [defaultLocale];
    // `found` misses a language whose catalogs are all unreadable or misplaced, so those languages are added here.
    const candidates = languages ? tags : canonical([...tags, ...instances.flatMap(mentionedBy)]);
    const chains = [...new Set(candidates.flatMap((tag) => languageChain(tag).own))];
    const loads = instances.flatMap((own) => [
      loadCatalogs(own, chains, new WaitBudget()),
      loadOwnNamespaces(own, chains),
    ]);
    return andThen(allOf(loads), () => {
      const requiredTexts = requiredTextsOf(plans);
      const problems = [
        ...catalogProblems(requiredTexts, instances, candidates, found),
        ...translationProblems(requiredTexts, instances, tags, defaultLocale),
      ];
      return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
    });
  });
}

import type { GraphQLSchema } from 'graphql';
import type { i18n as I18next } from 'i18next';
import { failedLanguages } from '../../messages/loading/loadCatalogs.js';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { requireLocale } from '../../text/resolveLocale.js';
import { localizerOf } from '../Localizer.js';
import { catalogProblems } from './catalogProblems.js';
import { canonicalTags, instancesFor, languagesOf, loadLanguages } from './loadLanguages.js';
import { requiredTextsOf, type TranslationProblem } from './requiredTexts.js';
import { strictProblems, type StrictTranslationProblem } from './strictProblems.js';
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
  /**
   * Also reports `missingLabel`, `missingMessage`, `literalText` and `unusedKey`.
   *
   * @example
   * ```ts
   * await checkTranslations(schema, { languages: ['ja'], strict: true });
   * ```
   */
  readonly strict?: boolean;
}

export type { StrictTranslationProblem, TranslationProblem };

/** Lists the languages for which the instance holds any namespace at all, or has failed to load a catalog. */
function mentionedBy(instance: I18next): string[] {
  return [...Object.keys(instance.store.data), ...failedLanguages(instance)];
}

/** Adds the strict problems, except that a text which is already reported as `missingKey` is not reported twice. */
function withStrict(
  problems: readonly TranslationProblem[],
  strict: readonly StrictTranslationProblem[],
): StrictTranslationProblem[] {
  const idOf = ({ language, namespace, key }: StrictTranslationProblem): string => `${language} ${namespace} ${key}`;
  const missing = new Set(problems.filter(({ problem }) => problem === 'missingKey').map(idOf));
  return [...problems, ...strict.filter((problem) => !missing.has(idOf(problem)))];
}

/**
 * Lists the problems in the application's catalogs. With `strict`, that includes every label, message and literal text
 * that a language has no translation for, and the keys that nothing uses. Always `await` the result.
 *
 * @example
 * ```ts
 * assert.deepEqual(await checkTranslations(schema, { languages: ['de', 'fr'], strict: true }), []);
 * ```
 */
export function checkTranslations(
  schema: GraphQLSchema,
  options: CheckTranslationsOptions & { readonly strict: boolean },
): MaybePromise<StrictTranslationProblem[]>;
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
  options?: CheckTranslationsOptions,
): MaybePromise<TranslationProblem[]>;
export function checkTranslations(
  schema: GraphQLSchema,
  { languages, context, strict }: CheckTranslationsOptions = {},
): MaybePromise<StrictTranslationProblem[]> {
  const compiled = localizerOf(schema);
  const { plans } = compiled;
  const { defaultLocale } = compiled.settings;
  return andThen(instancesFor(compiled, context), (instances) => {
    const found = canonicalTags(languages?.map(requireLocale) ?? instances.flatMap(languagesOf));
    const tags = found.length > 0 ? found : [defaultLocale];
    // `found` misses a language whose catalogs are all unreadable or misplaced, so those languages are added here.
    const candidates = languages ? tags : canonicalTags([...tags, ...instances.flatMap(mentionedBy)]);
    return andThen(loadLanguages(instances, candidates), () => {
      const requiredTexts = requiredTextsOf(plans);
      const problems = [
        ...catalogProblems(requiredTexts, instances, candidates, found),
        ...translationProblems(requiredTexts, instances, tags, defaultLocale),
      ];
      const all = strict ? withStrict(problems, strictProblems(compiled, instances, tags, defaultLocale)) : problems;
      return [...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()];
    });
  });
}

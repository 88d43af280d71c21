import type { GraphQLSchema } from 'graphql';
import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { NAMESPACES } from '../../messages/catalogs.js';
import { failedLanguages, loadCatalogs, loadOwnNamespaces } from '../../messages/loading/loadCatalogs.js';
import { Patience } from '../../messages/loading/Patience.js';
import { allOf, andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { requireLocale, resolveLocale } from '../../text/resolveLocale.js';
import { localizerOf } from '../Localizer.js';
import { Catalogs } from '../request/Catalogs.js';
import { catalogProblems } from './catalogProblems.js';
import { requiredTextsOf, type TranslationProblem } from './requiredTexts.js';
import { translationProblems } from './translationProblems.js';

export interface CheckTranslationsOptions {
  /** By default those in `resources`, and those that the i18next instance has loaded, preloads or supports. */
  readonly languages?: readonly string[];
  /** For an option `i18n` that is a function of the context. */
  readonly context?: unknown;
}

export type { TranslationProblem };

/** i18next's lists also hold `dev` and `cimode`, which are no languages. */
const canonical = (tags: readonly string[]): string[] => [...new Set(tags.flatMap((tag) => resolveLocale(tag) ?? []))];

function languagesOf({ store, options: { supportedLngs, preload } }: I18next): string[] {
  const loaded = Object.keys(store.data).filter((tag) => NAMESPACES.some((name) => store.data[tag]?.[name]));
  return [...loaded, ...(supportedLngs || []), ...(preload || [])];
}

/** The languages that the instance has any namespace of, or has failed to load. */
function mentionedBy(instance: I18next): string[] {
  return [...Object.keys(instance.store.data), ...failedLanguages(instance)];
}

/**
 * Lists what the application's catalogs lack, for a test to assert that it is nothing. It gives a promise only if
 * catalogs have to be loaded, so `await` it.
 */
export function checkTranslations(
  schema: GraphQLSchema,
  { languages, context }: CheckTranslationsOptions = {},
): MaybePromise<TranslationProblem[]> {
  const { settings, plans } = localizerOf(schema);
  const { defaultLocale } = settings;
  return andThen(new Catalogs(settings, defaultLocale, context ?? {}).wording(), ({ instances }) => {
    const found = canonical(languages?.map(requireLocale) ?? instances.flatMap(languagesOf));
    const tags = found.length > 0 ? found : [defaultLocale];
    // A language whose catalogs are all unreadable or misplaced is not among those found.
    const candidates = languages ? tags : canonical([...tags, ...instances.flatMap(mentionedBy)]);
    const chains = [...new Set(candidates.flatMap((tag) => languageChain(tag).own))];
    const loads = instances.flatMap((own) => [
      loadCatalogs(own, chains, new Patience()),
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

import type { GraphQLSchema } from 'graphql';
import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { NAMESPACES, type Namespace } from '../../messages/catalogs.js';
import { loadCatalogs } from '../../messages/loadCatalogs.js';
import { allOf, andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { requireLocale, resolveLocale } from '../../text/resolveLocale.js';
import { localizerOf } from '../Localizer.js';
import { Catalogs } from '../request/Catalogs.js';
import { needsOf } from './translationNeeds.js';
import { translationProblems } from './translationProblems.js';

export interface CheckTranslationsOptions {
  /** By default those in `resources`, and those that the i18next instance has loaded, preloads or supports. */
  readonly languages?: readonly string[];
  /** For an option `i18n` that is a function of the context. */
  readonly context?: unknown;
}

export interface TranslationProblem {
  readonly language: string;
  readonly problem: 'missingKey' | 'missingPlural' | 'unknownPlaceholder' | 'invalidPattern';
  readonly namespace: Namespace;
  /** For a missing plural form, with its suffix: `tooMany_few`. */
  readonly key: string;
  readonly placeholder?: string;
}

/** i18next's lists also hold `dev` and `cimode`, which are no languages. */
function languagesOf({ store, options: { supportedLngs, preload } }: I18next): string[] {
  const loaded = Object.keys(store.data).filter((tag) => NAMESPACES.some((name) => store.data[tag]?.[name]));
  return [...loaded, ...(supportedLngs || []), ...(preload || [])].flatMap((tag) => resolveLocale(tag) ?? []);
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
    const found = languages?.map(requireLocale) ?? instances.flatMap(languagesOf);
    const tags = [...new Set(found.length > 0 ? found : [defaultLocale])];
    const chains = tags.flatMap((tag) => languageChain(tag).own);
    return andThen(allOf(instances.map((instance) => loadCatalogs(instance, chains))), () =>
      translationProblems(needsOf(plans), instances, tags, defaultLocale),
    );
  });
}

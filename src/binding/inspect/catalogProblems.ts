import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { flatten, textsOf, withoutPlural } from '../../messages/catalogKeys.js';
import { bundleOf, NAMESPACES, catalogRefs, type Namespace, type CatalogRef } from '../../messages/catalogs.js';
import { corruptionOf } from '../../messages/catalogWarnings.js';
import { loadFailure } from '../../messages/loading/loadCatalogs.js';
import type { RequiredText, TranslationProblem } from './requiredTexts.js';

/** Reports the catalogs of a language and its parents that failed to load or are corrupt. */
function unreadable(instances: readonly I18next[], language: string, isExpected: boolean): TranslationProblem[] {
  const tags = languageChain(language).own;
  const isEmpty = NAMESPACES.every((namespace) => textsOf(instances, tags, namespace).size === 0);
  return tags.flatMap((tag) =>
    NAMESPACES.flatMap((namespace) => {
      const failures = instances
        .flatMap((instance) => loadFailure(instance, tag, namespace) ?? [])
        // An unclear failure, such as the status 403, may only mean that there is no such catalog. It is reported only
        // for an expected language that has no texts at all.
        .filter(({ kind }) => kind !== 'unclear' || (isExpected && isEmpty && tag === language))
        .map(({ cause }) => cause);
      const corruption = catalogRefs(instances, [tag]).flatMap((ref) => corruptionOf(bundleOf(ref, namespace)) ?? []);
      return [...failures, ...corruption].map((cause): TranslationProblem => ({
        language: tag,
        namespace,
        problem: 'unreadableCatalog',
        key: '',
        cause,
      }));
    }),
  );
}

/**
 * Finds required texts that a catalog holds in a place where nothing looks for them. Returns each text's key, and the
 * path at which it was found below the language. `isUnused` says that the proper namespace is empty.
 */
function misplacedTexts(
  { instance, spelling }: CatalogRef,
  requiredTexts: readonly RequiredText[],
  isUnused: boolean,
): [string, string][] {
  const bundles = instance.store.data[spelling] ?? {};
  const texts = new Map(flatten(bundles).map(([path, text]) => [withoutPlural(path), text]));
  const names = Object.keys(bundles);
  // Other namespaces are searched only if ours is empty. An application that already uses our namespace may well have a
  // key such as `price` in its own namespaces too.
  const foreign = isUnused ? names.filter((name) => !NAMESPACES.includes(name as Namespace)) : [];
  return requiredTexts.flatMap(({ namespace, keys, origin }) =>
    keys.flatMap((key) => {
      // A file may wrap its texts in the namespace's name or, as Rails does, in the language's tag.
      const wrapped = names.flatMap((name) => [`${name}.${namespace}.${key}`, `${name}.${spelling}.${key}`]);
      // Keys such as `min` and `required` are common in any catalog, so they count only if the text has a placeholder.
      const bare = [key, ...foreign.map((name) => `${name}.${key}`)].filter(
        (path) => origin !== 'bundled' || texts.get(path)?.includes('{'),
      );
      return [...wrapped, ...bare].filter((path) => texts.has(path)).map((path): [string, string] => [key, path]);
    }),
  );
}

function misplaced(
  requiredTexts: readonly RequiredText[],
  instances: readonly I18next[],
  language: string,
): TranslationProblem[] {
  const tags = languageChain(language).own;
  return NAMESPACES.flatMap((namespace) => {
    const present = new Set([...textsOf(instances, tags, namespace).keys()].map(withoutPlural));
    const missing = requiredTexts.filter(
      (required) => required.namespace === namespace && !required.keys.some((key) => present.has(key)),
    );
    return catalogRefs(instances, tags).flatMap((ref) =>
      misplacedTexts(ref, missing, present.size === 0).map(([key, path]): TranslationProblem => {
        const cause = `It stands at ${path}. Move it to the top of the namespace "${namespace}".`;
        return { language: ref.tag, namespace, problem: 'misplacedKey', key, cause };
      }),
    );
  });
}

/**
 * Finds the problems that hide texts which the application has written: unreadable catalogs and misplaced keys. Each
 * problem names the catalog's own language, which may be a parent of a language that was checked.
 */
export function catalogProblems(
  requiredTexts: readonly RequiredText[],
  instances: readonly I18next[],
  languages: readonly string[],
  expected: readonly string[],
): TranslationProblem[] {
  return languages.flatMap((language) => [
    ...unreadable(instances, language, expected.includes(language)),
    ...misplaced(requiredTexts, instances, language),
  ]);
}

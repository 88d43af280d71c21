import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { flatten, textsOf, withoutPlural } from '../../messages/catalogKeys.js';
import { bundleOf, NAMESPACES, catalogRefs, type Namespace, type CatalogRef } from '../../messages/catalogs.js';
import { corruptionOf } from '../../messages/catalogWarnings.js';
import { loadFailure } from '../../messages/loading/loadCatalogs.js';
import type { RequiredText, TranslationProblem } from './requiredTexts.js';

function unreadable(instances: readonly I18next[], language: string, isExpected: boolean): TranslationProblem[] {
  const tags = languageChain(language).own;
  const isEmpty = NAMESPACES.every((namespace) => textsOf(instances, tags, namespace).size === 0);
  return tags.flatMap((tag) =>
    NAMESPACES.flatMap((namespace) => {
      const failures = instances
        .flatMap((instance) => loadFailure(instance, tag, namespace) ?? [])
        // What may be the backend's way to say that it has no such catalog counts only if nothing at all has come.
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

/** Where a shelf has a needed text that nothing looks for there: its key, and its path from the language down. */
function misplacedTexts(
  { instance, spelling }: CatalogRef,
  requiredTexts: readonly RequiredText[],
  isUnused: boolean,
): [string, string][] {
  const bundles = instance.store.data[spelling] ?? {};
  const texts = new Map(flatten(bundles).map(([path, text]) => [withoutPlural(path), text]));
  const names = Object.keys(bundles);
  // An application that has found our namespace may well use `price` in its own too.
  const foreign = isUnused ? names.filter((name) => !NAMESPACES.includes(name as Namespace)) : [];
  return requiredTexts.flatMap(({ namespace, keys, origin }) =>
    keys.flatMap((key) => {
      // Wrapped in the namespace's name or, as Rails has it, in the language's.
      const wrapped = names.flatMap((name) => [`${name}.${namespace}.${key}`, `${name}.${spelling}.${key}`]);
      // `min` and `required` are everyday keys, and only a placeholder shows that a message is meant.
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
 * What keeps texts that the application has written from being found at all. Each entry names the language of the
 * catalog itself, which may be a parent of one that is looked at.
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

import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { flatten, textsOf, withoutPlural } from '../../messages/catalogKeys.js';
import { bundleOf, NAMESPACES, shelvesOf, type Namespace } from '../../messages/catalogs.js';
import { damageOf } from '../../messages/catalogWarnings.js';
import { loadFailure } from '../../messages/loading/loadCatalogs.js';
import type { Need, TranslationProblem } from './translationNeeds.js';

/** Each entry names the language of the catalog itself, which may be a parent of the one that is checked. */
function unreadable(instances: readonly I18next[], language: string): TranslationProblem[] {
  const tags = languageChain(language).own;
  const isEmpty = NAMESPACES.every((namespace) => textsOf(instances, tags, namespace).size === 0);
  return tags.flatMap((tag) =>
    NAMESPACES.flatMap((namespace) => {
      const failures = instances
        .flatMap((instance) => loadFailure(instance, tag, namespace) ?? [])
        // What may be the backend's way to say that it has no such catalog counts only if nothing at all has come.
        .filter(({ kind }) => kind !== 'unclear' || (isEmpty && tag === language))
        .map(({ cause }) => cause);
      const damage = shelvesOf(instances, [tag]).flatMap((shelf) => damageOf(bundleOf(shelf, namespace)) ?? []);
      return [...failures, ...damage].map((cause): TranslationProblem => ({
        language: tag,
        namespace,
        problem: 'unreadableCatalog',
        key: '',
        cause,
      }));
    }),
  );
}

/** Texts that the schema needs, and that the language has only where nothing looks for them. */
function misplaced(needs: readonly Need[], instances: readonly I18next[], language: string): TranslationProblem[] {
  const tags = languageChain(language).own;
  return NAMESPACES.flatMap((namespace) => {
    const present = new Set([...textsOf(instances, tags, namespace).keys()].map(withoutPlural));
    const missing = needs.filter((need) => need.namespace === namespace && !need.keys.some((key) => present.has(key)));
    return shelvesOf(instances, tags).flatMap(({ instance, spelling }) => {
      const bundles = instance.store.data[spelling] ?? {};
      const texts = new Map(flatten(bundles).map(([path, text]) => [withoutPlural(path), text]));
      const others = Object.keys(bundles).map((name) => `${name}.`);
      // Wrapped in the namespace's name or, as Rails has it, in the language's.
      const wrapped = others.flatMap((other) => [`${other}${namespace}.`, `${other}${spelling}.`]);
      // An application that has found the namespace may well use `price` or `min` elsewhere too.
      const bare = present.size === 0 ? ['', ...others] : [];
      return missing.flatMap(({ keys, origin }) => {
        const isOurs = (path: string): boolean => origin !== 'bundled' || /\{/.test(texts.get(path) ?? '');
        const path = keys
          .flatMap((key) => [...wrapped.map((at) => at + key), ...bare.map((at) => at + key).filter(isOurs)])
          .find((candidate) => texts.has(candidate));
        return path === undefined ? [] : misplacedKey(language, namespace, keys, path);
      });
    });
  });
}

function misplacedKey(
  language: string,
  namespace: Namespace,
  keys: readonly string[],
  path: string,
): TranslationProblem {
  const key = keys.find((candidate) => path.endsWith(candidate)) ?? path;
  const cause = `It stands at ${path}. Move it to the top of the namespace "${namespace}".`;
  return { language, namespace, problem: 'misplacedKey', key, cause };
}

/** What keeps texts that the application has written from being found at all. */
export function catalogProblems(
  needs: readonly Need[],
  instances: readonly I18next[],
  languages: readonly string[],
): TranslationProblem[] {
  return languages.flatMap((language) => [
    ...unreadable(instances, language),
    ...misplaced(needs, instances, language),
  ]);
}

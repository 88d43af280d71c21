import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { textsOf } from '../../messages/catalogKeys.js';
import { NAMESPACES } from '../../messages/catalogs.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import type { TranslationProblem } from './requiredTexts.js';
import { presentForms, schemaTexts, type SchemaText } from './schemaTexts.js';
import { usedKeys } from './unusedKeys.js';

/**
 * A problem that `checkTranslations` has found with `strict: true`.
 *
 * @example
 * ```ts
 * const problem: StrictTranslationProblem = { language: 'ja', namespace: 'labels', key: 'Order.zip', problem: 'missingLabel' };
 * ```
 */
export interface StrictTranslationProblem extends Omit<TranslationProblem, 'problem'> {
  readonly problem: TranslationProblem['problem'] | 'missingLabel' | 'missingMessage' | 'literalText' | 'unusedKey';
}

/** The other kinds of text are reported as `missingKey` by every check. */
const WHEN_MISSING: Partial<Record<SchemaText['kind'], StrictTranslationProblem['problem']>> = {
  label: 'missingLabel',
  message: 'missingMessage',
  literal: 'literalText',
};

/** Finds the texts that users would get untranslated, and the translations that nobody would get. */
export function strictProblems(
  compiled: CompiledSchema,
  instances: readonly I18next[],
  languages: readonly string[],
  defaultLocale: string,
): StrictTranslationProblem[] {
  const texts = schemaTexts(compiled.plans);
  const isUsed = usedKeys(compiled, texts, instances, [defaultLocale, ...languages]);
  return languages.flatMap((language) =>
    NAMESPACES.flatMap((namespace) => {
      const tags = languageChain(language).own;
      const present = textsOf(instances, tags, namespace);
      const missing = texts.flatMap(({ keys, kind, namespace: own }): StrictTranslationProblem[] => {
        const problem = own === namespace && WHEN_MISSING[kind];
        const isPresent = keys.some((key) => presentForms(present, namespace, key).length > 0);
        return problem && !isPresent ? [{ language, namespace, problem, key: keys[0] }] : [];
      });
      // An unused key is reported under the tag of the catalog that holds it, which may be a parent's.
      const unused = tags.flatMap((tag) =>
        [...textsOf(instances, [tag], namespace).keys()]
          .filter((key) => !isUsed(namespace, key))
          .map((key): StrictTranslationProblem => ({ language: tag, namespace, problem: 'unusedKey', key })),
      );
      return [...missing, ...unused];
    }),
  );
}

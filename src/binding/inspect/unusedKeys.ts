// Finds the texts that nothing looks up, which are usually misspelt or left over from a field that is gone.
import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { bundledKeys, textsOf, withoutPlural } from '../../messages/catalogKeys.js';
import { NAMESPACES, type Namespace } from '../../messages/catalogs.js';
import { RULES } from '../../rules/table/index.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import type { SchemaText } from './schemaTexts.js';

/** Lists the keys that these languages' texts nest with `$t(…)`, each as `namespace:key`. */
function nestedKeys(instances: readonly I18next[], languages: readonly string[]): Set<string> {
  const nested = new Set<string>();
  for (const language of languages) {
    for (const own of NAMESPACES) {
      for (const text of textsOf(instances, languageChain(language).own, own).values()) {
        for (const [, named = own, key] of text.matchAll(/\$t\(\s*(?:(\w+):)?([^,)]+)/g))
          nested.add(`${named}:${key?.trim()}`);
      }
    }
  }
  return nested;
}

/**
 * Returns a test for the keys that are in use. The library cannot see the keys that the application's code gives to
 * `InputError` or returns from a rule, so the messages of the default language count as the list of those.
 */
export function usedKeys(
  { plans, settings }: CompiledSchema,
  texts: readonly SchemaText[],
  instances: readonly I18next[],
  [defaultLocale, ...others]: readonly [string, ...string[]],
): (namespace: Namespace, key: string) => boolean {
  const declared = [...textsOf(instances, languageChain(defaultLocale).own, 'validation').keys()].map(withoutPlural);
  const enumValues = [...plans.types.values()].flatMap((type) =>
    'kind' in type ? (type.values ?? []).map((value) => `${type.name}.${value}`) : [],
  );
  const used = new Set([
    ...texts.flatMap(({ namespace, keys }) => keys.map((key) => `${namespace}:${key}`)),
    ...enumValues.map((key) => `labels:${key}`),
    ...[...declared, ...Object.keys(settings.rules)].map((key) => `validation:${key}`),
    ...nestedKeys(instances, [defaultLocale, ...others]),
  ]);
  const ours = new Set([...bundledKeys(), ...Object.keys(RULES)]);
  return (namespace, key) => {
    if (used.has(`${namespace}:${key}`) || used.has(`${namespace}:${withoutPlural(key)}`)) return true;
    // A key such as `ambiguousDate_single` is a variant of one of our messages.
    return namespace === 'validation' && (declared.length === 0 || ours.has(key.split('_')[0] ?? key));
  };
}

import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { BUNDLED } from '../../messages/bundled.js';
import { textsOf, withoutPlural } from '../../messages/catalogKeys.js';
import { NAMESPACES, type Namespace } from '../../messages/catalogs.js';
import { patternTags } from '../../messages/CatalogWording.js';
import { COMMON_PLACEHOLDERS } from '../../messages/placeholders.js';
import { pluralRules } from '../../messages/pluralKeys.js';
import { placeholdersOf } from '../../messages/wording.js';
import type { TranslationProblem } from './checkTranslations.js';
import type { Need } from './translationNeeds.js';

/** `emailTaken` and `Order.price` are keys even if no catalog has them. `Price` and `Too short` are literal text. */
const LOOKS_LIKE_A_KEY = /^(?:[a-z][\w-]*|[\w-]+(?:\.[\w-]+)+)$/;

type Fault = Omit<TranslationProblem, 'language' | 'namespace'>;

/** The application's texts in one language, with those of its parents. */
class Language {
  /** By namespace and key: each of the key's forms with its text. */
  private readonly forms = new Map<string, Map<string, string>>();

  constructor(
    readonly tag: string,
    readonly instances: readonly I18next[],
  ) {
    for (const namespace of NAMESPACES) {
      for (const [form, text] of textsOf(instances, languageChain(tag).own, namespace)) {
        const id = `${namespace}:${withoutPlural(form)}`;
        this.forms.set(id, (this.forms.get(id) ?? new Map()).set(form, text));
      }
    }
  }

  keysIn(namespace: Namespace): string[] {
    return [...this.forms.keys()].flatMap((id) => (id.startsWith(namespace) ? id.slice(namespace.length + 1) : []));
  }

  formsOf({ namespace, keys }: Need): [form: string, text: string][] {
    return keys.flatMap((key) => [...(this.forms.get(`${namespace}:${withoutPlural(key)}`) ?? [])]);
  }
}

function patternFaults(key: string, { instances, tag }: Language): Fault[] {
  const source = textsOf(instances, patternTags(tag), 'validation').get(key);
  if (source === undefined) return [{ problem: 'missingKey', key }];
  try {
    new RegExp(source);
    return [];
  } catch {
    return [{ problem: 'invalidPattern', key }];
  }
}

function pluralFaults(key: string, forms: readonly string[], tag: string): Fault[] {
  if (forms.some((form) => form === withoutPlural(form))) return [];
  const wanted = pluralRules(tag)
    .resolvedOptions()
    .pluralCategories.map((category) => `${key}_${category}`);
  return wanted.filter((form) => !forms.includes(form)).map((form) => ({ problem: 'missingPlural', key: form }));
}

export function translationProblems(
  asked: readonly Need[],
  instances: readonly I18next[],
  tags: readonly string[],
  defaultLocale: string,
): TranslationProblem[] {
  const languages = tags.map((tag) => new Language(tag, instances));
  const reference = new Language(defaultLocale, instances);
  const all = [reference, ...languages];

  // The keys of rules and of `InputError` are in code, so they are known only from the languages that have them.
  const named = new Set(asked.flatMap(({ namespace, keys }) => keys.map((key) => `${namespace}:${key}`)));
  const others = NAMESPACES.flatMap((namespace) =>
    [...new Set(all.flatMap((language) => language.keysIn(namespace)))]
      .filter((key) => !named.has(`${namespace}:${key}`))
      .map((key): Need => ({ namespace, keys: [key], origin: 'application' })),
  );
  const needs = [...asked, ...others];

  function isMissed(need: Need, { tag }: Language): boolean {
    const [key = ''] = need.keys;
    const chain = languageChain(tag);
    if (need.namespace === 'validation' && asked.some((own) => own.origin === 'bundled' && own.keys[0] === key)) {
      return !chain.own.some((parent) => parent in BUNDLED);
    }
    // A field's name made readable is English, and is shown unless a fallback language has a label.
    if (need.origin === 'convention' && chain.language === 'en') return reference.formsOf(need).length > 0;
    return (
      all.some((other) => other.formsOf(need).length > 0) || (need.origin === 'reference' && LOOKS_LIKE_A_KEY.test(key))
    );
  }

  function faultsOf(need: Need, language: Language): Fault[] {
    const [key = ''] = need.keys;
    if (need.origin === 'pattern') return patternFaults(key, language);
    const forms = language.formsOf(need);
    if (forms.length === 0) return isMissed(need, language) ? [{ problem: 'missingKey', key }] : [];
    // Where the application gives the parameters, the first language that has the text shows which there are.
    const model = all.find((other) => other.formsOf(need).length > 0)?.formsOf(need) ?? [];
    const params = need.params ?? model.flatMap(([, text]) => placeholdersOf(text));
    const given = need.namespace === 'validation' ? [...COMMON_PLACEHOLDERS, ...params] : params;
    return [
      ...pluralFaults(
        key,
        forms.map(([form]) => form),
        language.tag,
      ),
      ...forms.flatMap(([form, text]) =>
        placeholdersOf(text)
          .filter((placeholder) => !given.includes(placeholder))
          .map((placeholder): Fault => ({ problem: 'unknownPlaceholder', key: form, placeholder })),
      ),
    ];
  }

  const problems = languages.flatMap((language) =>
    needs.flatMap((need) =>
      faultsOf(need, language).map((fault) => ({ language: language.tag, namespace: need.namespace, ...fault })),
    ),
  );
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}

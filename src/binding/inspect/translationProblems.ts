import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { BUNDLED } from '../../messages/bundled.js';
import { flatten, textsOf, withoutPlural } from '../../messages/catalogKeys.js';
import { patternSyntaxError, patternTags } from '../../messages/catalogPattern.js';
import { bundleOf, NAMESPACES, catalogRefs, type Namespace } from '../../messages/catalogs.js';
import { COMMON_PLACEHOLDERS } from '../../messages/placeholders.js';
import { pluralRules } from '../../messages/pluralKeys.js';
import { hasFormatPlugin, standardTemplate } from '../../messages/standardTemplate.js';
import { placeholdersOf } from '../../messages/wording.js';
import { LOOKS_LIKE_A_KEY, type RequiredText, type TranslationProblem } from './requiredTexts.js';

/** Matches placeholders in the syntax of other libraries: ICU, Rails, JavaScript, Python, Laravel and early i18next. */
const FOREIGN = /[%$]?\{\s*(\w+)\s*[,}]|%\((\w+)\)[sd]|(?<![\w:]):(\w+)|__(\w+?)__/g;
/** The name that Laravel and Rails give to the placeholder for the label. */
const FOREIGN_LABEL = 'attribute';

/** One plural form of a text, or the text itself if it has no plural forms. */
interface TextForm {
  /** The key, with its plural suffix if it has one. */
  readonly form: string;
  /** The text, with its placeholders rewritten as `{{name}}`. */
  readonly template: string;
  /** Whether the instance's format plugin, such as ICU, could not parse the text and would show it unchanged. */
  readonly isRaw: boolean;
}

type KeyProblem = Omit<TranslationProblem, 'language' | 'namespace'>;

/** The application's texts in one language, including those that it inherits from its parent languages. */
class LanguageTexts {
  /** The forms of each text, under `namespace:key`. */
  private readonly forms = new Map<string, Map<string, TextForm>>();

  constructor(
    readonly tag: string,
    readonly instances: readonly I18next[],
    /** The keys that the schema names, as `namespace:key`. A field's name such as `reason_other` is no plural form. */
    named: ReadonlySet<string>,
  ) {
    for (const namespace of NAMESPACES) {
      for (const ref of catalogRefs(instances, languageChain(tag).own).reverse()) {
        for (const [form, text] of flatten(bundleOf(ref, namespace))) {
          const id = `${namespace}:${named.has(`${namespace}:${form}`) ? form : withoutPlural(form)}`;
          const template = standardTemplate(ref.instance, text, ref.tag);
          const isRaw = hasFormatPlugin(ref.instance) && template === text;
          this.forms.set(id, (this.forms.get(id) ?? new Map()).set(form, { form, template, isRaw }));
        }
      }
    }
  }

  keysIn(namespace: Namespace): string[] {
    return [...this.forms.keys()].flatMap((id) => (id.startsWith(namespace) ? id.slice(namespace.length + 1) : []));
  }

  formsOf({ namespace, keys }: RequiredText): TextForm[] {
    return keys.flatMap((key) => [...(this.forms.get(`${namespace}:${key}`)?.values() ?? [])]);
  }
}

function patternProblems(key: string, { instances, tag }: LanguageTexts): KeyProblem[] {
  const source = textsOf(instances, patternTags(tag), 'validation').get(key);
  if (source === undefined) return [{ problem: 'missingKey', key }];
  return patternSyntaxError(source) === undefined ? [] : [{ problem: 'invalidPattern', key }];
}

/**
 * Lists the placeholders of a text that nothing fills. A placeholder in a foreign syntax is listed as it is written.
 */
function unfilled({ template, isRaw }: TextForm, given: readonly string[]): string[] {
  const standard = /\{\{.*?\}\}/g;
  const foreign = [...template.replace(standard, '').matchAll(FOREIGN)].flatMap(([written, ...names]) => {
    const name = names.find(Boolean) ?? '';
    // A word after a colon, or the braces of a pattern's `\p{L}` or `\d{5}`, can be ordinary text. So a match counts
    // only if it has a known placeholder's name, or is a whole word in braces.
    const isMeant = name === FOREIGN_LABEL || given.includes(name) || /^[%$]?\{\s*[a-z]\w\w/.test(written);
    return isMeant ? written.replace(/\s*,$/, '}') : [];
  });
  const unknown = isRaw
    ? (template.match(standard) ?? [])
    : placeholdersOf(template).filter((name) => !given.includes(name));
  return [...unknown, ...foreign];
}

/** Reports the plural forms that the language needs and the text lacks. A text under the bare key covers all forms. */
function pluralProblems(keys: readonly string[], forms: readonly string[], tag: string): KeyProblem[] {
  if (forms.some((form) => keys.includes(form))) return [];
  const [key] = keys;
  const wanted = pluralRules(tag)
    .resolvedOptions()
    .pluralCategories.map((category) => `${key}_${category}`);
  return wanted.filter((form) => !forms.includes(form)).map((form) => ({ problem: 'missingPlural', key: form }));
}

/** Finds the problems of single texts in each language: missing keys and plurals, bad placeholders and bad patterns. */
export function translationProblems(
  asked: readonly RequiredText[],
  instances: readonly I18next[],
  tags: readonly string[],
  defaultLocale: string,
): TranslationProblem[] {
  const named = new Set(asked.flatMap(({ namespace, keys }) => keys.map((key) => `${namespace}:${key}`)));
  const languages = tags.map((tag) => new LanguageTexts(tag, instances, named));
  const reference = new LanguageTexts(defaultLocale, instances, named);
  const all = [reference, ...languages];

  // The keys that custom rules and `InputError` use are in the application's code, so they can be discovered only from
  // the languages that have a text for them.
  const others = NAMESPACES.flatMap((namespace) =>
    [...new Set(all.flatMap((language) => language.keysIn(namespace)))]
      .filter((key) => !named.has(`${namespace}:${key}`))
      .map((key): RequiredText => ({ namespace, keys: [key], origin: 'application' })),
  );
  const requiredTexts = [...asked, ...others];

  /** Whether it is a problem that the language has no text of its own for this key. */
  function countsAsMissing(required: RequiredText, { tag }: LanguageTexts): boolean {
    const [key = ''] = required.keys;
    const chain = languageChain(tag);
    if (required.namespace === 'validation' && asked.some((own) => own.origin === 'bundled' && own.keys[0] === key)) {
      return !chain.own.some((parent) => parent in BUNDLED);
    }
    // English needs no label, because the field's name is shown instead. But if the default language has a label,
    // English users would see that label, so English then needs its own.
    if (required.origin === 'convention' && chain.language === 'en') return reference.formsOf(required).length > 0;
    return (
      all.some((other) => other.formsOf(required).length > 0) ||
      (required.origin === 'reference' && LOOKS_LIKE_A_KEY.test(key))
    );
  }

  function problemsOf(required: RequiredText, language: LanguageTexts): KeyProblem[] {
    const [key = ''] = required.keys;
    if (required.origin === 'pattern') return patternProblems(key, language);
    const forms = language.formsOf(required);
    if (forms.length === 0) return countsAsMissing(required, language) ? [{ problem: 'missingKey', key }] : [];
    // If the application supplies the parameters, their names are taken from the first language that has the text.
    const model = all.find((other) => other.formsOf(required).length > 0)?.formsOf(required) ?? [];
    const params = required.params ?? model.flatMap(({ template }) => placeholdersOf(template));
    const given = required.namespace === 'validation' ? [...COMMON_PLACEHOLDERS, ...params] : params;
    return [
      ...pluralProblems(
        required.keys,
        forms.map(({ form }) => form),
        language.tag,
      ),
      ...forms.flatMap((text) =>
        unfilled(text, given).map((placeholder): KeyProblem => ({
          problem: 'unknownPlaceholder',
          key: text.form,
          placeholder,
        })),
      ),
    ];
  }

  return languages.flatMap((language) =>
    requiredTexts.flatMap((required) =>
      problemsOf(required, language).map((problem) => ({
        language: language.tag,
        namespace: required.namespace,
        ...problem,
      })),
    ),
  );
}

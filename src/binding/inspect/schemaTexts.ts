// What a translator has to write for a schema. `extractCatalog` lists these texts, and a strict check asks for them.
import { languageChain } from '../../locale/languageChain.js';
import { BUNDLED, bundledMessage } from '../../messages/bundled.js';
import { bundledKeys, withoutPlural } from '../../messages/catalogKeys.js';
import type { Namespace } from '../../messages/catalogs.js';
import { areCodes, CatalogWording, labelKeys } from '../../messages/CatalogWording.js';
import { objectsOf, type Plans } from '../../rules/compile/compilePlans.js';
import type { Field } from '../../rules/model/plan.js';
import { constraintsOf, LOOKS_LIKE_A_KEY } from './requiredTexts.js';

export interface SchemaText {
  readonly namespace: Namespace;
  /** The keys that the text may have, the most specific first. A catalog needs only one of them. */
  readonly keys: readonly [string, ...string[]];
  /**
   * - `label`: the label of a field or of an enum's value.
   * - `message`: the message of the application's rule or format.
   * - `key`: a directive names its key.
   * - `literal`: a directive holds the text itself, which is also the key of its translations.
   * - `pattern`: `patternKey` names it.
   */
  readonly kind: 'label' | 'message' | 'key' | 'literal' | 'pattern';
  /** The text to translate if no catalog has one. It is empty if the schema has only a key. */
  readonly source: string;
}

/** Texts of one language and namespace, by dotted key. */
export type Texts = ReadonlyMap<string, string>;

const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Lists the keys under which a text is present. Only a message can have plural forms. */
export function presentForms(texts: Texts, namespace: Namespace, key: string): string[] {
  const forms = namespace === 'validation' ? PLURAL_FORMS.map((form) => `${key}_${form}`) : [];
  return [key, ...forms].filter((form) => texts.has(form));
}

/** The bundled messages of a language, or none. A regional file such as `pt-PT` overrides its parent's. */
export function bundledTexts(language: string): Texts {
  const tags = languageChain(language).own.toReversed();
  return new Map(tags.flatMap((tag) => Object.entries(BUNDLED[tag] ?? {})));
}

/** The text that a directive's argument refers to. */
function referredTo(namespace: Namespace, text: string | undefined): SchemaText[] {
  if (!text) return [];
  const isKey = LOOKS_LIKE_A_KEY.test(text);
  return [{ namespace, keys: [text], kind: isKey ? 'key' : 'literal', source: isKey ? '' : text }];
}

function labelsOf(field: Field, names: CatalogWording): SchemaText[] {
  const { label, hint, placeholder, group } = field.model;
  const { name = '', values = [] } = field.leaf ?? {};
  const named = (keys: SchemaText['keys'], source: string): SchemaText => ({
    namespace: 'labels',
    keys,
    kind: 'label',
    source,
  });
  return [
    ...(label === undefined ? [named(labelKeys(field), names.label(field))] : []),
    ...[label, hint, placeholder, group].flatMap((text) => referredTo('labels', text)),
    // Codes such as `EUR` are the same in every language.
    ...(areCodes(values) ? [] : values).map((value) => named([`${name}.${value}`], names.enumLabel(name, value))),
  ];
}

function messagesOf(plans: Plans): SchemaText[] {
  const worded = (key: string, general: string): SchemaText => ({
    namespace: 'validation',
    keys: [key],
    kind: 'message',
    source: bundledMessage('en', general) ?? '',
  });
  const bundled = bundledKeys();
  return constraintsOf(plans)
    .flatMap(({ message, invalidMessage, requiredMessage, rule, format, patternKey }): SchemaText[] => [
      ...[message, invalidMessage, requiredMessage].flatMap((text) => referredTo('validation', text)),
      ...(rule && message === undefined ? [worded(rule, 'invalidValue')] : []),
      ...(format && message === undefined ? [worded(`format_${format}`, 'format')] : []),
      ...(patternKey ? [{ namespace: 'validation', keys: [patternKey], kind: 'pattern', source: '' } as const] : []),
    ])
    .filter(({ keys, kind }) => kind === 'pattern' || !bundled.has(withoutPlural(keys[0])));
}

/** Lists each text of the schema once. The bundled messages are not among them. */
export function schemaTexts(plans: Plans): SchemaText[] {
  const names = new CatalogWording('en', [], 'en');
  // The members of an operator type show their holder's label, and only a gateway sends `_entities`.
  const objects = objectsOf(plans).filter(
    ({ name }) => !plans.operatorCopies.has(name) && !name.endsWith('._entities'),
  );
  const labels = objects.flatMap(({ fields }) => fields.flatMap((field) => labelsOf(field, names)));
  const byKey = new Map([...labels, ...messagesOf(plans)].map((text) => [`${text.namespace}:${text.keys[0]}`, text]));
  return [...byKey.values()];
}

import { BUNDLED } from '../../messages/bundled.js';
import { bundledKeys, withoutPlural } from '../../messages/catalogKeys.js';
import type { Namespace } from '../../messages/catalogs.js';
import { labelKeys } from '../../messages/CatalogWording.js';
import { placeholdersOf } from '../../messages/wording.js';
import { objectsOf, type Plans } from '../../rules/compile/compilePlans.js';
import type { Constraint } from '../../rules/model/model.js';

/**
 * A problem that `checkTranslations` has found in a catalog.
 *
 * @example
 * ```ts
 * const problem: TranslationProblem = { language: 'fr', namespace: 'labels', key: 'Order.price', problem: 'missingKey' };
 * ```
 */
export interface TranslationProblem {
  /** The tag of the language that has the problem. */
  readonly language: string;
  readonly problem:
    'missingKey' | 'missingPlural' | 'unknownPlaceholder' | 'invalidPattern' | 'unreadableCatalog' | 'misplacedKey';
  readonly namespace: Namespace;
  /**
   * The text's key. A missing plural form has its suffix (`tooMany_few`), and a problem of a whole catalog has `""`.
   */
  readonly key: string;
  /** For `unknownPlaceholder`, the placeholder that nothing fills. */
  readonly placeholder?: string;
  /** For `unreadableCatalog` and `misplacedKey`, a description of what is wrong and how to fix it. */
  readonly cause?: string;
}

/** A text that the library will look up in the application's catalogs. */
export interface RequiredText {
  readonly namespace: Namespace;
  /** The keys that the text may have. A catalog needs only one of them. */
  readonly keys: readonly string[];
  /**
   * Where the key comes from.
   *
   * - `bundled`: it is the key of a bundled message.
   * - `reference`: a directive's argument names it. That argument may also be literal text.
   * - `convention`: it is a label's key, derived from the field's name. Without a text, the name is shown.
   * - `pattern`: `patternKey` names it.
   * - `application`: only the application's code and catalogs know it.
   */
  readonly origin: 'bundled' | 'reference' | 'convention' | 'pattern' | 'application';
  /** The placeholders that the text can use beside the common ones, if the library knows them. */
  readonly params?: readonly string[];
}

/** `emailTaken` and `Order.price` are keys even if no catalog has them. `Price` and `Too short` are literal text. */
export const LOOKS_LIKE_A_KEY = /^(?:[a-z][\w-]*|[\w-]+(?:\.[\w-]+)+)$/;

/** The parameters that a bundled message receives although its English text does not show them. */
const FURTHER_PARAMS: Readonly<Record<string, readonly string[]>> = {
  requiredIf: ['equals', 'choice'],
  requiredIf_choice: ['equals'],
  pattern: ['patternKey'],
  currencyDigits: ['currency'],
  skippedTime: ['first', 'second'],
  unknownTimeZone_name: ['zone'],
};

/** Lists every constraint of the schema, whether it is on an input object or on a field. */
export function constraintsOf(plans: Plans): Constraint[] {
  const objects = objectsOf(plans);
  const fields = objects.flatMap((object) => object.fields.map(({ model }) => model));
  return [...objects, ...fields].flatMap((own) => own.constraints);
}

/** Lists the bundled messages, and every message, pattern and label that the schema refers to. */
export function requiredTextsOf(plans: Plans): RequiredText[] {
  const english = Object.entries(BUNDLED.en ?? {});
  const paramsOf = (key: string): string[] => [
    key.split('_')[0] ?? key,
    ...(FURTHER_PARAMS[key] ?? []),
    ...english.flatMap(([name, text]) => (withoutPlural(name) === key ? placeholdersOf(text) : [])),
  ];
  const requiredTexts = [...bundledKeys()].map((key): RequiredText => ({
    namespace: 'validation',
    keys: [key],
    origin: 'bundled',
    params: paramsOf(key),
  }));
  const refusalParams = english.flatMap(([, text]) => placeholdersOf(text));
  function refer(namespace: Namespace, key: string | undefined, params?: readonly string[]): void {
    if (key !== undefined) requiredTexts.push({ namespace, keys: [key], origin: 'reference', params });
  }

  for (const constraint of constraintsOf(plans)) {
    const { message, invalidMessage, requiredMessage, patternKey, rule } = constraint;
    const params = Object.keys(constraint).flatMap((name) => [name, ...(FURTHER_PARAMS[name] ?? [])]);
    refer('validation', message, rule === undefined ? params : undefined);
    refer('validation', invalidMessage, refusalParams);
    refer('validation', requiredMessage, params);
    if (patternKey !== undefined)
      requiredTexts.push({ namespace: 'validation', keys: [patternKey], origin: 'pattern' });
  }
  for (const field of objectsOf(plans).flatMap((object) => object.fields)) {
    const { label, hint, placeholder, group } = field.model;
    for (const key of [label, hint, placeholder, group]) refer('labels', key, []);
    if (label === undefined)
      requiredTexts.push({ namespace: 'labels', keys: labelKeys(field), origin: 'convention', params: [] });
  }
  return requiredTexts;
}

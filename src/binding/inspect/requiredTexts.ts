import { BUNDLED } from '../../messages/bundled.js';
import { bundledKeys, withoutPlural } from '../../messages/catalogKeys.js';
import type { Namespace } from '../../messages/catalogs.js';
import { labelKeys } from '../../messages/CatalogWording.js';
import { placeholdersOf } from '../../messages/wording.js';
import { objectsOf, type Plans } from '../../rules/compile/compilePlans.js';
import type { Constraint } from '../../rules/model/model.js';

export interface TranslationProblem {
  readonly language: string;
  readonly problem:
    'missingKey' | 'missingPlural' | 'unknownPlaceholder' | 'invalidPattern' | 'unreadableCatalog' | 'misplacedKey';
  readonly namespace: Namespace;
  /** For a missing plural form, with its suffix: `tooMany_few`. Empty for a catalog as a whole. */
  readonly key: string;
  readonly placeholder?: string;
  /** For an unreadable catalog or a misplaced key: what is wrong, and how to mend it. */
  readonly cause?: string;
}

/** A text that the schema asks the catalogs for. */
export interface RequiredText {
  readonly namespace: Namespace;
  /** Any one of these will do. */
  readonly keys: readonly string[];
  /** A `convention` is a label that the field's name can stand in for. A `reference` may be literal text. */
  readonly origin: 'bundled' | 'reference' | 'convention' | 'pattern' | 'application';
  /** The placeholders that it is given beside the common ones, if the library knows them. */
  readonly params?: readonly string[];
}

/** What a message is given beside its code and the placeholders of its English text. */
const FURTHER_PARAMS: Readonly<Record<string, readonly string[]>> = {
  requiredIf: ['equals', 'choice'],
  requiredIf_choice: ['equals'],
  pattern: ['patternKey'],
  currencyDigits: ['currency'],
  skippedTime: ['first', 'second'],
  unknownTimeZone_name: ['zone'],
};

/** Every constraint of the schema, on an object or on a field. */
export function constraintsOf(plans: Plans): Constraint[] {
  const objects = objectsOf(plans);
  const fields = objects.flatMap((object) => object.fields.map(({ model }) => model));
  return [...objects, ...fields].flatMap((own) => own.constraints);
}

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

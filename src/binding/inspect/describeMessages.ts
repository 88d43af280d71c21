import { SHAPE_CODES, VARIANTS } from '../../messages/advice.js';
import { BUNDLED } from '../../messages/bundled.js';
import { bundledKeys, textsOf } from '../../messages/catalogKeys.js';
import type { CatalogWording } from '../../messages/CatalogWording.js';
import { PATTERN_CODES, STRAY_CHARACTERS } from '../../messages/strayCharacters.js';
import { messageId, placeholdersOf } from '../../messages/wording.js';
import type { InputObject, RuleOverrides } from '../../rules/model/plan.js';
import { RULES } from '../../rules/table/index.js';

/**
 * Collects every message template that a form for these objects can need, each chosen as the server would choose it.
 */
export function describeMessages(
  objects: readonly InputObject[],
  wording: CatalogWording,
  overrides: RuleOverrides | undefined,
): Record<string, string> {
  const messages = new Map<string, string>();
  function add(keys: readonly string[], count?: number): void {
    const id = messageId(keys[0] ?? '', count);
    const template = messages.get(id) ?? wording.template(keys, count);
    if (template !== undefined) messages.set(id, template);
  }

  const fields = objects.flatMap((object) => object.fields);
  for (const target of [...objects, ...fields]) {
    const { presence, list, value, sibling, enclosing, invalidMessage, requiredMessage } =
      overrides?.get(target) ?? target.rules;
    for (const { code, keys = [code], count, message } of [presence, list, value, sibling, enclosing].flat()) {
      add(message === undefined ? keys : [message], count);
      if (SHAPE_CODES.has(code)) add(VARIANTS.example(keys));
      for (const kind of PATTERN_CODES.has(code) && message === undefined ? STRAY_CHARACTERS : []) {
        add(VARIANTS.stray(keys, kind));
        add(VARIANTS.stray(VARIANTS.example(keys), kind));
      }
      // A page that was built with an earlier release of `/form` looks this message up under its plain key.
      if (code === 'requiredIf') add([code]);
    }
    for (const message of [invalidMessage, requiredMessage]) if (message !== undefined) add([message]);
  }

  // Any value can be missing or fail to parse, so the messages of all refusals are included. An application's scalar
  // can refuse with any code, so a form with such a scalar gets all of the application's messages too.
  const refusals = [...bundledKeys()].filter((key) => key === 'required' || !((key.split('_')[0] ?? key) in RULES));
  const hasOwnScalar = fields.some(({ leaf }) => leaf?.kind === 'custom');
  const own = hasOwnScalar ? textsOf(wording.instances, wording.tiers.flat(), 'validation').keys() : [];
  // This comes before the plain keys, which would add the bundled variant even if the application has its own text.
  add(VARIANTS.phone(['missingCountry']));
  add(['unknownCurrency_missing', 'unknownCurrency']);
  for (const key of [...refusals, ...own]) add([key]);
  add(VARIANTS.whole(['numberSeparator']));
  for (const code of ['invalidTime', 'vagueTime', 'incompleteDateTime']) add(VARIANTS.digits([code]));
  const offersTwo = (key: string): boolean =>
    [BUNDLED.en?.[key], messages.get(key)].some((text = '') => placeholdersOf(text).includes('second'));
  for (const key of [...messages.keys()].filter(offersTwo)) {
    add(VARIANTS.single([key]));
    add(VARIANTS.neither([key]));
  }
  return Object.fromEntries(messages);
}

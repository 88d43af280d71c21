import { isBlank } from '../../text/characters.js';
import { cleanText } from '../../text/cleanText.js';
import type { TextCleaning, TextOptions } from './model.js';
import type { Field, ParseSettings } from './plan.js';

/** Whether these options ask for any change to a text. */
export function cleansText({ normalize, trim, blankAsNull, remove, case: letterCase }: TextCleaning = {}): boolean {
  return Boolean(normalize || trim || blankAsNull || remove || letterCase);
}

/** The options that hold below a field, which are the outer ones with the field's own applied. */
export function inheritedText(own: TextOptions, outer: TextOptions = {}): TextOptions | undefined {
  const { normalize = outer.normalize, trim = outer.trim, blankAsNull = outer.blankAsNull } = own;
  return normalize || trim || blankAsNull ? { normalize, trim, blankAsNull } : undefined;
}

/**
 * How a field's text is cleaned, or `undefined` if it is left as it was sent. Only a `String` inherits its cleaning. An
 * `ID` does not, because a guard outside the resolver has authorized it as it was sent.
 */
export function cleaningOf({ leaf, model, hasOwnCleaning }: Field, { text }: ParseSettings): TextCleaning | undefined {
  if (text === undefined || leaf?.kind !== 'string') return hasOwnCleaning ? model.localized : undefined;
  const cleaning = Object.assign({}, text, model.localized);
  return cleansText(cleaning) ? cleaning : undefined;
}

/** A value as the rules and the resolver get it. Only text is changed, and blank text may become null. */
export function cleaned(value: unknown, field: Field, parseSettings: ParseSettings): unknown {
  const cleaning = typeof value === 'string' && cleaningOf(field, parseSettings);
  if (!cleaning) return value;
  const text = cleanText(value, cleaning);
  return cleaning.blankAsNull && isBlank(text) ? null : text;
}

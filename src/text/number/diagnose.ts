import { refuse, type Refusal } from '../reading.js';
import { isBlank } from '../characters.js';
import { isCurrency } from './currencies.js';
import { everydaySymbols } from './everydaySymbols.js';
import type { Field } from './field.js';
import { foldText } from './foldText.js';
import type { NumberCode } from './numberCode.js';
import { unitKey } from './units.js';

const HIDDEN = /[\u202d\u202e]|\p{Nd}[., ]?\p{Cf}+[., ]?\p{Nd}|[^\P{Cc}\s]/u;
const NOT_FINITE = /^[-+]?(?:nan|inf|infinity)$|∞|^#(?:div\/0!|num!|value!|n\/a)$/;
const HEXADECIMAL = /^[-+]?(?:0x|&h)[\da-f]+$/;
const FRACTION = /[¼-¾⅐-⅟↉⁄∕]|\p{Nd} ?\/ ?\p{Nd}/u;
/** A bound or an estimate; or a second number after a dash, a word such as "to", or a break. */
const RANGE = /[<>≤≥≈±~〜]|\p{Nd}(?:[^\p{Nd}\p{L}]{0,4}(?:[-;\s…]|\.\.)[^\p{Nd}\p{L}]{0,4}| \p{L}{1,5} )\p{Nd}/u;
const DOUBLED_MARK = /[.,'’\u066b\u066c](?:[ .,'’\u066b\u066c]|$)|^[.,'’]| [ .,]/;
const DIGITS_AND_MARKS = /^[-+\p{Nd} .,'’\u066b\u066c]+$/u;
const BROKEN_EXPONENT = /\p{Nd}e[-+]*[\p{Nd}.,]*$/u;
/** A dollar sign with its country, any other currency sign, or a word. `k$` and `m$` are multiples. */
const WORD = /(?!(?:k|m)\$)[a-z]{1,3}\$|\$[a-z]{1,3}|(?!¢)\p{Sc}|[\p{L}\p{M}¢]+/gu;

let currencyWords: ReadonlySet<string> | undefined;

/** Names the cause for a text that is not one number with signs and units around it. It never finds a value. */
export function diagnose(original: string, field: Field): Refusal<NumberCode> {
  if (isBlank(original)) return refuse('required');
  if (HIDDEN.test(original)) return refuse('numberHiddenCharacter');
  const text = foldText(original).trim();
  if (NOT_FINITE.test(text)) return refuse('notFiniteNumber');
  if (HEXADECIMAL.test(text)) return refuse('hexadecimalNumber');
  if (FRACTION.test(text)) return refuse('numberFraction');
  if (!field.percent && text.includes('%')) return refuse('unexpectedPercent');
  if (BROKEN_EXPONENT.test(text) && field.currency === undefined) return refuse('numberExponent');

  const words = (text.match(WORD) ?? []).filter((word) => !field.units()?.keys.has(word));
  if (words.some(namesCurrency)) {
    return field.currency === undefined
      ? refuse('unexpectedCurrency')
      : refuse('wrongCurrency', { currency: field.currency });
  }
  const onlyMarks = DIGITS_AND_MARKS.test(text) && /\p{Nd}/u.test(text) && DOUBLED_MARK.test(text);
  if (onlyMarks && !/\p{Nd} ?-/u.test(text)) return wrongSeparator(field);
  if (RANGE.test(text)) return refuse('numberRange');
  return refuse(words.length > 0 ? 'numberWord' : 'invalidNumber');
}

export function wrongSeparator({ conventions: { decimal } }: Field): Refusal<NumberCode> {
  return refuse('numberSeparator', { decimal });
}

function namesCurrency(word: string): boolean {
  currencyWords ??= new Set(everydaySymbols().map((symbol) => unitKey(foldText(symbol))));
  // One Latin letter is more likely a multiple or a unit of measure.
  if (/^[a-z¢]$/.test(word)) return false;
  return /\p{Sc}/u.test(word) || currencyWords.has(word) || isCurrency(word.toUpperCase());
}

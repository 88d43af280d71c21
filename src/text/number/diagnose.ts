import { refuse, type Refusal } from '../reading.js';
import { isBlank } from '../characters.js';
import { isAlsoMultiplier } from './affixes.js';
import { currencyCode } from './currencies.js';
import { everydaySymbols } from './everydaySymbols.js';
import type { Field } from './field.js';
import { foldText } from './foldText.js';
import type { NumberCode } from './numberCode.js';
import { unitKey } from './units.js';

const HIDDEN = /[\u202d\u202e]|\p{Nd}[., ]?\p{Cf}+[., ]?\p{Nd}|[^\P{Cc}\s]/u;
/** What is left once the harmless invisible characters are dropped, such as a soft hyphen. */
const INVISIBLE = /\p{Cf}/u;
/** As programming languages and spreadsheets print them. */
const NOT_FINITE = /\b(?:q?nan|inf|infinity)\b|∞|#(?:div\/0!|num!|value!|n\/a|ind)/;
const HEXADECIMAL = /^[-+]?(?:0x|&h)[\da-f]+$/;
const FRACTION = /[¼-¾⅐-⅟↉⁄∕]|\p{Nd} ?\/ ?\p{Nd}/u;
/** A bound or an estimate; or a second number after a dash, a word such as "to", or a break. */
const RANGE = /[<>≤≥≈±~〜]|\p{Nd}(?:[^\p{Nd}\p{L}]{0,4}(?:[-;\s…]|\.\.)[^\p{Nd}\p{L}]{0,4}| \p{L}{1,5} )\p{Nd}/u;
const DOUBLED_MARK = /[.,'’\u066b\u066c](?:[ .,'’\u066b\u066c]|$)|^[.,'’]| [ .,]/;
const DIGITS_AND_MARKS = /^[-+\p{Nd} .,'’\u066b\u066c]+$/u;
/** Two spaces, which folding makes one; or a mark that is no separator here: `1_000`, `1·5`, `12:50`, `12=50`. */
const ODD_SEPARATOR = /\p{Nd}(?:\p{Zs}{2,}\p{Nd}{3}|[_·・˙:=、]\p{Nd})/u;
/** The currency in place of the decimal mark, where that is not read: `12$50`, `7€4`. */
const UNIT_BEFORE_CENTS = /\p{Nd} ?([^\p{Nd} ]{1,8}) ?\p{Nd}{1,2}(?!\p{Nd})/u;
const BROKEN_EXPONENT = /\p{Nd}e[-+]*[\p{Nd}.,]*$|\p{Nd} ?e ?[-+]?\p{Nd}|\p{Nd}(?:\^|-?[²³¹⁰⁴-⁹])/u;
/** A dollar, pound or yen sign with its country, any other currency sign, or a word. `k$` and `m£` are multiples. */
const WORD = /(?![km][$£¥])[a-z]{1,3}[$£¥]|[$£][a-z]{1,3}|\$ [a-z]{2}\b|(?!¢)\p{Sc}|[\p{L}¢][\p{L}\p{M}]*/gu;
/** Codes and symbols that beside a number are more often a plain word, a unit of measure or a multiple. */
const NOT_MONEY = /^(?:[a-z¢т]|all|cup|top|try|mn|[$£] ?(?:k|mn?|bn?))$/;
/** In lower case these are lengths. `KM` and `Ft` are money. */
const LENGTHS = ['km', 'ft'];
/** What may be one symbol with inner dots, such as `د.إ.` */
const DOTTED = /\p{L}(?:\.\p{L})+/u;

let currencyWords: ReadonlySet<string> | undefined;

/** Names the cause for a text that is not one number with signs and units around it. It never finds a value. */
export function diagnose(original: string, field: Field): Refusal<NumberCode> {
  if (isBlank(original)) return refuse('required');
  if (HIDDEN.test(original)) return refuse('numberHiddenCharacter');
  const text = foldText(original).trim();
  if (INVISIBLE.test(text)) return refuse('numberHiddenCharacter');
  if (NOT_FINITE.test(text)) return refuse('notFiniteNumber');
  if (HEXADECIMAL.test(text)) return refuse('hexadecimalNumber');
  if (FRACTION.test(text)) return refuse('numberFraction');
  if (!field.percent && text.includes('%')) return refuse('unexpectedPercent');
  if (BROKEN_EXPONENT.test(text) && field.currency === undefined) return refuse('numberExponent');

  const isUnit = (word: string): boolean => field.units()?.keys.has(unitKey(word)) ?? false;
  if (field.currency !== undefined && isUnit(UNIT_BEFORE_CENTS.exec(text)?.[1] ?? '')) return wrongSeparator(field);
  const isMultiple = (word: string): boolean => isAlsoMultiplier(word) && !text.startsWith(word);
  const words = [...new Set(text.match(WORD))].filter((word) => !isUnit(word) || isMultiple(word));
  const dotted = unitKey(DOTTED.exec(text)?.[0] ?? '');
  const suspects = dotted === '' || isUnit(dotted) ? words : [...words, dotted];
  if (suspects.some((word) => namesCurrency(word, original))) {
    return field.currency === undefined
      ? refuse('unexpectedCurrency')
      : refuse('wrongCurrency', { currency: field.currency });
  }
  const onlyMarks = DIGITS_AND_MARKS.test(text) && /\p{Nd}/u.test(text) && DOUBLED_MARK.test(text);
  if (onlyMarks && !/\p{Nd} ?-/u.test(text)) return wrongSeparator(field);
  if (words.length === 0 && ODD_SEPARATOR.test(original)) return wrongSeparator(field);
  if (RANGE.test(text)) return refuse('numberRange');
  return refuse(words.length > 0 ? 'numberWord' : 'invalidNumber');
}

export function wrongSeparator({ conventions }: Field): Refusal<NumberCode> {
  return refuse('numberSeparator', { decimal: conventions.writtenDecimal });
}

function namesCurrency(word: string, original: string): boolean {
  const code = currencyCode(word);
  if (code !== undefined && original.includes(code)) return true;
  if (NOT_MONEY.test(word) || (LENGTHS.includes(word) && original.includes(word))) return false;
  currencyWords ??= new Set(everydaySymbols().map((symbol) => unitKey(foldText(symbol))));
  return /\p{Sc}/u.test(word) || currencyWords.has(word) || code !== undefined;
}

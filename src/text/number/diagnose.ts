// Finds out why a text is not a number, so that the message can name the cause. The patterns are tried from the most
// specific to the most general.
import { refuse, type Refusal } from '../reading.js';
import { isBlank } from '../characters.js';
import { isAlsoMultiplier } from './affixes.js';
import { currencyCode } from './currencies.js';
import { everydaySymbols } from './everydaySymbols.js';
import type { NumberField } from './numberField.js';
import { foldText } from './foldText.js';
import type { NumberCode } from './numberCode.js';
import { unitKey } from './units.js';

/** Matches a direction override, an invisible character between digits, or a control character. */
const HIDDEN = /[\u202d\u202e]|\p{Nd}[., ]?\p{Cf}+[., ]?\p{Nd}|[^\P{Cc}\s]/u;
/** Matches the invisible characters that `foldText` does not drop as harmless, such as a soft hyphen. */
const INVISIBLE = /\p{Cf}/u;
/** Matches values that are not finite, as programming languages and spreadsheets print them. */
const NOT_FINITE = /\b(?:q?nan|inf|infinity)\b|∞|#(?:div\/0!|num!|value!|n\/a|ind)/;
const HEXADECIMAL = /^[-+]?(?:0x|&h)[\da-f]+$/;
const FRACTION = /[¼-¾⅐-⅟↉⁄∕]|\p{Nd} ?\/ ?\p{Nd}/u;
/** Matches a bound, an estimate, or a second number that follows a dash, a break or a word such as "to". */
const RANGE = /[<>≤≥≈±~〜]|\p{Nd}(?:[^\p{Nd}\p{L}]{0,4}(?:[-;\s…]|\.\.)[^\p{Nd}\p{L}]{0,4}| \p{L}{1,5} )\p{Nd}/u;
/**
 * Match a time or a duration: `1:30`, `1h30`, `2 hours 15`, `1時間30分`, `1.30 pm`. These must not get the advice to use the
 * decimal mark or to leave out the unit, because one hour and thirty minutes would then be stored as 1.3.
 */
const TIMES = [
  /(?<![\p{Nd}:])\p{Nd}{1,4} ?[:∶] ?\p{Nd}{2}(?!\p{Nd})/u,
  /\p{Nd} ?(?:[huч]|hrs?|hours?|std|stunden?|uhr|uur|heures?|horas?|ore|godz|saat|jam|час|часа|часов|giờ|時間?|小[时時]|[点點]|시간?|min|mins|minutes?|分|분)\.? ?\p{Nd}/u,
  /\p{Nd} ?(?:[ap]\.?m|uhr|o['’]clock)(?!\p{L})/u,
];
/** Matches a ratio or a scale, such as `16:9` and `1:25000`. */
const RATIO = /\p{Nd} ?[:∶] ?\p{Nd}/u;
/** Matches feet with inches and degrees with minutes, which are no decimals either: `5'11"`, `5 ft 11`, `12°30`. */
const MIXED_UNITS =
  /\p{Nd} ?(?:[°º′]|ft|feet|foot|lbs?|st|stone)\.? ?\p{Nd}|\p{Nd}['’] ?\p{Nd}{1,2} ?["”″'’](?!\p{Nd})/u;
/** Matches a space that groups digits, as in `1 200`, and so does not start a second number. */
const GROUPING_SPACE = /(?<=\p{Nd}) (?=\p{Nd}{3}(?!\p{Nd}))/gu;
const DOUBLED_MARK = /[.,'’\u066b\u066c](?:[ .,'’\u066b\u066c]|$)|^[.,'’]| [ .,]/;
const DIGITS_AND_MARKS = /^[-+\p{Nd} .,'’\u066b\u066c]+$/u;
/**
 * Matches two spaces before a group, which folding would hide, or a character that is no mark here: `1_000`, `1·5`,
 * `12:50`, `12=50`.
 */
const ODD_SEPARATOR = /\p{Nd}(?:\p{Zs}{2,}\p{Nd}{3}|[_·・˙:=、]\p{Nd})/u;
/** Matches a currency in place of the decimal mark, in the forms that we do not accept: `12$50`, `7€4`. */
const UNIT_BEFORE_CENTS = /\p{Nd} ?([^\p{Nd} ]{1,8}) ?\p{Nd}{1,2}(?!\p{Nd})/u;
const BROKEN_EXPONENT = /\p{Nd}e[-+]*[\p{Nd}.,]*$|\p{Nd} ?e ?[-+]?\p{Nd}|\p{Nd}(?:\^|-?[²³¹⁰⁴-⁹])/u;
/**
 * Matches a dollar, pound or yen sign with its country, any other currency sign, or a word. In `k$` and `m£` the letter
 * is a multiple and not a country.
 */
const WORD = /(?![km][$£¥])[a-z]{1,3}[$£¥]|[$£][a-z]{1,3}|\$ [a-z]{2}\b|(?!¢)\p{Sc}|[\p{L}¢][\p{L}\p{M}]*/gu;
/** Matches currency codes and symbols that, beside a number, are more often a word, a measure or a multiple. */
const NOT_MONEY = /^(?:[a-z¢т]|all|cup|top|try|mn|[$£] ?(?:k|mn?|bn?))$/;
/** In lower case these are lengths. `KM` and `Ft` are money. */
const LENGTHS = ['km', 'ft'];
/** Matches letters with dots between them, which may be a single symbol such as `د.إ.` */
const DOTTED = /\p{L}(?:\.\p{L})+/u;
/**
 * The names of hundredths of the larger currencies. An amount in these counts as another currency, because the advice
 * for other words is to leave them out, which would make 75 cents into 75 dollars.
 */
const SUBUNITS = (
  'p pence penny cent cents ct cts centime centimes centavo centavos céntimo céntimos centesimi rappen öre øre ' +
  'gr groszy коп копеек копейки копійок kuruş paisa paise पैसे sen fils فلس هللة kobo 分 角 毛 セント'
).split(' ');

let currencyWords: ReadonlySet<string> | undefined;

/** Returns the refusal for a text that is not one number with signs and units around it. It never finds a value. */
export function diagnose(original: string, field: NumberField): Refusal<NumberCode> {
  if (isBlank(original)) return refuse('required');
  if (HIDDEN.test(original)) return refuse('numberHiddenCharacter');
  const text = foldText(original).trim();
  if (INVISIBLE.test(text)) return refuse('numberHiddenCharacter');
  if (NOT_FINITE.test(text)) return refuse('notFiniteNumber');
  if (HEXADECIMAL.test(text)) return refuse('hexadecimalNumber');
  if (FRACTION.test(text)) return refuse('numberFraction');
  if (!field.percent && text.includes('%')) return refuse('unexpectedPercent');
  if (BROKEN_EXPONENT.test(text) && field.currency === undefined) return refuse('numberExponent');
  // In money, a colon or an apostrophe does stand for the decimal mark, as in the Swedish `12:50 kr`.
  const notDecimal = field.currency === undefined ? nonDecimalCause(text) : undefined;
  if (notDecimal !== undefined) return refuse(notDecimal);

  const isUnit = (word: string): boolean => field.units()?.keys.has(unitKey(word)) ?? false;
  if (field.currency !== undefined && isUnit(UNIT_BEFORE_CENTS.exec(text)?.[1] ?? '')) return refuseSeparator(field);
  const isMultiple = (word: string): boolean => isAlsoMultiplier(word) && !text.startsWith(word);
  const words = [...new Set(text.match(WORD))].filter((word) => !isUnit(word) || isMultiple(word));
  const dotted = unitKey(DOTTED.exec(text)?.[0] ?? '');
  const suspects = dotted === '' || isUnit(dotted) ? words : [...words, dotted];
  const isSubunit = (word: string): boolean => field.currency !== undefined && SUBUNITS.includes(word);
  if (suspects.some((word) => isSubunit(word) || namesCurrency(word, original))) {
    return field.currency === undefined
      ? refuse('unexpectedCurrency')
      : refuse('wrongCurrency', { currency: field.currency });
  }
  const onlyMarks = DIGITS_AND_MARKS.test(text) && /\p{Nd}/u.test(text) && DOUBLED_MARK.test(text);
  if (onlyMarks && !/\p{Nd} ?-/u.test(text)) return refuseSeparator(field);
  if (words.length === 0 && ODD_SEPARATOR.test(original)) return refuseSeparator(field);
  if (RANGE.test(text.replace(GROUPING_SPACE, ''))) return refuse('numberRange');
  return refuse(words.length > 0 ? 'numberWord' : 'invalidNumber');
}

/** Returns the cause for two numbers that are not a whole part and its decimals, such as hours and minutes. */
function nonDecimalCause(text: string): NumberCode | undefined {
  if (TIMES.some((pattern) => pattern.test(text))) return 'numberTime';
  if (RATIO.test(text)) return 'numberFraction';
  return MIXED_UNITS.test(text) ? 'invalidNumber' : undefined;
}

/** Refuses a text for a misplaced mark, and tells the user which mark is the decimal one. */
export function refuseSeparator({ conventions }: NumberField): Refusal<NumberCode> {
  return refuse('numberSeparator', { decimal: conventions.writtenDecimal });
}

/** Whether a folded word names any currency. The original text is needed for its case: `CUP` is money, `cup` is not. */
function namesCurrency(word: string, original: string): boolean {
  const code = currencyCode(word);
  if (code !== undefined && original.includes(code)) return true;
  if (NOT_MONEY.test(word) || (LENGTHS.includes(word) && original.includes(word))) return false;
  currencyWords ??= new Set(everydaySymbols().map((symbol) => unitKey(foldText(symbol))));
  return /\p{Sc}/u.test(word) || currencyWords.has(word) || code !== undefined;
}

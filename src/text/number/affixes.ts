// Parses the text before and after a number's digits. It may hold signs, units (symbols or words for the currency or
// for percent), a mark that touches the digits, and the dashes with which people close an amount of money.
import { boundedCache } from '../../basics/boundedCache.js';
import type { Notation } from './numberField.js';
import { foldText } from './foldText.js';
import { ALWAYS_DECIMAL, APOSTROPHE, DOT, markOf, SPACE, type Mark } from './marks.js';
import { unitKey, type Units } from './units.js';

/** The parsed text before a number's first digit, or after its last. */
export interface Affix {
  /** Its dashes (each as `-`), plus signs and parentheses, in the order of the text. */
  readonly signs: string;
  /** The `unitKey` of each of its units. */
  readonly units: readonly string[];
  /** A mark that touches the digits, as in `.5` and `5.`. */
  readonly mark: Mark | undefined;
  /**
   * The special form that the affix has, if any:
   *
   * - `noCents` has a dash in place of the cents, as in `12,-`.
   * - `noUnits` has a dash that may be a minus or stand for a zero, as in the Swiss `-.50`.
   * - `looseDot` has a dot that may be the decimal mark or belong to the symbol, as in `RM.50`.
   * - `looseDash` has a dash that may be a minus or stand for no cents, as in `12 Fr.-`.
   */
  readonly form: 'plain' | 'noCents' | 'noUnits' | 'looseDot' | 'looseDash';
  /** The two digits after the symbol in `7€40`. */
  readonly cents: string | undefined;
}

/** Each function returns `undefined` if the text holds anything that is not allowed on its side of a number. */
export interface AffixReader {
  readonly prefix: (text: string) => Affix | undefined;
  readonly suffix: (text: string) => Affix | undefined;
}

export const NO_AFFIX: Affix = { signs: '', units: [], mark: undefined, form: 'plain', cents: undefined };

/** The size of the cache of parsed affixes. A field sees the same few signs and symbols again and again. */
const AFFIXES_KEPT = 16;
/** A currency may go by several names at once, as in `$12 USD` and `$12 pesos M.N.` */
export const MOST_UNITS = 3;
/** This limit bounds the search for units. It is longer than any currency's name together with its signs. */
const LONGEST_AFFIX = 80;
/** Matches a dash in place of the cents: `12,-` and `12.--`, the Dutch `12,=`, and the Swedish `12:-`. */
const NO_CENTS = /^ ?[.,:\u066b] ?(?:-{1,3}|={1,2})/;
/** Matches a no-cents dash that follows the symbol: `12 CHF.-`, `100 Kč,-`. */
const LATE_NO_CENTS = /[.,:] ?-{1,3}$/;
/**
 * Matches a stroke that closes an amount, with or without cents. South Asia and East Africa use `/-` or `/=`, and
 * Colombia and Russia use `=`.
 */
const CLOSING_STROKE = /^ ?\/ ?(?:-{1,3}|={1,2})|^={1,2}/;
/**
 * Matches the star with which a shop points to a footnote, before or after the symbol: `19,99 €*`, `19,99* €`. A star
 * is kept, and so refused, if it follows a bare mark (`12.**` hides digits) or if a digit or a sign comes after it.
 */
const FOOTNOTE_STAR = /(?<!^[.,]|[*＊∗※])[*＊∗※]{1,3}(?=[\p{L}\p{M}\p{Sc}\p{Cf}\s]*$|\s?\p{L}{1,8}\.\s*$)/u;
const CENTS_AFTER_UNIT = /^(\D+)(\d\d)\s*$/;
/** Matches the triangles that mark a loss, and the long-vowel bar that Japanese keyboards give for the minus key. */
const JAPANESE_MINUS = /[▲△ーｰ](?=[ ¥]*$)|^[▲△]/g;
const FINAL_BAR = /[ーｰ]$/;
/** After a number, these currency symbols more often mean thousands, millions, billions or cents. */
const ALSO_MULTIPLIERS = new Set(['k', 'm', 'b', 't', 'c', '¢', 'т', 'w']);
/** Matches the symbols that people follow with a dot, as they would an abbreviation. */
const TAKES_DOT = /[\p{L}\p{M}₹]$/u;
/**
 * Matches two letters of one word, between which a unit cannot end. Han characters are exempt, because Chinese puts no
 * space between two units: `100元人民币`.
 */
const INSIDE_WORD = /^(?!\p{sc=Han}{2})[\p{L}\p{M}]{2}/u;

export function isAlsoMultiplier(unit: string): boolean {
  return ALSO_MULTIPLIERS.has(unit);
}

/** Returns the cached parsers for the prefixes and suffixes of one notation. */
export function affixReader(notation: Notation): AffixReader {
  const cached = (read: typeof readPrefix): AffixReader['prefix'] => {
    const known = boundedCache<Affix | undefined>(AFFIXES_KEPT);
    const create = (text: string): Affix | undefined => read(text, notation);
    return (text) => known(text, create);
  };
  return { prefix: cached(readPrefix), suffix: cached(readSuffix) };
}

function readPrefix(text: string, notation: Notation): Affix | undefined {
  let rest = foldText(text).trimStart();
  if (notation.conventions.triangleMinus) rest = rest.replace(JAPANESE_MINUS, '-');
  const mark = edgeMark(rest.charCodeAt(rest.length - 1));
  if (mark === undefined) return readSignsAndUnits(rest, notation, false);

  const before = rest.slice(0, -1);
  const affix = readSignsAndUnits(before, notation, false);
  if (affix === undefined) return undefined;
  const unit = affix.units.at(-1);
  if (unit !== undefined && rest.endsWith('.') && before.endsWith(unit.slice(-1))) {
    if (notation.units()?.dotted.has(unit)) return affix;
    if (takesDot(unit, notation)) return { ...affix, form: 'looseDot' };
  }
  return { ...affix, mark, form: notation.conventions.dashForNoUnits && before.endsWith('-') ? 'noUnits' : 'plain' };
}

function readSuffix(original: string, notation: Notation): Affix | undefined {
  const text = notation.currency === undefined ? original : original.replace(FOOTNOTE_STAR, '');
  const [, symbol, cents] = CENTS_AFTER_UNIT.exec(text) ?? [];
  if (symbol !== undefined && cents !== undefined) return withCents(foldText(symbol), cents, notation);
  let rest = foldText(text).trimEnd();
  if (notation.conventions.triangleMinus) rest = rest.replace(FINAL_BAR, '-');
  if (notation.currency !== undefined) {
    const noCents = NO_CENTS.exec(rest);
    const closing = noCents ?? CLOSING_STROKE.exec(rest);
    if (closing !== null) {
      const affix = readSignsAndUnits(rest.slice(closing[0].length), notation, true);
      if (noCents !== null) return affix && { ...affix, mark: ALWAYS_DECIMAL, form: 'noCents' };
      // A further dash is refused, because it is more likely part of the stroke than a minus.
      return affix?.signs.includes('-') ? undefined : affix;
    }
    const late = LATE_NO_CENTS.exec(rest);
    if (late !== null)
      return withLateDash(readSignsAndUnits(rest.slice(0, late.index), notation, true), late[0], notation);
  }
  const mark = edgeMark(rest.charCodeAt(0));
  if (mark === undefined) return readSignsAndUnits(rest, notation, true);
  const affix = readSignsAndUnits(rest.slice(1), notation, true);
  return affix && { ...affix, mark };
}

/**
 * Parses a suffix in which the currency takes the place of the decimal mark. `7€40` is accepted everywhere, and `12 zł
 * 50` where the locale puts the symbol after the number.
 */
function withCents(symbol: string, cents: string, notation: Notation): Affix | undefined {
  const affix = notation.conventions.cents === 'two' ? readSignsAndUnits(symbol, notation, true) : undefined;
  // A lone letter between numbers may be anything, and `5 $10` may be a quantity and a price.
  if (affix?.units.length !== 1 || affix.signs !== '' || /^ ?[a-z] ?$/.test(symbol)) return undefined;
  const isCustomary = /^(?:€ ?| € )$/.test(symbol) || notation.units()?.trailing;
  return isCustomary ? { ...affix, mark: ALWAYS_DECIMAL, cents } : undefined;
}

/**
 * Adds a dash that follows the unit. If the unit ends in a dot of its own (`12 Fr.-`), the dash may also be a minus.
 */
function withLateDash(affix: Affix | undefined, closing: string, notation: Notation): Affix | undefined {
  const unit = affix?.units.at(-1);
  if (affix === undefined || unit === undefined) return undefined;
  const mayBeMinus = /^\. ?-$/.test(closing) && notation.units()?.dotted.has(unit);
  return mayBeMinus
    ? { ...affix, signs: affix.signs + '-', form: 'looseDash' }
    : { ...affix, mark: ALWAYS_DECIMAL, form: 'noCents' };
}

/**
 * Whether a dot after this unit may belong to it. Where a dot cannot be the decimal mark, people put one after any
 * symbol, as in the Italian `€. 1.250,00`.
 */
function takesDot(unit: string, { currency, conventions }: Notation): boolean {
  return TAKES_DOT.test(unit) || (currency !== undefined && conventions.roles[DOT] === 'group');
}

/** Returns the mark for a character next to the digits, if it could be a decimal mark. */
function edgeMark(code: number): Mark | undefined {
  const mark = markOf(code);
  return mark === SPACE || mark === APOSTROPHE ? undefined : mark;
}

/** Parses folded text that holds only signs, units and spaces. `after` says that it follows the digits. */
function readSignsAndUnits(text: string, notation: Notation, after: boolean): Affix | undefined {
  if (text.length > LONGEST_AFFIX) return undefined;
  const units: string[] = [];
  let signs = '';
  for (let at = 0; at < text.length;) {
    const character = text.charAt(at);
    if (' -+()'.includes(character)) {
      signs += character.trim();
      at++;
      continue;
    }
    const known = units.length < MOST_UNITS ? notation.units() : undefined;
    const end = known && unitEnd(text, at, known);
    if (known === undefined || end === undefined) return undefined;
    const unit = unitKey(text.slice(at, end));
    if (after && isAlsoMultiplier(unit) && !(known.trailing && text[at - 1] === ' ')) return undefined;
    units.push(unit);
    at = text[end] === '.' && (known.dotted.has(unit) || takesDot(unit, notation)) ? end + 1 : end;
    // Forms and receipts print `Rs: 500`. The dash of `Rs:- 500` is punctuation too, and must not pass for a minus.
    if (!after && text[at] === ':' && TAKES_DOT.test(unit) && !text.includes('-', at)) at++;
  }
  return { ...NO_AFFIX, signs, units };
}

/** Returns the end of the longest unit that begins at `start`, or `undefined` if none does. */
function unitEnd(text: string, start: number, { keys }: Units): number | undefined {
  if (text[start] === '.') return undefined;
  for (let end = text.length; end > start; end--) {
    if ('. '.includes(text.charAt(end - 1)) || INSIDE_WORD.test(text.slice(end - 1, end + 1))) continue;
    if (keys.has(unitKey(text.slice(start, end)))) return end;
  }
  return undefined;
}

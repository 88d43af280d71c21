// Lists the interpretations of a text. A word can have several meanings, as the Spanish "mar" is both Tuesday and
// March. An interpretation chooses one meaning for each word, such that the choices fit together.
import type { Calendar, CountedEra } from './calendars.js';
import { APOSTROPHE, BRACKET, numberToken, SPACE, type DateToken, type DateUnit } from './scan.js';

export interface Month {
  readonly kind: 'month';
  readonly number: number;
  readonly calendar: Calendar;
  /** Whether the name is an English one in another language's text. */
  readonly isEnglishFallback?: boolean;
  /** Whether the month was guessed from its first two letters, which may as well be some other word. */
  readonly isPrefixGuess?: boolean;
}

export interface Era {
  readonly kind: 'era';
  readonly calendar: Calendar;
  readonly counted?: CountedEra | undefined;
}

export type DateWordMeaning =
  | Month
  | Era
  | { readonly kind: 'weekday'; readonly number: number }
  /**
   * A unit names the field of the number before it ("2025 года"), and a label that of the number after it ("año 2025").
   */
  | { readonly kind: 'unit' | 'label'; readonly unit: DateUnit }
  /**
   * A filler adds nothing, an opener is a filler that may only come first, and `firstDay` is a word for the number 1.
   */
  | { readonly kind: 'filler' | 'opener' | 'firstDay' };

/** A word that the vocabulary knows, with everything that it can mean. */
export interface KnownWord {
  readonly meanings: readonly DateWordMeaning[];
  readonly gap: number;
}

/** This bit is added to the gap of a number that follows a word. The lower bits are defined in scan.ts. */
export const AFTER_WORD = 256;
/** This bit is added to the gap of a number that follows an article or a preposition. */
export const AFTER_FILLER = 512;

/**
 * A text with one meaning chosen for each word. `monthAt` and `eraAt` count the numbers before the month and the era.
 */
export type Interpretation = Readonly<Omit<PartialInterpretation, 'numbers' | 'last'>> & {
  readonly numbers: readonly DateToken[];
};

/** An interpretation while it is being built from left to right. */
interface PartialInterpretation {
  numbers: DateToken[];
  month: Month | undefined;
  monthAt: number;
  /** Whether the month's name is also the name of a weekday. */
  monthMayBeWeekday: boolean;
  weekday: number | undefined;
  era: Era | undefined;
  eraAt: number;
  /** Whether a number follows the era with no other word between them. */
  eraLeadsNumber: boolean;
  last: DateWordMeaning | 'number' | undefined;
}

/**
 * Real dates have only a few interpretations. This limit stops a run of words with two meanings from doubling the work
 * with each word.
 */
const MOST_INTERPRETATIONS = 16;

/** Returns the interpretation of a text that has these numbers and no words. */
export function interpretationOf(numbers: DateToken[]): PartialInterpretation {
  return {
    numbers,
    month: undefined,
    monthAt: -1,
    monthMayBeWeekday: false,
    weekday: undefined,
    era: undefined,
    eraAt: -1,
    eraLeadsNumber: false,
    last: undefined,
  };
}

/**
 * Returns every consistent choice of meanings. The Spanish "mar 4 mar 2025" has a weekday and a month, in either order.
 */
export function interpretationsOf(items: readonly (DateToken | KnownWord)[]): readonly Interpretation[] {
  let partials = [interpretationOf([])];
  for (const item of items) {
    if (!('meanings' in item)) {
      for (const partial of partials) addNumber(partial, item);
      continue;
    }
    const next: PartialInterpretation[] = [];
    for (const partial of partials) {
      for (const meaning of item.meanings) {
        // Copying is most of the cost, and a word with one meaning needs none.
        const branch = item.meanings.length === 1 ? partial : { ...partial, numbers: [...partial.numbers] };
        if (!addMeaning(branch, meaning, item)) continue;
        branch.last = meaning.kind === 'firstDay' ? { kind: 'unit', unit: 'day' } : meaning;
        next.push(branch);
      }
    }
    if (next.length > MOST_INTERPRETATIONS) return [];
    partials = next;
  }
  return partials;
}

function addNumber(partial: PartialInterpretation, { value, digits, gap, unit }: DateToken): void {
  const word = partial.last === 'number' ? undefined : partial.last;
  if (word) gap |= AFTER_WORD;
  if (word?.kind === 'era') partial.eraLeadsNumber = true;
  if (word?.kind === 'filler') {
    gap |= AFTER_FILLER;
    // An apostrophe that touches an article belongs to it (l'11 marzo), and does not shorten a year.
    if (!(gap & SPACE)) gap &= ~APOSTROPHE;
  }
  partial.numbers.push(numberToken(value, digits, gap, word?.kind === 'label' ? word.unit : unit));
  partial.last = 'number';
}

/** Adds a word's meaning to an interpretation. Returns `false` if the meaning does not fit what came before. */
function addMeaning(partial: PartialInterpretation, meaning: DateWordMeaning, term: KnownWord): boolean {
  const at = partial.numbers.length;
  switch (meaning.kind) {
    case 'filler':
    case 'label':
      return true;
    case 'opener':
      return at === 0 && !partial.month;
    case 'firstDay':
      addNumber(partial, numberToken(1, 1, term.gap, 'day'));
      return true;
    case 'month':
      // A second month is allowed only as a synonym of the first, as the Arabic press writes it: "4 مارس/آذار".
      if (partial.month) return partial.last === partial.month && isSynonym(partial.month, meaning);
      partial.month = meaning;
      partial.monthAt = at;
      partial.monthMayBeWeekday = mayBeWeekday(term);
      return true;
    case 'era':
      if (partial.era) return false;
      partial.era = meaning;
      partial.eraAt = at;
      return true;
    case 'weekday':
      // In "4th" and "3月" the ending belongs to the number, though it also spells Thursday or Monday.
      if (at < 3 && partial.last === 'number' && term.gap === 0 && term.meanings.some(({ kind }) => kind === 'unit'))
        return false;
      // The same weekday may be named twice, because some languages use two words for it: Mongolian "мягмар гараг".
      partial.weekday ??= meaning.number;
      return partial.weekday === meaning.number;
    case 'unit':
      return addUnit(partial, meaning.unit, term);
  }
}

/** Marks the last number as a year, a month or a day. Returns `false` if the word cannot belong to that number. */
function addUnit({ numbers, last }: PartialInterpretation, unit: DateUnit, term: KnownWord): boolean {
  const number = numbers.pop();
  const lastKind = typeof last === 'object' ? last.kind : last;
  if (number === undefined || lastKind === 'month' || lastKind === 'weekday' || term.gap & BRACKET) return false;
  // 日 after a number is "day", but set apart it is Sunday, and must then be checked.
  if (mayBeWeekday(term) && (last !== 'number' || term.gap & ~SPACE || number.digits > 2)) return false;
  // Only a year word may follow another unit, because a year can be an ordinal too: "25-го года".
  if (number.unit !== undefined && unit !== 'year') return false;
  numbers.push(numberToken(number.value, number.digits, number.gap, unit));
  return true;
}

function isSynonym(first: Month, second: Month): boolean {
  return first.number === second.number && first.calendar === second.calendar;
}

function mayBeWeekday({ meanings }: KnownWord): boolean {
  return meanings.some(({ kind }) => kind === 'weekday');
}

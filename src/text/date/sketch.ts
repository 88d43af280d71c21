import type { Calendar, CountedEra } from './calendars.js';
import { APOSTROPHE, BRACKET, numberToken, SPACE, type Token, type Unit } from './scan.js';

export interface Month {
  readonly kind: 'month';
  readonly number: number;
  readonly calendar: Calendar;
  /** Taken from English, in another language's text. */
  readonly borrowed?: boolean;
  /** Guessed from two letters, which may as well be some other word. */
  readonly faint?: boolean;
}

export interface Era {
  readonly kind: 'era';
  readonly calendar: Calendar;
  readonly counted?: CountedEra | undefined;
}

export type Meaning =
  | Month
  | Era
  | { readonly kind: 'weekday'; readonly number: number }
  /** A unit names the field of the number before it, and a label that of the number after it. */
  | { readonly kind: 'unit' | 'label'; readonly unit: Unit }
  | { readonly kind: 'filler' | 'opener' | 'firstDay' };

/** A known word, with all that it can mean. */
export interface Term {
  readonly meanings: readonly Meaning[];
  readonly gap: number;
}

/** Marks a number that follows a word, in addition to the bits of `scan`. */
export const AFTER_WORD = 256;
/** Marks a number that follows an article or preposition. */
export const AFTER_FILLER = 512;

/** A text with one meaning chosen for each word. Positions count the numbers that come before. */
export type Sketch = Readonly<Omit<Draft, 'numbers' | 'last'>> & { readonly numbers: readonly Token[] };

interface Draft {
  numbers: Token[];
  month: Month | undefined;
  monthAt: number;
  /** The month's name is also a weekday's. */
  monthMayBeWeekday: boolean;
  weekday: number | undefined;
  era: Era | undefined;
  eraAt: number;
  /** No other word stands between the era and the next number. */
  eraLeadsNumber: boolean;
  last: Meaning | 'number' | undefined;
}

/** Real dates have a few. The limit stops a run of words with two meanings from doubling the work each time. */
const MOST_SKETCHES = 16;

/** The sketch of a text that has only these numbers. */
export function sketchOf(numbers: Token[]): Draft {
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

/** Every consistent choice of meanings: es "mar 4 mar 2025" has a weekday and a month, in either order. */
export function sketchesOf(items: readonly (Token | Term)[]): readonly Sketch[] {
  let drafts = [sketchOf([])];
  for (const item of items) {
    if (!('meanings' in item)) {
      for (const draft of drafts) addNumber(draft, item);
      continue;
    }
    const next: Draft[] = [];
    for (const draft of drafts) {
      for (const meaning of item.meanings) {
        // Copying is most of the cost, and a word with one meaning needs none.
        const branch = item.meanings.length === 1 ? draft : { ...draft, numbers: [...draft.numbers] };
        if (!addMeaning(branch, meaning, item)) continue;
        branch.last = meaning.kind === 'firstDay' ? { kind: 'unit', unit: 'day' } : meaning;
        next.push(branch);
      }
    }
    if (next.length > MOST_SKETCHES) return [];
    drafts = next;
  }
  return drafts;
}

function addNumber(draft: Draft, { value, digits, gap, unit }: Token): void {
  const word = draft.last === 'number' ? undefined : draft.last;
  if (word) gap |= AFTER_WORD;
  if (word?.kind === 'era') draft.eraLeadsNumber = true;
  if (word?.kind === 'filler') {
    gap |= AFTER_FILLER;
    // An apostrophe that touches an article belongs to it (l'11 marzo), and does not shorten a year.
    if (!(gap & SPACE)) gap &= ~APOSTROPHE;
  }
  draft.numbers.push(numberToken(value, digits, gap, word?.kind === 'label' ? word.unit : unit));
  draft.last = 'number';
}

/** `false` if the meaning does not fit what came before. */
function addMeaning(draft: Draft, meaning: Meaning, term: Term): boolean {
  const at = draft.numbers.length;
  switch (meaning.kind) {
    case 'filler':
    case 'label':
      return true;
    case 'opener':
      return at === 0 && !draft.month;
    case 'firstDay':
      addNumber(draft, numberToken(1, 1, term.gap, 'day'));
      return true;
    case 'month':
      // The Arabic press gives a month both its names: "4 مارس/آذار".
      if (draft.month) return draft.last === draft.month && isSynonym(draft.month, meaning);
      draft.month = meaning;
      draft.monthAt = at;
      draft.monthMayBeWeekday = mayBeWeekday(term);
      return true;
    case 'era':
      if (draft.era) return false;
      draft.era = meaning;
      draft.eraAt = at;
      return true;
    case 'weekday':
      // In "4th" and "3月" the ending belongs to the number, though it also spells Thursday or Monday.
      if (at < 3 && draft.last === 'number' && term.gap === 0 && term.meanings.some(({ kind }) => kind === 'unit'))
        return false;
      // Some languages wrap the name in words that also name it: Mongolian "мягмар гараг".
      draft.weekday ??= meaning.number;
      return draft.weekday === meaning.number;
    case 'unit':
      return addUnit(draft, meaning.unit, term);
  }
}

function addUnit({ numbers, last }: Draft, unit: Unit, term: Term): boolean {
  const number = numbers.pop();
  const lastKind = typeof last === 'object' ? last.kind : last;
  if (number === undefined || lastKind === 'month' || lastKind === 'weekday' || term.gap & BRACKET) return false;
  // 日 after a number is "day", but set apart it is Sunday, and must then be checked.
  if (mayBeWeekday(term) && (last !== 'number' || term.gap & ~SPACE || number.digits > 2)) return false;
  // A year can be an ordinal too: "25-го года".
  if (number.unit !== undefined && unit !== 'year') return false;
  numbers.push(numberToken(number.value, number.digits, number.gap, unit));
  return true;
}

function isSynonym(first: Month, second: Month): boolean {
  return first.number === second.number && first.calendar === second.calendar;
}

function mayBeWeekday({ meanings }: Term): boolean {
  return meanings.some(({ kind }) => kind === 'weekday');
}

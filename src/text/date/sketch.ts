import type { Calendar, CountedEra } from './calendars.js';
import { APOSTROPHE, BRACKET, SPACE, type Token, type Unit } from './scan.js';

export interface Month {
  readonly kind: 'month';
  readonly number: number;
  readonly calendar: Calendar;
  /** Taken from English, in another language's text. */
  readonly borrowed?: boolean;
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
  | { readonly kind: 'unit'; readonly unit: Unit }
  | { readonly kind: 'filler' };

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
export interface Sketch {
  readonly numbers: readonly Token[];
  readonly month?: Month;
  readonly monthAt?: number;
  /** The month's name is also a weekday's. */
  readonly monthMayBeWeekday?: boolean;
  readonly weekday?: number;
  readonly era?: Era;
  readonly eraAt?: number;
}

/** Real dates have a few. The limit stops a run of words with two meanings from doubling the work each time. */
const MOST_SKETCHES = 16;

/** Every consistent choice of meanings: es "mar 4 mar 2025" has a weekday and a month, in either order. */
export function sketchesOf(items: readonly (Token | Term)[]): readonly Sketch[] {
  let drafts: Draft[] = [{ sketch: { numbers: [] }, last: undefined }];
  for (const item of items) {
    const next: Draft[] = [];
    for (const { sketch, last } of drafts) {
      if (!('meanings' in item)) {
        next.push({ sketch: withNumber(sketch, item, last), last: 'number' });
        continue;
      }
      for (const meaning of item.meanings) {
        const extended = withMeaning(sketch, meaning, item, last);
        if (extended) next.push({ sketch: extended, last: meaning.kind });
      }
    }
    if (next.length > MOST_SKETCHES) return [];
    drafts = next;
  }
  return drafts.map((draft) => draft.sketch);
}

interface Draft {
  readonly sketch: Sketch;
  readonly last: Meaning['kind'] | 'number' | undefined;
}

function withNumber(sketch: Sketch, number: Token, last: Draft['last']): Sketch {
  let { gap } = number;
  if (last !== undefined && last !== 'number') gap |= AFTER_WORD;
  if (last === 'filler') gap |= AFTER_FILLER;
  // An apostrophe that touches an article belongs to it (l'11 marzo), and does not shorten a year.
  if (last === 'filler' && !(gap & SPACE)) gap &= ~APOSTROPHE;
  return { ...sketch, numbers: [...sketch.numbers, { ...number, gap }] };
}

function withMeaning(sketch: Sketch, meaning: Meaning, term: Term, last: Draft['last']): Sketch | undefined {
  const at = sketch.numbers.length;
  const mayBeWeekday = term.meanings.some(({ kind }) => kind === 'weekday');
  switch (meaning.kind) {
    case 'filler':
      return sketch;
    case 'month':
      return sketch.month ? undefined : { ...sketch, month: meaning, monthAt: at, monthMayBeWeekday: mayBeWeekday };
    case 'era':
      return sketch.era ? undefined : { ...sketch, era: meaning, eraAt: at };
    case 'weekday':
      // Some languages wrap the name in words that also name it: Mongolian "мягмар гараг".
      return (sketch.weekday ?? meaning.number) === meaning.number ? { ...sketch, weekday: meaning.number } : undefined;
    case 'unit': {
      const number = sketch.numbers.at(-1);
      if (number === undefined || last === 'month' || last === 'weekday' || term.gap & BRACKET) return undefined;
      // 日 after a number is "day", but set apart it is Sunday, and must then be checked.
      if (mayBeWeekday && (last !== 'number' || term.gap & ~SPACE || number.digits > 2)) return undefined;
      // A year can be an ordinal too: "25-го года".
      if (number.unit !== undefined && meaning.unit !== 'year') return undefined;
      return { ...sketch, numbers: [...sketch.numbers.slice(0, -1), { ...number, unit: meaning.unit }] };
    }
  }
}

import type { Conventions } from '../conventions.js';
import type { Meaning } from '../sketch.js';
import { MONTH_ENDINGS } from './smallWords.js';
import { fold, spellingOf, type Spelling } from './spelling.js';
import { universalWords, wordsOf, type Word } from './wordsOf.js';

export interface Vocabulary {
  /** The meanings of a whole name. */
  readonly known: (spelling: Spelling) => readonly Meaning[];
  /** The same, or else those of a name that was cut short or inflected. */
  readonly likely: (spelling: Spelling) => readonly Meaning[];
  /** Whether some name begins with this folded text. */
  readonly begins: (folded: string) => boolean;
}

type Index = Map<string, Meaning[]>;

const NONE: readonly Meaning[] = [];
/** A weekday is checked against the date, so a shorter start is safe. */
const SHORTEST_START = { month: 3, weekday: 2 };

const vocabularies = new WeakMap<Conventions, Vocabulary>();
let universal: Index | undefined;

/** Built when a locale first meets a word, because that takes some hundred calls of `Intl`. */
export function vocabularyOf(conventions: Conventions): Vocabulary {
  let vocabulary = vocabularies.get(conventions);
  if (vocabulary === undefined) {
    vocabulary = build(conventions);
    vocabularies.set(conventions, vocabulary);
  }
  return vocabulary;
}

function build(conventions: Conventions): Vocabulary {
  const lastResort = (universal ??= indexOf(universalWords(), 'exact'));
  const tiers = wordsOf(conventions);
  const exact: Index = new Map();
  for (const tier of tiers) {
    for (const [key, meanings] of indexOf(tier, 'exact')) exact.set(key, preferring(exact.get(key), meanings));
  }
  const folded = indexOf(tiers.flat(), 'folded');
  const starts: Index = new Map();
  for (const [key, meanings] of folded) {
    for (let length = 1; length <= key.length; length++) {
      const named = meanings.filter(
        ({ kind }) => (kind === 'month' || kind === 'weekday') && length >= SHORTEST_START[kind],
      );
      add(starts, key.slice(0, length), named);
    }
  }
  const endings = MONTH_ENDINGS[conventions.language]?.split(' ').map(fold) ?? [];

  function local(spelling: Spelling): readonly Meaning[] {
    return preferring(exact.get(spelling.exact), withOneMonth(folded.get(spelling.folded)));
  }

  function guessed(word: string): readonly Meaning[] {
    if (starts.has(word)) return withOneMonth(starts.get(word));
    const stems = endings.filter((ending) => word.endsWith(ending)).map((ending) => word.slice(0, -ending.length));
    return withOneMonth(
      distinct(stems.flatMap((stem) => starts.get(stem) ?? []).filter(({ kind }) => kind === 'month')),
    );
  }

  return {
    begins: (start) => starts.has(start),
    known: (spelling) => preferring(local(spelling), lastResort.get(spelling.exact)),
    likely: (spelling) => {
      const meanings = local(spelling);
      const borrowed = lastResort.get(spelling.exact) ?? NONE;
      // A guess does not outrank English: "Mar" in Finnish text may be March or marraskuu, and both are offered.
      return meanings.length > 0
        ? preferring(meanings, borrowed)
        : distinct([...guessed(spelling.folded), ...borrowed]);
    },
  };
}

function indexOf(words: readonly Word[], form: keyof Spelling): Index {
  const index: Index = new Map();
  for (const [phrase, meaning] of words) {
    const key = spellingOf(phrase)[form];
    if (key !== '') add(index, key, [meaning]);
  }
  return index;
}

function add(index: Index, key: string, meanings: readonly Meaning[]): void {
  index.set(key, distinct([...(index.get(key) ?? []), ...meanings]));
}

function distinct(meanings: readonly Meaning[]): Meaning[] {
  return meanings.filter((meaning, at) => meanings.findIndex((other) => isSame(meaning, other)) === at);
}

function isSame(first: Meaning, second: Meaning): boolean {
  const fields = (meaning: object): Record<string, unknown> => meaning as Record<string, unknown>;
  return ['kind', 'number', 'calendar', 'counted', 'unit'].every((key) => fields(first)[key] === fields(second)[key]);
}

/** The better meanings, and those of the others whose kind they lack. A word that marks a field is never ignored. */
function preferring(better: readonly Meaning[] = NONE, others: readonly Meaning[] = NONE): Meaning[] {
  const all = [...better, ...others.filter((other) => !better.some(({ kind }) => kind === other.kind))];
  return all.some(({ kind }) => kind === 'unit') ? all.filter(({ kind }) => kind !== 'filler') : all;
}

/** An inexact match counts only if one month results: without their marks, Thai January and March are one word. */
function withOneMonth(meanings: readonly Meaning[] = NONE): readonly Meaning[] {
  const months = meanings.filter(({ kind }) => kind === 'month');
  return months.length > 1 ? meanings.filter(({ kind }) => kind !== 'month') : meanings;
}

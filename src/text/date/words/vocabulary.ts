// Looks up what a word can mean in a date. These terms are used here:
//
// - A name is a known word or phrase with its meaning.
// - The exact spelling of a word ignores case. Its folded spelling also ignores accents (see spelling.ts).
// - A tier is a group of names. The names that the locale prints itself outrank those from other sources.
//
// A word is matched by its exact spelling first. Failing that, it is matched by its folded spelling, as the start of a
// name, or without a case ending. English names are accepted in every locale.
import { boundedCache } from '../../../basics/boundedCache.js';
import type { DateConventions } from '../conventions.js';
import type { DateWordMeaning } from '../interpretations.js';
import { ENDINGS } from './smallWords.js';
import { piecesOf, spellingOf, type Spelling } from './spelling.js';
import type { DateWord } from './intlWords.js';
import { universalWords, wordsOf } from './wordsOf.js';

export interface VocabularyEntry extends Spelling {
  /**
   * The word's meanings as a whole name. If it is none, these are the meanings of the names that it shortens or
   * inflects.
   */
  readonly meanings: readonly DateWordMeaning[];
}

export interface DateVocabulary {
  /** Looks up one word as it was written. */
  readonly lookUp: (word: string) => VocabularyEntry;
  /** Returns the meanings of a whole name, which may consist of several words. */
  readonly known: (spelling: Spelling) => readonly DateWordMeaning[];
  /** Whether some longer name begins with this folded text. */
  readonly continues: (folded: string) => boolean;
  /** Returns the longest exact name that a word begins with, not counting the whole word. */
  readonly leadingName: (word: string) => string | undefined;
  /** The length of the longest exact name. */
  readonly longest: number;
}

interface VocabularyName extends Spelling {
  readonly firstWord: Spelling;
  readonly meaning: DateWordMeaning;
}

type MeaningIndex = Map<string, DateWordMeaning[]>;

const NONE: readonly DateWordMeaning[] = [];
const REMEMBERED_WORDS = 128;
/**
 * Matches the scripts in which a month needs three letters. In the others a letter is a syllable, so two are enough.
 */
const ALPHABETIC = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thai}]/u;

const ROMAN_NUMERAL = /^[ivx]+$/;

const vocabularies = new WeakMap<DateConventions, DateVocabulary>();
let universal: MeaningIndex | undefined;

/** Returns a locale's vocabulary. It is built on first use, because that takes some hundred calls of `Intl`. */
export function vocabularyOf(conventions: DateConventions): DateVocabulary {
  let vocabulary = vocabularies.get(conventions);
  if (vocabulary === undefined) {
    vocabulary = build(conventions);
    vocabularies.set(conventions, vocabulary);
  }
  return vocabulary;
}

function build(conventions: DateConventions): DateVocabulary {
  const lastResort = (universal ??= indexOf(namesOf(universalWords()), 'exact'));
  const tiers = wordsOf(conventions).map(namesOf);
  const exact: MeaningIndex = new Map();
  for (const tier of tiers) {
    for (const [key, meanings] of indexOf(tier, 'exact')) exact.set(key, preferring(exact.get(key), meanings));
  }
  const folded = indexOf(tiers.flat(), 'folded');
  const starts = new Set<string>();
  for (const key of folded.keys()) for (let length = 1; length < key.length; length++) starts.add(key.slice(0, length));
  const named = tiers.flat().filter(({ meaning }) => meaning.kind === 'month' || meaning.kind === 'weekday');
  // The names are indexed by their first two letters. Otherwise each word that a client makes up would cost a search of
  // all names, which is more than the rest of parsing costs.
  const byStart = {
    exact: groupedBy(named, (name) => name.exact.slice(0, 2)),
    folded: groupedBy(named, (name) => name.folded.slice(0, 2)),
  };
  const endings = ENDINGS[conventions.language]?.split(' ').map((ending) => spellingOf(ending).folded) ?? [];

  /**
   * Returns the meanings of the names that begin with this text. Only the first word of a name can be cut short, so the
   * Occitan "des" is not the start of "de setembre".
   */
  function beginningWith(start: string, form: keyof Spelling): DateWordMeaning[] {
    // A weekday is checked against the date, so a shorter start is safe.
    const mayBeMonth = start.length >= (form === 'exact' && !ALPHABETIC.test(start) ? 2 : 3);
    return (byStart[form].get(start.slice(0, 2)) ?? [])
      .filter((name) => name[form] === start || (start.length >= 2 && name.firstWord[form].startsWith(start)))
      .filter((name) => name[form] === start || mayBeMonth || name.meaning.kind === 'weekday')
      .map(({ meaning }) => meaning);
  }

  /**
   * Returns the months that begin with a word of two letters. It is the last resort for a word with no other meaning.
   */
  function monthsByTwoLetters({ exact: word, folded: start }: Spelling): DateWordMeaning[] {
    if (word.length !== 2 || start.length !== 2 || ROMAN_NUMERAL.test(word)) return [];
    return (byStart.folded.get(start) ?? []).flatMap(({ firstWord, meaning }) =>
      meaning.kind === 'month' && firstWord.folded.startsWith(start) ? { ...meaning, isPrefixGuess: true } : [],
    );
  }

  /** Returns the meanings of a word that is no exact name, because it lacks accents, is cut short or is inflected. */
  function inexactMeanings(word: Spelling): readonly DateWordMeaning[] {
    // We collect the matches of both spellings, so that a conflict between them shows. Without its vowel sign, the
    // Nepali name of June is the start of January.
    const close = [...(folded.get(word.folded) ?? NONE), ...beginningWith(word.exact, 'exact')];
    if (folded.has(word.folded) || (close.length > 0 && word.exact !== word.folded)) return close;
    const cut = [...close, ...beginningWith(word.folded, 'folded')];
    if (cut.length > 0) return cut;
    const stems = endings.filter((end) => word.folded.endsWith(end)).map((end) => word.folded.slice(0, -end.length));
    return stems.flatMap((stem) => beginningWith(stem, 'folded'));
  }

  function known(spelling: Spelling): readonly DateWordMeaning[] {
    const own = exact.get(spelling.exact);
    // A word with accents that is an exact name keeps only those meanings. It is not also matched without its accents.
    const local =
      own && spelling.exact !== spelling.folded ? own : preferring(own, withOneMonth(folded.get(spelling.folded)));
    return preferring(local, lastResort.get(spelling.exact));
  }

  function entryFor(word: string): VocabularyEntry {
    const spelling = spellingOf(word);
    // A guess does not outrank English: "Mar" in Finnish text may be March or marraskuu, and both are offered.
    const meanings = exact.has(spelling.exact)
      ? known(spelling)
      : preferring(
          distinct([...withOneMonth(distinct(inexactMeanings(spelling))), ...(lastResort.get(spelling.exact) ?? NONE)]),
        );
    const found = meanings.length > 0 ? meanings : withOneMonth(distinct(monthsByTwoLetters(spelling)));
    return { exact: spelling.exact, folded: spelling.folded, meanings: found };
  }

  const entries = boundedCache<VocabularyEntry>(REMEMBERED_WORDS);
  const longestFirst = [...exact.keys(), ...lastResort.keys()].sort((first, second) => second.length - first.length);
  const byInitial = groupedBy(longestFirst, (name) => name.charAt(0));
  return {
    lookUp: (word) => entries(word, entryFor),
    known,
    continues: (start) => starts.has(start),
    leadingName: (word) => byInitial.get(word.charAt(0))?.find((name) => name !== word && word.startsWith(name)),
    longest: longestFirst[0]?.length ?? 0,
  };
}

function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

function namesOf(words: readonly DateWord[]): VocabularyName[] {
  return words.flatMap(([phrase, meaning]) => {
    const pieces = piecesOf(phrase);
    const [firstWord] = pieces;
    const joined = (form: keyof Spelling): string => pieces.map((piece) => piece[form]).join('');
    return firstWord ? { exact: joined('exact'), folded: joined('folded'), firstWord, meaning } : [];
  });
}

function indexOf(names: readonly VocabularyName[], form: keyof Spelling): MeaningIndex {
  const index: MeaningIndex = new Map();
  for (const name of names) {
    const meanings = index.get(name[form]);
    if (meanings === undefined) index.set(name[form], [name.meaning]);
    else if (!meanings.some((other) => isSame(name.meaning, other))) meanings.push(name.meaning);
  }
  index.delete('');
  return index;
}

function distinct(meanings: readonly DateWordMeaning[]): DateWordMeaning[] {
  return meanings.filter((meaning, at) => meanings.findIndex((other) => isSame(meaning, other)) === at);
}

const IDENTITY = ['kind', 'number', 'calendar', 'counted', 'unit'] as const;
type Identity = Partial<Record<(typeof IDENTITY)[number], unknown>>;

function isSame(first: Identity, second: Identity): boolean {
  return IDENTITY.every((key) => first[key] === second[key]);
}

/**
 * Merges two lists of meanings. One of the `others` is kept only if `better` has no meaning of its kind. A word that
 * can mark a field loses its meaning as a filler, so that it is never ignored.
 */
function preferring(
  better: readonly DateWordMeaning[] = NONE,
  others: readonly DateWordMeaning[] = NONE,
): DateWordMeaning[] {
  const all = [...better, ...others.filter((other) => !better.some(({ kind }) => kind === other.kind))];
  return all.some((meaning) => 'unit' in meaning) ? all.filter(({ kind }) => kind !== 'filler') : all;
}

/**
 * Drops the months from an inexact match if there are several. Without their marks, the Thai January and March are one
 * word.
 */
function withOneMonth(meanings: readonly DateWordMeaning[] = NONE): readonly DateWordMeaning[] {
  const months = meanings.filter(({ kind }) => kind === 'month');
  return months.length > 1 ? meanings.filter(({ kind }) => kind !== 'month') : meanings;
}

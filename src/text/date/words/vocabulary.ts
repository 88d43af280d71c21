import { boundedCache } from '../../../basics/boundedCache.js';
import type { Conventions } from '../conventions.js';
import type { Meaning } from '../sketch.js';
import { ENDINGS } from './smallWords.js';
import { piecesOf, spellingOf, type Spelling } from './spelling.js';
import type { Word } from './intlWords.js';
import { universalWords, wordsOf } from './wordsOf.js';

export interface Entry extends Spelling {
  /** Those of a whole name, or else of one that was cut short or inflected. */
  readonly meanings: readonly Meaning[];
}

export interface Vocabulary {
  /** One word as it was written. */
  readonly lookUp: (word: string) => Entry;
  /** The meanings of a whole name, which may be several words. */
  readonly known: (spelling: Spelling) => readonly Meaning[];
  /** Whether some longer name begins with this folded text. */
  readonly continues: (folded: string) => boolean;
  /** The longest exact name that a word begins with, short of the whole word. */
  readonly leadingName: (word: string) => string | undefined;
  /** The length of the longest exact name. */
  readonly longest: number;
}

interface Name extends Spelling {
  readonly firstWord: Spelling;
  readonly meaning: Meaning;
}

type Index = Map<string, Meaning[]>;

const NONE: readonly Meaning[] = [];
const REMEMBERED_WORDS = 128;
/** In other scripts a letter is a syllable, so two say as much as three. */
const ALPHABETIC = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thai}]/u;

const ROMAN_NUMERAL = /^[ivx]+$/;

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
  const lastResort = (universal ??= indexOf(namesOf(universalWords()), 'exact'));
  const tiers = wordsOf(conventions).map(namesOf);
  const exact: Index = new Map();
  for (const tier of tiers) {
    for (const [key, meanings] of indexOf(tier, 'exact')) exact.set(key, preferring(exact.get(key), meanings));
  }
  const folded = indexOf(tiers.flat(), 'folded');
  const starts = new Set<string>();
  for (const key of folded.keys()) for (let length = 1; length < key.length; length++) starts.add(key.slice(0, length));
  const named = tiers.flat().filter(({ meaning }) => meaning.kind === 'month' || meaning.kind === 'weekday');
  // A search among all names would cost more than the rest of reading, for each new word that a client makes up.
  const byStart = {
    exact: groupedBy(named, (name) => name.exact.slice(0, 2)),
    folded: groupedBy(named, (name) => name.folded.slice(0, 2)),
  };
  const endings = ENDINGS[conventions.language]?.split(' ').map((ending) => spellingOf(ending).folded) ?? [];

  /** Only a name's first word can be cut short: Occitan "des" is not the start of "de setembre". */
  function beginningWith(start: string, form: keyof Spelling): Meaning[] {
    // A weekday is checked against the date, so a shorter start is safe.
    const mayBeMonth = start.length >= (form === 'exact' && !ALPHABETIC.test(start) ? 2 : 3);
    return (byStart[form].get(start.slice(0, 2)) ?? [])
      .filter((name) => name[form] === start || (start.length >= 2 && name.firstWord[form].startsWith(start)))
      .filter((name) => name[form] === start || mayBeMonth || name.meaning.kind === 'weekday')
      .map(({ meaning }) => meaning);
  }

  /** The months that begin with a word of two letters, which has no other meaning. */
  function faintMonths({ exact: word, folded: start }: Spelling): Meaning[] {
    if (word.length !== 2 || start.length !== 2 || ROMAN_NUMERAL.test(word)) return [];
    return (byStart.folded.get(start) ?? []).flatMap(({ firstWord, meaning }) =>
      meaning.kind === 'month' && firstWord.folded.startsWith(start) ? { ...meaning, faint: true } : [],
    );
  }

  function guessed(word: Spelling): readonly Meaning[] {
    // Without its vowel sign Nepali June is the start of January, so both ways of matching must agree.
    const close = [...(folded.get(word.folded) ?? NONE), ...beginningWith(word.exact, 'exact')];
    if (folded.has(word.folded) || (close.length > 0 && word.exact !== word.folded)) return close;
    const cut = [...close, ...beginningWith(word.folded, 'folded')];
    if (cut.length > 0) return cut;
    const stems = endings.filter((end) => word.folded.endsWith(end)).map((end) => word.folded.slice(0, -end.length));
    return stems.flatMap((stem) => beginningWith(stem, 'folded'));
  }

  function known(spelling: Spelling): readonly Meaning[] {
    const own = exact.get(spelling.exact);
    // A word that is right as it stands, marks and all, is not another with its marks missing.
    const local =
      own && spelling.exact !== spelling.folded ? own : preferring(own, withOneMonth(folded.get(spelling.folded)));
    return preferring(local, lastResort.get(spelling.exact));
  }

  function entryFor(word: string): Entry {
    const spelling = spellingOf(word);
    // A guess does not outrank English: "Mar" in Finnish text may be March or marraskuu, and both are offered.
    const meanings = exact.has(spelling.exact)
      ? known(spelling)
      : preferring(
          distinct([...withOneMonth(distinct(guessed(spelling))), ...(lastResort.get(spelling.exact) ?? NONE)]),
        );
    const found = meanings.length > 0 ? meanings : withOneMonth(distinct(faintMonths(spelling)));
    return { exact: spelling.exact, folded: spelling.folded, meanings: found };
  }

  const entries = boundedCache<Entry>(REMEMBERED_WORDS);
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

function namesOf(words: readonly Word[]): Name[] {
  return words.flatMap(([phrase, meaning]) => {
    const pieces = piecesOf(phrase);
    const [firstWord] = pieces;
    const joined = (form: keyof Spelling): string => pieces.map((piece) => piece[form]).join('');
    return firstWord ? { exact: joined('exact'), folded: joined('folded'), firstWord, meaning } : [];
  });
}

function indexOf(names: readonly Name[], form: keyof Spelling): Index {
  const index: Index = new Map();
  for (const name of names) {
    const meanings = index.get(name[form]);
    if (meanings === undefined) index.set(name[form], [name.meaning]);
    else if (!meanings.some((other) => isSame(name.meaning, other))) meanings.push(name.meaning);
  }
  index.delete('');
  return index;
}

function distinct(meanings: readonly Meaning[]): Meaning[] {
  return meanings.filter((meaning, at) => meanings.findIndex((other) => isSame(meaning, other)) === at);
}

const IDENTITY = ['kind', 'number', 'calendar', 'counted', 'unit'] as const;
type Identity = Partial<Record<(typeof IDENTITY)[number], unknown>>;

function isSame(first: Identity, second: Identity): boolean {
  return IDENTITY.every((key) => first[key] === second[key]);
}

/** The better meanings, and those of the others whose kind they lack. A word that marks a field is never ignored. */
function preferring(better: readonly Meaning[] = NONE, others: readonly Meaning[] = NONE): Meaning[] {
  const all = [...better, ...others.filter((other) => !better.some(({ kind }) => kind === other.kind))];
  return all.some((meaning) => 'unit' in meaning) ? all.filter(({ kind }) => kind !== 'filler') : all;
}

/** An inexact match counts only if one month results: without their marks, Thai January and March are one word. */
function withOneMonth(meanings: readonly Meaning[] = NONE): readonly Meaning[] {
  const months = meanings.filter(({ kind }) => kind === 'month');
  return months.length > 1 ? meanings.filter(({ kind }) => kind !== 'month') : meanings;
}

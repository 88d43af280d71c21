import { boundedCache } from '../../../basics/boundedCache.js';
import { DIRECTION_MARKS, SPACES } from '../../characters.js';
import { spellingOf } from '../../date/words/spelling.js';

/**
 * A trie of words and phrases. Its keys are letters only, so case, accents, spaces and punctuation do not affect a
 * match.
 */
export interface Lexicon<Entry> {
  entry?: Entry;
  next?: Map<string, Lexicon<Entry>>;
}

export interface LexiconMatch<Entry> {
  readonly entry: Entry;
  readonly end: number;
}

interface LexiconLetter {
  /** The form in which the letter is compared. It is empty for an accent. */
  readonly key: string;
  /** Whether the letter's script puts no spaces between words, so that a word may begin or end at any letter. */
  readonly unspaced: boolean;
}

const LETTER = /(?![ʼʻ])[\p{L}\p{M}]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Hang}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Yi}]/u;
/**
 * The scripts in which a mark is an accent or a vowel that people leave out. In other scripts, marks tell words apart.
 */
const OPTIONAL_MARKS = /[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Arab}\p{sc=Hebr}\p{sc=Zinh}]/u;
/** The dot under an Indic letter, which people leave out, and which keyboards may combine with its letter: "য়", "ਸ਼". */
const NUKTA = /\u093c|\u09bc|\u0a3c/g;
/**
 * Matches what may stand between the letters of a phrase, as in "p. m.", "l’après-midi", "אחה״צ" and "Москва,
 * стандартное время".
 */
const INSIDE = new RegExp(`[${SPACES}${DIRECTION_MARKS}\\u200b-\\u200d\\u070f\\u0f0b.．॰'’‘ʼʻ´"״׳&/,،:()\\[\\]‐‑–-]`);
const MOST_SKIPPED = 3;
/**
 * No real letter has more accents. Without this limit, a long run of accents would be searched to its end from each
 * position in it.
 */
const MOST_ACCENTS = 4;
const FIRST_INDIC = '\u0900';

const letters = boundedCache<LexiconLetter | undefined>(5000);
const ASCII = Array.from({ length: 0x80 }, (_, code) => describe(String.fromCharCode(code)));

function describe(character: string): LexiconLetter | undefined {
  if (!LETTER.test(character)) return undefined;
  const { exact, folded } = spellingOf(character);
  return {
    key: OPTIONAL_MARKS.test(character) ? folded : exact.replace(NUKTA, ''),
    unspaced: UNSPACED.test(character),
  };
}

export function characterAt(text: string, at: number): string {
  return (text.codePointAt(at) ?? 0) > 0xffff ? text.slice(at, at + 2) : text.charAt(at);
}

export function letterOf(character: string): LexiconLetter | undefined {
  const code = character.charCodeAt(0);
  return code < 0x80 ? ASCII[code] : letters(character, describe);
}

/**
 * Returns the node for a phrase, and creates it if need be. A phrase without letters gets the root, where no search
 * finds it.
 */
export function nodeFor<Entry>(lexicon: Lexicon<Entry>, phrase: string): Lexicon<Entry> {
  let node = lexicon;
  for (const character of phrase) {
    for (const key of letterOf(character)?.key ?? '') {
      const child = node.next?.get(key) ?? {};
      (node.next ??= new Map()).set(key, child);
      node = child;
    }
  }
  return node;
}

/** Finds the longest phrase that begins with the letter at `start` and ends at the end of a word. */
export function matchAt<Entry>(lexicon: Lexicon<Entry>, text: string, start: number): LexiconMatch<Entry> | undefined {
  let found: LexiconMatch<Entry> | undefined;
  let node: Lexicon<Entry> | undefined = lexicon;
  let skipped = 0;
  let accents = 0;
  for (let at = start; node && at < text.length;) {
    const character = characterAt(text, at);
    const letter = letterOf(character);
    at += character.length;
    if (!letter) {
      if (++skipped > MOST_SKIPPED || !INSIDE.test(character)) break;
      continue;
    }
    skipped = 0;
    accents = letter.key === '' ? accents + 1 : 0;
    if (accents > MOST_ACCENTS) break;
    for (const key of letter.key) node = node?.next?.get(key);
    if (node?.entry !== undefined && node !== lexicon && mayEnd(letter, text, at))
      found = { entry: node.entry, end: at };
  }
  return found;
}

/** Whether a word may end with this letter, before the text at `at`. */
function mayEnd(letter: LexiconLetter, text: string, at: number): boolean {
  const next = at < text.length ? letterOf(characterAt(text, at)) : undefined;
  // Telugu joins its endings to English: "2:30 PMకి".
  return !next || letter.unspaced || next.unspaced || (letter.key < '\x80' && next.key >= FIRST_INDIC);
}

/** Returns the end of the word that begins at `start`. In a script without spaces, each letter counts as a word. */
export function wordEnd(text: string, start: number): number {
  for (let at = start; ;) {
    const character = characterAt(text, at);
    const letter = letterOf(character);
    at += character.length;
    if (!letter || mayEnd(letter, text, at)) return at;
  }
}

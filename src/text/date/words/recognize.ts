import { GREGORIAN } from '../calendars.js';
import { BRACKET, COMMA, numberToken, type DateToken } from '../scan.js';
import type { DateWordMeaning, KnownWord } from '../interpretations.js';
import { leadingHanNumeral } from './hanNumeral.js';
import { asLaterPiece, spellingOfNumber, type Spelling } from './spelling.js';
import type { VocabularyEntry, DateVocabulary } from './vocabulary.js';

/** Scripts that put no spaces between words, so that a run of letters may hold several. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Yi}]/u;
const ROMAN_MONTHS = new Map(
  ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'].map(
    (numeral, at): [string, DateWordMeaning] => [numeral, { kind: 'month', number: at + 1, calendar: GREGORIAN }],
  ),
);

/**
 * The wordiest real dates have about a dozen parts. We limit them, because each part adds work to every interpretation.
 */
const MOST_ITEMS = 20;

/**
 * Replaces each word among the tokens with its possible meanings, taking the longest match first. On failure it returns
 * a string, which is the first unknown word, or empty if the text has too many parts.
 */
export function recognize(
  tokens: readonly DateToken[],
  vocabulary: DateVocabulary,
): readonly (DateToken | KnownWord)[] | string {
  const items: (DateToken | KnownWord)[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as DateToken;
    let { gap, word: rest } = token;
    do {
      if (items.length >= MOST_ITEMS) return '';
      const entry = token.digits > 0 ? undefined : lookUp(rest, rest !== token.word, vocabulary);
      const phrase = longestPhrase(entry ?? spellingOfNumber(token.value), tokens, at, vocabulary);
      if (phrase) {
        items.push({ meanings: phrase.meanings, gap });
        at = phrase.end;
        break;
      }
      if (entry === undefined) {
        items.push(token);
        break;
      }
      const meanings = withRomanMonth(entry.meanings, entry.exact, token, tokens[at + 1]);
      const start = leadingItem(entry.exact, meanings, gap, vocabulary);
      if (start === undefined) return token.word;
      items.push(start.item);
      rest = entry.exact.slice(start.length);
      gap = 0;
    } while (rest !== '');
  }
  return items;
}

/**
 * Looks up a word, or the rest of a run of letters after a name. Such a rest is in its exact spelling already, and
 * needs no look-up while it is longer than any name.
 */
function lookUp(word: string, isRest: boolean, vocabulary: DateVocabulary): VocabularyEntry {
  return isRest && word.length > vocabulary.longest
    ? { exact: word, folded: word, meanings: [] }
    : vocabulary.lookUp(word);
}

/** Finds the longest name that starts at this token and spans several: "terça-feira", "มี.ค.", "tháng 3". */
function longestPhrase(
  { exact, folded }: Spelling,
  tokens: readonly DateToken[],
  at: number,
  vocabulary: DateVocabulary,
): { meanings: readonly DateWordMeaning[]; end: number } | undefined {
  let found;
  for (let end = at + 1; end < tokens.length && vocabulary.continues(folded); end++) {
    const token = tokens[end] as DateToken;
    // A number joins only the word right before it, or "tháng 1 2" would merge into December.
    if (token.digits > 0 && (token.gap & COMMA || tokens[end - 1]?.digits !== 0)) break;
    const piece = token.digits > 0 ? spellingOfNumber(token.value) : asLaterPiece(vocabulary.lookUp(token.word));
    exact += piece.exact;
    folded += piece.folded;
    const meanings = vocabulary.known({ exact, folded });
    if (meanings.length > 0) found = { meanings, end };
  }
  return found;
}

interface LeadingItem {
  readonly item: DateToken | KnownWord;
  readonly length: number;
}

/** Returns the number or name that a run of letters begins with. In scripts without spaces, more may follow it. */
function leadingItem(
  word: string,
  meanings: KnownWord['meanings'],
  gap: number,
  vocabulary: DateVocabulary,
): LeadingItem | undefined {
  // A lone numeral in brackets is a Chinese weekday: (二).
  const numeral = gap & BRACKET && word.length === 1 ? undefined : leadingHanNumeral(word);
  if (numeral) return { item: numberToken(numeral.value, numeral.digits, gap), length: numeral.length };
  if (meanings.length > 0) return { item: { meanings, gap }, length: word.length };
  const name = UNSPACED.test(word) ? vocabulary.leadingName(word) : undefined;
  return name
    ? { item: { meanings: vocabulary.known({ exact: name, folded: '' }), gap }, length: name.length }
    : undefined;
}

/**
 * Adds the month that a Roman numeral stands for. The numeral must be set apart on both sides, and a single letter must
 * be a capital, because "x", "i" and "v" are also signs and words.
 */
function withRomanMonth(
  meanings: readonly DateWordMeaning[],
  exact: string,
  { word, gap }: DateToken,
  next: DateToken | undefined,
): readonly DateWordMeaning[] {
  const month = ROMAN_MONTHS.get(exact);
  if (month === undefined || gap === 0 || !next?.gap || (exact.length === 1 && word === exact)) return meanings;
  // The word keeps its other meanings: "VI" also begins the Spanish for Friday.
  return [...meanings, month];
}

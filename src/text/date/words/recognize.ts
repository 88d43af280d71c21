import { GREGORIAN } from '../calendars.js';
import { BRACKET, COMMA, numberToken, type Token } from '../scan.js';
import type { Meaning, Term } from '../sketch.js';
import { leadingHanNumeral } from './hanNumeral.js';
import { asLaterPiece, spellingOfNumber, type Spelling } from './spelling.js';
import type { Entry, Vocabulary } from './vocabulary.js';

/** Scripts that put no spaces between words, so that a run of letters may hold several. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Yi}]/u;
const ROMAN_MONTHS = new Map(
  ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'].map((numeral, at): [string, Meaning] => [
    numeral,
    { kind: 'month', number: at + 1, calendar: GREGORIAN },
  ]),
);

/** The wordiest real dates have about a dozen parts, and each part costs a look-up for every reading. */
const MOST_ITEMS = 20;

/**
 * Replaces words with what they can mean, longest match first. Gives the first unknown word if there is one, and the
 * empty text if there are too many.
 */
export function recognize(tokens: readonly Token[], vocabulary: Vocabulary): readonly (Token | Term)[] | string {
  const items: (Token | Term)[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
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

/** What is left of a run of letters is in its exact form already, and while it is long it cannot be one word. */
function lookUp(word: string, isRest: boolean, vocabulary: Vocabulary): Entry {
  return isRest && word.length > vocabulary.longest
    ? { exact: word, folded: word, meanings: [] }
    : vocabulary.lookUp(word);
}

/** A name that runs over several tokens: "terça-feira", "มี.ค.", "tháng 3". */
function longestPhrase(
  { exact, folded }: Spelling,
  tokens: readonly Token[],
  at: number,
  vocabulary: Vocabulary,
): { meanings: readonly Meaning[]; end: number } | undefined {
  let found;
  for (let end = at + 1; end < tokens.length && vocabulary.continues(folded); end++) {
    const token = tokens[end] as Token;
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

interface Start {
  readonly item: Token | Term;
  readonly length: number;
}

function leadingItem(word: string, meanings: Term['meanings'], gap: number, vocabulary: Vocabulary): Start | undefined {
  // A lone numeral in brackets is a Chinese weekday: (二).
  const numeral = gap & BRACKET && word.length === 1 ? undefined : leadingHanNumeral(word);
  if (numeral) return { item: numberToken(numeral.value, numeral.digits, gap), length: numeral.length };
  if (meanings.length > 0) return { item: { meanings, gap }, length: word.length };
  const name = UNSPACED.test(word) ? vocabulary.leadingName(word) : undefined;
  return name
    ? { item: { meanings: vocabulary.known({ exact: name, folded: '' }), gap }, length: name.length }
    : undefined;
}

/** Only when set apart, and a single letter only as a capital, because "x", "i" and "v" are also signs and words. */
function withRomanMonth(
  meanings: readonly Meaning[],
  exact: string,
  { word, gap }: Token,
  next: Token | undefined,
): readonly Meaning[] {
  const month = ROMAN_MONTHS.get(exact);
  if (month === undefined || gap === 0 || !next?.gap || (exact.length === 1 && word === exact)) return meanings;
  // The word keeps its other meanings: "VI" also begins the Spanish for Friday.
  return [...meanings, month];
}

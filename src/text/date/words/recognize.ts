import { GREGORIAN } from '../calendars.js';
import { BRACKET, COMMA, type Token } from '../scan.js';
import type { Meaning, Term } from '../sketch.js';
import { leadingHanNumeral } from './hanNumeral.js';
import { exactForm, fold } from './spelling.js';
import type { Vocabulary } from './vocabulary.js';

/** Scripts that put no spaces between words, so that a run of letters may hold several. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Yi}]/u;
const ROMAN_MONTHS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];

/** Replaces words with what they can mean, longest match first. Gives the first unknown word if there is one. */
export function recognize(tokens: readonly Token[], vocabulary: Vocabulary): readonly (Token | Term)[] | string {
  const items: (Token | Term)[] = [];
  const pieces = tokens.map(exactForm);
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    let rest = pieces[at] as string;
    let { gap } = token;
    do {
      const phrase = longestPhrase(rest, tokens, pieces, at, vocabulary);
      if (phrase) {
        items.push({ meanings: phrase.meanings, gap });
        at = phrase.end;
        break;
      }
      if (token.digits > 0) {
        items.push(token);
        break;
      }
      const start = leadingItem(rest, gap, vocabulary) ?? romanMonth(token, tokens[at + 1]);
      if (start === undefined) return token.word;
      items.push(start.item);
      rest = rest.slice(start.length);
      gap = 0;
    } while (rest !== '');
  }
  return items;
}

/** A name that runs over several tokens: "terça-feira", "มี.ค.", "tháng 3". */
function longestPhrase(
  start: string,
  tokens: readonly Token[],
  pieces: readonly string[],
  at: number,
  vocabulary: Vocabulary,
): { meanings: readonly Meaning[]; end: number } | undefined {
  let found;
  let exact = start;
  let folded = fold(start);
  for (let end = at + 1; end < tokens.length && vocabulary.begins(folded); end++) {
    const token = tokens[end] as Token;
    // Two numbers must not merge, as "tháng 1 2" would into December.
    if (token.gap & COMMA || (token.digits > 0 && tokens[end - 1]?.digits !== 0)) break;
    exact += pieces[end] as string;
    folded += fold(pieces[end] as string);
    const meanings = vocabulary.known({ exact, folded });
    if (meanings.length > 0) found = { meanings, end };
  }
  return found;
}

interface Start {
  readonly item: Token | Term;
  readonly length: number;
}

function leadingItem(word: string, gap: number, vocabulary: Vocabulary): Start | undefined {
  // A lone numeral in brackets is a Chinese weekday: (二).
  const numeral = gap & BRACKET && word.length === 1 ? undefined : leadingHanNumeral(word);
  if (numeral) {
    return {
      item: { word: '', value: numeral.value, digits: numeral.digits, gap, unit: undefined },
      length: numeral.length,
    };
  }
  const meanings = vocabulary.likely({ exact: word, folded: fold(word) });
  if (meanings.length > 0) return { item: { meanings, gap }, length: word.length };
  if (!UNSPACED.test(word)) return undefined;
  for (let length = word.length - 1; length > 0; length--) {
    const exact = word.slice(0, length);
    const part = vocabulary.known({ exact, folded: '' });
    if (part.length > 0) return { item: { meanings: part, gap }, length };
  }
  return undefined;
}

/** Only in capitals and set apart, because "x", "i" and "v" are also signs and words. */
function romanMonth({ word, gap }: Token, next: Token | undefined): Start | undefined {
  const number = ROMAN_MONTHS.indexOf(word.normalize('NFKC')) + 1;
  if (number === 0 || gap === 0 || !next?.gap) return undefined;
  return { item: { meanings: [{ kind: 'month', number, calendar: GREGORIAN }], gap }, length: Infinity };
}

import { DIRECTION_MARKS, SPACES, zeroOf } from '../characters.js';
import { leadingHanNumeral } from '../date/words/hanNumeral.js';
import { characterAt, letterOf, matchAt, wordEnd } from './words/lexicon.js';
import type { TimeWordRole } from './words/timeWords.js';
import { hasRightAccents, type TimeWordMeaning, type TimeVocabulary } from './words/vocabulary.js';

/** A number, a word or phrase, or one other character. */
export interface TimeToken {
  /** The token's position in the text. */
  readonly start: number;
  readonly end: number;
  /** Whether a space stands before the token. */
  readonly spaced: boolean;
  readonly value: number;
  /** How many digits a number has. It is 0 for every other token. */
  readonly digits: number;
  /** Whether a number is written as a word or in Han numerals. */
  readonly spelled: boolean;
  /** What a word means, if the vocabulary has it. */
  readonly meaning: TimeWordMeaning | undefined;
  /** The plain form of a character that is neither a letter nor a digit. It is empty for every other token. */
  readonly mark: string;
}

/** No real date with a time has more tokens. The limit keeps the work small whatever `textLength` is. */
const MOST_TOKENS = 80;
const MOST_HAN_DIGITS = 8;
const INVISIBLE = new RegExp(`[${DIRECTION_MARKS}\\u070f\\u200b-\\u200d\\u2060\\ufeff]`);

const FORMS: Readonly<Record<string, string>> = {
  // Tibetan puts a mark between syllables.
  ' ': `${SPACES}\u0f0b`,
  // Apple's systems print the ratio sign, and file names have the modifier letter.
  ':': '：∶꞉︰',
  '.': '．॰․',
  ',': '，、،፣',
  '-': '‐‑‒–—―−－־',
  '+': '＋',
  '/': '／',
  "'": '’‘ʼ´′',
  '~': '〜～',
  '(': '（[',
  ')': '）]',
};
const PLAIN = new Map(Object.entries(FORMS).flatMap(([plain, forms]) => [...forms].map((form) => [form, plain])));

/** Splits a text into tokens. It returns none if there would be too many. */
export function scan(text: string, vocabulary: TimeVocabulary): TimeToken[] {
  const tokens: TimeToken[] = [];
  let spaced = false;
  for (let at = 0; at < text.length;) {
    const character = characterAt(text, at);
    const mark = character < '[' ? character : (PLAIN.get(character) ?? character);
    if (mark === ' ' || (character > '\x7f' && INVISIBLE.test(character))) {
      spaced ||= mark === ' ';
      at++;
      continue;
    }
    const token = numberAt(text, at, spaced) ??
      wordAt(text, at, spaced, vocabulary) ?? {
        start: at,
        end: at + character.length,
        spaced,
        value: 0,
        digits: 0,
        meaning: undefined,
        mark,
        spelled: false,
      };
    if (add(tokens, token) > MOST_TOKENS) return [];
    at = token.end;
    spaced = false;
  }
  return tokens;
}

export function hasRole(token: TimeToken | undefined, role: TimeWordRole): boolean {
  return token?.meaning?.roles.has(role) ?? false;
}

export function isNumber(token: TimeToken | undefined): token is TimeToken & { digits: number } {
  return token !== undefined && token.digits > 0;
}

/** Whether the token at `at` is a mark that touches a number on each side, as in "4/3" and "14:30". */
export function linksNumbers(tokens: readonly TimeToken[], at: number): boolean {
  const mark = tokens[at];
  const next = tokens[at + 1];
  return !!mark?.mark && !mark.spaced && isNumber(tokens[at - 1]) && isNumber(next) && !next.spaced;
}

/**
 * Adds a token and returns how many there are. It drops punctuation that belongs to a word, as in "kl.", "14:30-kor",
 * "8’de" and "ב-14:30".
 */
function add(tokens: TimeToken[], token: TimeToken): number {
  const last = tokens.length > 0 ? tokens[tokens.length - 1] : undefined;
  if ((token.mark === '.' || token.mark === "'") && last?.meaning && !token.spaced) {
    tokens[tokens.length - 1] = { ...last, end: token.end };
    return tokens.length;
  }
  if ((last?.mark === '-' || last?.mark === "'") && !last.spaced && !token.spaced) {
    const before = tokens.at(-2);
    const isSuffix = (isNumber(before) || before?.meaning?.period !== undefined) && hasRole(token, 'filler');
    const isPrefix = isNumber(token) && (hasRole(before, 'filler') || hasRole(before, 'beforeHour'));
    if (isSuffix || (isPrefix && !hasRole(before, 'hour'))) tokens.pop();
  }
  // The apostrophe of Dutch "’s avonds" belongs to the word after it.
  if (last?.mark === "'" && last === tokens.at(-1) && token.meaning?.period && !token.spaced) {
    tokens.pop();
    return tokens.push({ ...token, start: last.start, spaced: last.spaced });
  }
  return tokens.push(token);
}

function wordToken(start: number, end: number, spaced: boolean, content: Partial<TimeToken>): TimeToken {
  const { value = 0, digits = 0, meaning } = content;
  return { start, end, spaced, value, digits, meaning, mark: '', spelled: digits > 0 };
}

const ARABIC_ZERO = 0x660;
const PERSIAN_ZERO = 0x6f0;

/**
 * Reads a number, which ends where the digits change to another system. Arabic and Persian digits count as one system,
 * because keyboards mix them.
 */
function numberAt(text: string, start: number, spaced: boolean): TimeToken | undefined {
  let at = start;
  let value = 0;
  let digits = 0;
  for (let first; at < text.length; digits++) {
    const code = text.codePointAt(at) as number;
    const zero = zeroOf(code);
    const system = zero === PERSIAN_ZERO ? ARABIC_ZERO : zero;
    if (zero === undefined || system !== (first ??= system)) break;
    value = value * 10 + code - zero;
    at += code > 0xffff ? 2 : 1;
  }
  return digits > 0
    ? { start, end: at, spaced, value, digits, meaning: undefined, mark: '', spelled: false }
    : undefined;
}

function wordAt(text: string, start: number, spaced: boolean, vocabulary: TimeVocabulary): TimeToken | undefined {
  const isLetter = letterOf(characterAt(text, start)) !== undefined;
  const match = isLetter ? matchAt(vocabulary, text, start) : undefined;
  if (match && hasRightAccents(match.entry, text.slice(start, match.end))) {
    const { numeral } = match.entry;
    const content = numeral ? { value: numeral, digits: String(numeral).length } : { meaning: match.entry };
    // Mail programs write "à(s) 10:15", whose closing bracket belongs to the word.
    const endsInBracket = text[match.end] === ')' && text.lastIndexOf('(', match.end) > start;
    return wordToken(start, match.end + Number(endsInBracket), spaced, content);
  }
  const han = text.charAt(start) >= '〇' ? leadingHanNumeral(text.slice(start, start + MOST_HAN_DIGITS)) : undefined;
  if (han) return wordToken(start, start + han.length, spaced, han);
  return isLetter ? wordToken(start, wordEnd(text, start), spaced, {}) : undefined;
}

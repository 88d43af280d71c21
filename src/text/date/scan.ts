import { DIRECTION_MARKS, SPACES, zeroOf } from '../characters.js';

// A gap is the punctuation between two tokens. It is a set of these bits.
export const SPACE = 1;
export const DOT = 2;
export const SLASH = 4;
export const DASH = 8;
export const COMMA = 16;
export const APOSTROPHE = 32;
export const BRACKET = 64;
export const SEPARATORS = DOT | SLASH | DASH;
const INVISIBLE = 128;

/** A number, a run of letters, or one other character. */
export interface DateToken {
  /** The token's text, which is empty for a number. */
  readonly word: string;
  readonly value: number;
  /** The number of digits, which is 0 for a word. */
  readonly digits: number;
  /** The punctuation before the token, as a set of bits. */
  readonly gap: number;
  /** The field that a neighbouring word, such as 年, assigns to this number. */
  readonly unit: DateUnit | undefined;
}

export type DateUnit = 'year' | 'month' | 'day';

export function numberToken(value: number, digits: number, gap: number, unit?: DateUnit): DateToken {
  return { word: '', value, digits, gap, unit };
}

export interface ScannedDate {
  readonly tokens: DateToken[];
  readonly hasWords: boolean;
  /** The punctuation after the last token. */
  readonly lastGap: number;
}

/**
 * No date has more tokens than this, or longer words than `WORD` takes. The limits bound the work whatever `textLength`
 * is.
 */
const MOST_TOKENS = 40;
const WORD = /[\p{L}\p{M}〇○◯\u200d]{1,100}/uy;
const DIRECTION_MARK = new RegExp(`[${DIRECTION_MARKS}]`);

const PUNCTUATION: readonly (readonly [number, string])[] = [
  [SPACE, SPACES],
  // Tibetan and Ethiopic put a mark between syllables or words.
  [SPACE, '\u0f0b፡'],
  // These invisible characters end a word, as the non-joiner does in Persian. They cannot separate two numbers, because
  // nobody would see them.
  [INVISIBLE, '\u00ad\u200b\u200c\u2060\ufeff'],
  // Full stops and abbreviation marks of other scripts, and the middle dots of Japanese and Chinese.
  [DOT, '.．。․։۔।॰။།・·'],
  // Arabic and Persian keyboards offer the backslash and the decimal mark, and word processors make fraction slashes.
  [SLASH, '/／؍\\٫⁄∕'],
  // A Japanese keyboard gives the long-vowel mark for the hyphen key.
  [DASH, '-‐‑‒–—―−－ー־'],
  [COMMA, ',，、،፣⹁၊߸'],
  [APOSTROPHE, "'’‘ʼʻ`´׳"],
  [BRACKET, '()（）[]［］【】〔〕'],
];
const GAPS = new Map(PUNCTUATION.flatMap(([bit, marks]) => [...marks].map((mark) => [mark.charCodeAt(0), bit])));
const ASCII_GAPS = Uint8Array.from({ length: 0x80 }, (_, code) => GAPS.get(code) ?? 0);

/** Splits a text into tokens. Returns `undefined` if it has too many of them, or a doubled separator. */
export function scan(text: string): ScannedDate | undefined {
  const tokens: DateToken[] = [];
  let hasWords = false;
  let afterWord = false;
  let gap = 0;
  let at = 0;
  while (at < text.length) {
    let code = text.codePointAt(at) as number;
    const zero = systemOf(code);
    if (zero === undefined) {
      const bit = gapOf(code, text, at);
      if (bit !== 0) {
        // After a word a doubled dot is allowed, because the dot of an abbreviation may meet a separator: "Nov.. 2025".
        if (gap & bit & (afterWord ? SLASH | DASH : SEPARATORS | COMMA)) return undefined;
        // An apostrophe that ends a word belongs to it (יום ג׳, martedi'), and does not shorten the next number.
        if (afterWord && gap === APOSTROPHE && bit & (SPACE | COMMA)) gap = 0;
        gap |= bit & ~INVISIBLE;
        at++;
        continue;
      }
      WORD.lastIndex = at;
      const word = WORD.exec(text)?.[0] ?? String.fromCodePoint(code);
      tokens.push({ word, value: 0, digits: 0, gap, unit: undefined });
      at += word.length;
      hasWords = afterWord = true;
    } else {
      let value = 0;
      let digits = 0;
      do {
        value = value * 10 + (isPersianDigit(code) ? code - PERSIAN_ZERO : code - zero);
        digits++;
        at += code > 0xffff ? 2 : 1;
        code = at < text.length ? (text.codePointAt(at) as number) : 0;
      } while (systemOf(code) === zero);
      tokens.push(numberToken(value, digits, gap));
      afterWord = false;
    }
    if (tokens.length > MOST_TOKENS) return undefined;
    gap = 0;
  }
  return { tokens, hasWords, lastGap: gap };
}

const ARABIC_ZERO = 0x660;
const PERSIAN_ZERO = 0x6f0;

function isPersianDigit(code: number): boolean {
  return code >= PERSIAN_ZERO && code <= PERSIAN_ZERO + 9;
}

/**
 * Returns the zero of a digit's system. Arabic and Persian digits count as one, since most look alike and keyboards mix
 * them.
 */
function systemOf(code: number): number | undefined {
  return isPersianDigit(code) ? ARABIC_ZERO : zeroOf(code);
}

function gapOf(code: number, text: string, at: number): number {
  // In Swedish and Finnish a colon joins an ending to a number (4:e), as an apostrophe does in Turkish.
  if (code === 0x3a) return /^\d:[a-z]$/i.test(text.slice(at - 1, at + 2)) ? APOSTROPHE : 0;
  if (code < 0x80) return ASCII_GAPS[code] ?? 0;
  return GAPS.get(code) ?? (DIRECTION_MARK.test(text.charAt(at)) ? INVISIBLE : 0);
}

import { scan } from '../scan.js';

/** A word or phrase as it is compared. Punctuation and spaces are no part of it, so "ม.ค." equals "มค". */
export interface Spelling {
  /** The text in lower case. */
  readonly exact: string;
  /** The text in lower case, without accents, and with one letter for those that keyboards give differently. */
  readonly folded: string;
}

const ASCII = /^[ -~]*$/;

/** Letters that have no accent to drop, but that people replace when their keyboard lacks them. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  ı: 'i',
  ł: 'l',
  đ: 'd',
  ø: 'o',
  æ: 'ae',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ə: 'e',
  ɛ: 'e',
  ɔ: 'o',
  ς: 'σ',
  ৰ: 'র', // Assamese, typed on a Bengali keyboard.
  // Borrowed month names are spelled with either of two vowels, and August with either of two sibilants.
  ऑ: 'ओ',
  ई: 'इ',
  ઑ: 'ઓ',
  ઈ: 'ઇ',
  ష: 'స',
  ষ: 'স',
  ष: 'स',
  ဩ: 'သ', // Burmese: typed as this letter with a mark, it looks the same.
  // Older systems write these Malayalam letters as a consonant with a mark and a joiner.
  ർ: 'ര',
  ൻ: 'ന',
  ൺ: 'ണ',
  ൽ: 'ല',
  ൾ: 'ള',
  // Arabic and Persian keyboards give different letters for yeh, kaf and heh.
  ی: 'ي',
  ى: 'ي',
  ک: 'ك',
  ة: 'ه',
  ہ: 'ه',
  ھ: 'ه',
  ە: 'ه',
};
const LOOKALIKE = new RegExp(`[${Object.keys(LOOKALIKES).join('')}]`, 'g');

/**
 * Matches the characters that a spelling ignores. Joiners and the Arabic stretching stroke only shape letters, and some
 * apostrophes count as letters in Unicode. The brackets come from normalizing ㈫, and the dot from lower-casing İ.
 */
const DECORATION = /\u200d|[\u0640ʼʻー()]|(?<=i)\u0307/g;

export function spellingOf(word: string): Spelling {
  if (ASCII.test(word)) return plain(word.toLowerCase());
  // NFKC gives fullwidth letters, ᵉʳ, Ⅲ and ㋿ their plain forms, but it would also turn ² into a digit.
  const exact = (/\p{No}/u.test(word) ? word : word.normalize('NFKC')).toLowerCase().replace(DECORATION, '');
  const folded = exact
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .normalize('NFC')
    .replace(LOOKALIKE, (letter) => LOOKALIKES[letter] ?? letter)
    // The Arabic article is optional in month names: كانون ثاني.
    .replace(/^ال(?=...)/, '');
  return { exact, folded };
}

/** Returns the spelling of a number inside a name such as "tháng 3", which ignores its digit system and padding. */
export function spellingOfNumber(value: number): Spelling {
  return plain(String(value));
}

/**
 * Returns the spelling of a word that is not the first of its name. There "II" becomes 2, because the joined letters of
 * "Rab. II" would equal those of "Rabi I".
 */
export function asLaterPiece(piece: Spelling): Spelling {
  return piece.exact === 'ii' ? spellingOfNumber(2) : piece;
}

export function piecesOf(phrase: string): Spelling[] {
  const tokens = scan(phrase)?.tokens ?? [];
  return tokens
    .map(({ word, value, digits }) => (digits > 0 ? spellingOfNumber(value) : spellingOf(word)))
    .map((piece, at) => (at > 0 ? asLaterPiece(piece) : piece));
}

function plain(text: string): Spelling {
  return { exact: text, folded: text };
}

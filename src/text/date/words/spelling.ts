import { scan, type Token } from '../scan.js';

/** A word or phrase as it is compared. Punctuation and spaces are no part of it, so "ม.ค." equals "มค". */
export interface Spelling {
  /** Without case. */
  readonly exact: string;
  /** Also without accents, and without the differences between keyboards. */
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
  ς: 'σ',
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

/** Joiners and the Arabic stretching stroke only shape letters, and apostrophes come as letters too. */
const DECORATION = /\u200d|[\u0640ʼʻー]/g;

export function exactForm({ word, value, digits }: Token): string {
  if (digits > 0) return String(value);
  if (ASCII.test(word)) return word.toLowerCase();
  // NFKC gives fullwidth letters, ᵉʳ, Ⅲ and ㋿ their plain forms, but it would also turn ² into a digit.
  const plain = /\p{No}/u.test(word) ? word : word.normalize('NFKC');
  return plain.toLowerCase().replace(DECORATION, '');
}

export function fold(exact: string): string {
  if (ASCII.test(exact)) return exact;
  return (
    exact
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .normalize('NFC')
      .replace(LOOKALIKE, (letter) => LOOKALIKES[letter] ?? letter)
      // The Arabic article is optional in month names: كانون ثاني.
      .replace(/^ال(?=...)/, '')
  );
}

export function spellingOf(phrase: string): Spelling {
  const pieces = scan(phrase)?.tokens.map(exactForm) ?? [];
  return { exact: pieces.join(''), folded: pieces.map(fold).join('') };
}

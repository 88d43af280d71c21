// Cleans the text of a `String` field as its `@localized` asks. Cleaning a cleaned text changes nothing, and the time
// is linear in the text's length.
import { DIRECTION_MARKS, zeroOf } from './characters.js';
import { DASHES } from './number/marks.js';

/** The steps of cleaning, in the order in which they are applied. */
export interface CleanOptions {
  /** Gives one spelling to what looks or counts the same: composed letters, and ASCII digits, signs and spaces. */
  readonly normalize?: boolean | undefined;
  /** The characters to drop. */
  readonly remove?: string | undefined;
  /** The case to convert to. The mapping is the same in every locale. */
  readonly case?: 'upper' | 'lower' | undefined;
  /** Drops whitespace and invisible marks at both ends. */
  readonly trim?: boolean | undefined;
}

/**
 * The direction marks and the zero-width spaces. The left-to-right override is among them, since phones put it around a
 * copied number and it shows digits in their own order. The right-to-left override reverses them, so it stays.
 */
const ZERO_WIDTH = `${DIRECTION_MARKS}\\u202d\\u200b\\u2060\\ufeff`;
const ZERO_WIDTHS = new RegExp(`[${ZERO_WIDTH}]`, 'g');
const TRIMMED = new RegExp(`[\\s\\x85\\xad${ZERO_WIDTH}]|\\u200c|\\u200d`);
/** A joiner after a virama is part of a word's last letter, as in the Malayalam `അവന്‍`. */
const FINAL_JOINER = /\p{M}\u200d/u;

const DIGIT_OR_FULLWIDTH = /(?!\d)\p{Nd}|[\uff01-\uff5e]/gu;
/** Japanese keyboards give the long vowel mark `ー` for the hyphen key. */
const DASH_BETWEEN_DIGITS = new RegExp(`(\\d)[${DASHES}\\u30fc\\uff70](?=\\d)`, 'g');
/** More combining marks in a row than any word has. `normalize` would sort them in quadratic time. */
const PILED_MARKS = /(\p{M}{30})/u;
const PRINTABLE_ASCII = /^[ -~]*$/;

/** What can merge with the character before it: marks, halves of surrogate pairs, and Hangul and Kirat Rai vowels. */
const MERGING = /[\p{M}\p{Cs}\u1160-\u11ff\u{16d67}]/gu;
const MOST_PASSES = 8;

/** Converts the digits of any script, fullwidth forms and dashes between digits to ASCII. `m²` stays as it is. */
export function toAsciiForms(text: string): string {
  return text
    .replace(DIGIT_OR_FULLWIDTH, (character) => {
      const code = character.codePointAt(0) ?? 0;
      const zero = zeroOf(code);
      return zero === undefined ? character.normalize('NFKC') : String(code - zero);
    })
    .replace(DASH_BETWEEN_DIGITS, '$1-');
}

function normalized(text: string): string {
  if (PRINTABLE_ASCII.test(text)) return text;
  return toAsciiForms(text.replace(ZERO_WIDTHS, '').replace(/(?! )\p{Zs}/gu, ' '))
    .split(PILED_MARKS)
    .map((part, index) => (index % 2 === 0 ? part.normalize('NFC') : part))
    .join('');
}

/** Scans from both ends, because a pattern such as `\s+$` takes quadratic time on a long run of inner spaces. */
function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (TRIMMED.test(text.charAt(start))) start++;
  while (end > start && TRIMMED.test(text.charAt(end - 1)) && !FINAL_JOINER.test(text.slice(end - 2, end))) end--;
  return text.slice(start, end);
}

function cleanOnce(text: string, { normalize, remove = '', case: letterCase, trim }: CleanOptions): string {
  let cleaned = normalize ? normalized(text) : text;
  for (const character of remove) cleaned = cleaned.replaceAll(character, '');
  if (letterCase) cleaned = letterCase === 'upper' ? cleaned.toUpperCase() : cleaned.toLowerCase();
  return trim ? trimmed(cleaned) : cleaned;
}

/**
 * Applies the steps until the text stops changing, because a later step can make work for an earlier one. Removing the
 * spaces of `1 – 2` puts a dash between digits, and a change of case can leave a letter that is not composed.
 */
export function cleanText(text: string, options: CleanOptions): string {
  let current = text;
  for (let pass = 1; ; pass++) {
    const next = cleanOnce(current, options);
    if (next === current) return next;
    // If `remove` holds `é`, then each pass over many `e`s and as many accents composes and removes just one pair. No
    // person writes such text, so it loses the characters that keep it changing.
    current = pass < MOST_PASSES ? next : next.replace(MERGING, '');
  }
}

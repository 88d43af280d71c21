/**
 * The direction marks, embeddings and isolates, for use in a character class. They are harmless around digits. The
 * direction overrides are left out, because they change the order in which digits are shown.
 */
export const DIRECTION_MARKS = '\\u061c\\u200e\\u200f\\u202a-\\u202c\\u2066-\\u2069';

/** Unicode's space separators. Tabs and line ends are not among them. */
export const SPACES =
  ' \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000';

const VISIBLE = new RegExp(`[^\\s\\u200b${DIRECTION_MARKS}]`);
const DIGIT = /\p{Nd}/u;
/** Caches `zeroOf` by code point. It needs no bound, because it holds only digits and Unicode has under a thousand. */
const zeros = new Map<number, number>();

/** Whether a person would see nothing in this text. */
export function isBlank(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && !VISIBLE.test(text);
}

/** Returns the code point of the zero in this digit's system, or `undefined` if the character is no decimal digit. */
export function zeroOf(codePoint: number): number | undefined {
  if (codePoint < 0x80) return codePoint >= 0x30 && codePoint <= 0x39 ? 0x30 : undefined;
  const known = zeros.get(codePoint);
  if (known !== undefined) return known;
  // Unicode lays out every system from 0 to 9, but some systems follow each other with no gap. So we find the start of
  // the whole run of digits, and count in tens from there.
  let start = codePoint + 1;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  if (start > codePoint) return undefined;
  const zero = codePoint - ((codePoint - start) % 10);
  zeros.set(codePoint, zero);
  return zero;
}

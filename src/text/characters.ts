/** Direction marks, embeddings and isolates: harmless around digits. Overrides reorder digits, and are not listed. */
export const DIRECTION_MARKS = '\\u061c\\u200e\\u200f\\u202a-\\u202c\\u2066-\\u2069';

/** Unicode's space separators. Tabs and line ends are not among them. */
export const SPACES =
  ' \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000';

const VISIBLE = new RegExp(`[^\\s\\u200b${DIRECTION_MARKS}]`);
const DIGIT = /\p{Nd}/u;
/** By code point. It holds digits only, of which Unicode has under a thousand. */
const zeros = new Map<number, number>();

/** Whether a person would see nothing in this text. */
export function isBlank(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && !VISIBLE.test(text);
}

/** The code point of the zero in this digit's system, or `undefined` if it is no decimal digit. */
export function zeroOf(codePoint: number): number | undefined {
  if (codePoint < 0x80) return codePoint >= 0x30 && codePoint <= 0x39 ? 0x30 : undefined;
  const known = zeros.get(codePoint);
  if (known !== undefined) return known;
  // Unicode lays every system out as 0 to 9, but some systems follow each other with no gap.
  let start = codePoint + 1;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  if (start > codePoint) return undefined;
  const zero = codePoint - ((codePoint - start) % 10);
  zeros.set(codePoint, zero);
  return zero;
}

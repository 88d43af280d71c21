export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;

/**
 * Does `text.charCodeAt(at)` for hot loops. V8 has many internal kinds of string, and a loop that has met more than
 * four of them looks up the method again for every character, which halves the speed of parsing. For the same reason,
 * those loops read `text.length` only once.
 */
export function codeAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}

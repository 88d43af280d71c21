export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;

/**
 * `text.charCodeAt(at)` for hot loops, which also read `text.length` only once. V8 has many kinds of string, and a loop
 * that has met more than four looks each property up anew for every character. That halves the reader's speed.
 */
export function codeAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}

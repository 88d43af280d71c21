// A shortcut for the numbers that most people type, such as `-1.234,56`. It can only accept. All other text goes to
// `readLocaleText`, and a property test holds the two to the same values.
import { codeAt, MINUS, ZERO } from './codeAt.js';
import type { NumberConventions } from './conventions.js';
import { markOf } from './marks.js';

const NINE = ZERO + 9;

/**
 * Parses ASCII digits with an optional minus, groups of three and a fraction, if the locale leaves no doubt about each
 * mark. Returns plain canonical text, or `undefined` for any other text.
 */
export function readPlainNumber(text: string, { roles }: NumberConventions): string | undefined {
  const { length } = text;
  const start = codeAt(text, 0) === MINUS ? 1 : 0;
  let at = endOfDigits(text, start, length);
  // A leading zero is plain only in `0` and `0,5`.
  const isZero = codeAt(text, start) === ZERO;
  if (at === start || (isZero && at > 1)) return undefined;
  if (at === length) return text;

  let whole = text.slice(0, at);
  const group = codeAt(text, at);
  if (roles[markOf(group) ?? -1] === 'group') {
    if (isZero || at - start > 3) return undefined;
    for (; at < length && codeAt(text, at) === group; at += 4) {
      if (endOfDigits(text, at + 1, length) !== at + 4) return undefined;
      whole += text.slice(at + 1, at + 4);
    }
    if (at === length) return whole;
  }

  const decimals = length - at - 1;
  // Three decimals after a short number may be thousands, which depends on the field.
  if (decimals === 0 || (decimals === 3 && at - start <= 3)) return undefined;
  if (roles[markOf(codeAt(text, at)) ?? -1] !== 'decimal' || endOfDigits(text, at + 1, length) < length)
    return undefined;
  return whole + '.' + text.slice(at + 1);
}

function endOfDigits(text: string, at: number, length: number): number {
  for (let code; at < length && (code = codeAt(text, at)) >= ZERO && code <= NINE;) at++;
  return at;
}

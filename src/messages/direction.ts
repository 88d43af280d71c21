import { boundedCache } from '../basics/boundedCache.js';

/** The scripts in modern use that run from right to left. */
const SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Nkoo', 'Adlm', 'Syrc', 'Rohg'];
const ISOLATES = /[\u2066-\u2069]/g;

const directions = boundedCache<boolean>(300);

export function isRightToLeft(language: string): boolean {
  return directions(language, () => SCRIPTS.includes(new Intl.Locale(language).maximize().script ?? ''));
}

export function hasRightToLeftLetter(text: string): boolean {
  return new RegExp(SCRIPTS.map((script) => `\\p{sc=${script}}`).join('|'), 'u').test(text);
}

/**
 * Wraps a value in Unicode isolates, so that it is laid out as one piece in the direction of its own first letter.
 * Without them, `+20` would show as `20+` in Arabic. Isolates inside the value are removed, because a stray one would
 * end the wrapping early. See https://www.unicode.org/reports/tr9/.
 */
export function isolate(text: string): string {
  return text && `\u2068${text.replace(ISOLATES, '')}\u2069`;
}

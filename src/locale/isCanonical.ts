import { CANONICAL } from '../text/resolveLocale.js';

/** Whether a value names the locale of programs. Like a language tag, the name may be in any case. */
export function isCanonical(tag: unknown): boolean {
  return typeof tag === 'string' && tag.length === CANONICAL.length && tag.toLowerCase() === CANONICAL;
}

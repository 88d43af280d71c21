import type { i18n as I18next } from 'i18next';
import { compilePattern } from '../basics/compilePattern.js';
import { languageChain } from '../locale/languageChain.js';
import { bundleOf, templateOf, catalogRefs } from './catalogs.js';
import { warnIfCorrupt } from './catalogWarnings.js';
import { loadFailure } from './loading/loadCatalogs.js';

/**
 * Lists the tags under which a locale's patterns are looked up. Fallback languages are not among them, because another
 * country's pattern would refuse a postal code that is right in this one.
 */
export function patternTags(locale: string): string[] {
  const { parents, language } = languageChain(locale);
  return [...new Set([...parents, language])];
}

/** Matches a letter that is followed by combining accents, except in an escape such as `\w` or a range of accents. */
const DECOMPOSED = /(?<!\\)\p{L}[\u0300-\u036f\u3099\u309a]+(?!-\p{M})/gu;

/**
 * Composes a pattern's accented letters. Some tools save `ä` as `a` and a combining diaeresis, and `[ä]` would then
 * refuse the single character that people type.
 */
function composed(source: string): string {
  return source.replace(DECOMPOSED, (letter) => letter.normalize('NFC'));
}

/** Finds the pattern of a `patternKey` for a locale. Throws if a catalog that may hold the pattern did not load. */
export function catalogPattern(instances: readonly I18next[], key: string, locale: string): string | undefined {
  for (const tag of patternTags(locale)) {
    for (const instance of instances) {
      const refs = catalogRefs([instance], [tag]);
      refs.forEach(warnIfCorrupt);
      const source = refs.map((ref) => templateOf(ref, 'validation', key)).find(Boolean);
      if (source !== undefined) return composed(source);
      const failure = !refs.some((ref) => bundleOf(ref, 'validation')) && loadFailure(instance, tag, 'validation');
      // Falling back to a parent's pattern could accept text that this locale's own pattern refuses.
      if (failure && failure.kind !== 'unclear') {
        throw new Error(`The catalog ${tag}, for the pattern "${key}", did not load.`);
      }
    }
  }
  return undefined;
}

/** Returns the reason why a pattern does not compile, or `undefined` if it compiles. */
export function patternSyntaxError(source: string): string | undefined {
  try {
    compilePattern(composed(source));
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

import type { i18n as I18next } from 'i18next';
import { compilePattern } from '../basics/compilePattern.js';
import { languageChain } from '../locale/languageChain.js';
import { bundleOf, templateOf, catalogRefs } from './catalogs.js';
import { warnIfCorrupt } from './catalogWarnings.js';
import { loadFailure } from './loading/loadCatalogs.js';

/** A pattern belongs to a locale: that of a fallback language would refuse what is right here. */
export function patternTags(locale: string): string[] {
  const { parents, language } = languageChain(locale);
  return [...new Set([...parents, language])];
}

/** A letter with its accents apart, but not an escape such as `\w`, and not the start of a range of accents. */
const DECOMPOSED = /(?<!\\)\p{L}[\u0300-\u036f\u3099\u309a]+(?!-\p{M})/gu;

/** Some tools save `ä` as `a` and two dots, and `[ä]` would then refuse what people type. */
function composed(source: string): string {
  return source.replace(DECOMPOSED, (letter) => letter.normalize('NFC'));
}

export function catalogPattern(instances: readonly I18next[], key: string, locale: string): string | undefined {
  for (const tag of patternTags(locale)) {
    for (const instance of instances) {
      const refs = catalogRefs([instance], [tag]);
      refs.forEach(warnIfCorrupt);
      const source = refs.map((ref) => templateOf(ref, 'validation', key)).find(Boolean);
      if (source !== undefined) return composed(source);
      const failure = !refs.some((ref) => bundleOf(ref, 'validation')) && loadFailure(instance, tag, 'validation');
      // A parent's pattern would let through what this locale's own refuses.
      if (failure && failure.kind !== 'unclear') {
        throw new Error(`The catalog ${tag}, for the pattern "${key}", did not load.`);
      }
    }
  }
  return undefined;
}

/** Why a pattern does not compile. */
export function patternSyntaxError(source: string): string | undefined {
  try {
    compilePattern(composed(source));
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

import { boundedCache } from '../../basics/boundedCache.js';
import { refuse, TEXT_LENGTH, type Reading } from '../reading.js';
import { ambiguity } from './ambiguity.js';
import { isSameEverywhere, plainText, shortestText } from './canonical.js';
import { conventionsOf } from './conventions.js';
import type { Field } from './field.js';
import { localeReader } from './localeReader.js';
import type { NumberCode } from './numberCode.js';
import { unitsOf, type Units } from './units.js';

export interface NumberReaderOptions {
  /** A tag that `resolveLocale` gave. */
  locale: string;
  /** An upper-case ISO 4217 code. */
  currency?: string | undefined;
  percent?: boolean | undefined;
  /** Whether canonical text is accepted beside the locale's. */
  canonical?: boolean | undefined;
  textLength?: number | undefined;
}

type Reader = (text: string) => Reading<string, NumberCode>;

const readers = boundedCache<Reader>(500);

/** A reader from text to plain canonical text, `-?digits(.digits)?`. */
export function numberReader(options: NumberReaderOptions): Reader {
  const { locale, currency, percent = false, canonical = false, textLength = TEXT_LENGTH } = options;
  return readers(`${locale} ${currency} ${percent} ${canonical} ${textLength}`, () => {
    let units: Units | undefined;
    const field: Field = {
      conventions: conventionsOf(locale, currency),
      currency,
      percent,
      textLength,
      units: () => (percent || currency !== undefined ? (units ??= unitsOf(locale, currency)) : undefined),
    };
    const read = localeReader(field);
    return (text) => {
      if (text.length > textLength) return refuse('tooLong', { textLength });
      return canonical ? reconcile(text, read(text), field) : read(text);
    };
  });
}

/** Weighs the locale's reading of a text against its meaning as canonical text, if it has one. */
function reconcile(text: string, local: Reading<string, NumberCode>, field: Field): Reading<string, NumberCode> {
  // Outside percent fields the two can differ only over a dot that the locale took for grouping, which leaves no fraction.
  if (local.ok && !field.percent && (local.value.includes('.') || !text.includes('.'))) return local;
  const value = plainText(text.trim());
  if (value === undefined) return local;
  if (local.ok) {
    return shortestText(local.value) === shortestText(value) ? local : ambiguity(value, local.value, field);
  }
  // Even where the locale has no use for the dot, whoever types `12.5` for a percentage does not mean 1250 %.
  if (field.percent && shortestText(value) !== '0') return ambiguity(value, plainText(value, -2) ?? value, field);
  return field.percent || isSameEverywhere(text.trim()) ? { ok: true, value } : local;
}

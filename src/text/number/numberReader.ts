import { boundedCache } from '../../basics/boundedCache.js';
import { refuse, TEXT_LENGTH, type Reading } from '../reading.js';
import { affixReader, type AffixReader } from './affixes.js';
import { ambiguity } from './ambiguity.js';
import { isSameEverywhere, plainText, shortestText } from './canonical.js';
import { conventionsOf } from './conventions.js';
import { PAIRS_KEPT } from './currencies.js';
import type { Field, Notation } from './field.js';
import { readLocaleText } from './localeReader.js';
import { DOT } from './marks.js';
import type { NumberCode } from './numberCode.js';
import { unitsOf, type Units } from './units.js';
import { expectsThreeDecimals } from './wrongMark.js';

export interface NumberReaderOptions {
  /** A tag that `resolveLocale` gave. */
  locale: string;
  /** An upper-case ISO 4217 code. */
  currency?: string | undefined;
  percent?: boolean | undefined;
  /** Whether canonical text is accepted beside the locale's. */
  canonical?: boolean | undefined;
  textLength?: number | undefined;
  /** The most decimals that the field declares. From 3 on, `$12.500` is never taken for thousands. */
  fractionDigits?: number | undefined;
}

type Reader = (text: string) => Reading<string, NumberCode>;

const notations = boundedCache<readonly [Notation, AffixReader]>(PAIRS_KEPT);

/** A reader from text to plain canonical text, `-?digits(.digits)?`. */
export function numberReader(options: NumberReaderOptions): Reader {
  const { locale, currency, percent = false, canonical = false, textLength = TEXT_LENGTH } = options;
  const [{ conventions, units }, affixes] = notations(`${locale} ${currency} ${percent}`, () => {
    const notation = notationOf(locale, currency, percent);
    return [notation, affixReader(notation)];
  });
  const threeDecimals = expectsThreeDecimals(options.fractionDigits);
  const field: Field = { conventions, currency, percent, units, textLength, threeDecimals };
  return (text) => {
    if (text.length > textLength) return refuse('tooLong', { textLength });
    const local = readLocaleText(text, field, affixes);
    return canonical ? reconcile(text, local, field) : local;
  };
}

function notationOf(locale: string, currency: string | undefined, percent: boolean): Notation {
  let units: Units | undefined;
  return {
    conventions: conventionsOf(locale, currency),
    currency,
    percent,
    units: () => (percent || currency !== undefined ? (units ??= unitsOf(locale, currency)) : undefined),
  };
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
  // A program's `12.500` is no shop's thousands where the dot is the locale's own decimal mark.
  const hasOwnMark = field.conventions.roles[DOT] === 'decimal' && text.includes('.');
  return field.percent || hasOwnMark || isSameEverywhere(text.trim(), field.currency) ? { ok: true, value } : local;
}

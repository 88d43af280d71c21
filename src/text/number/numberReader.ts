import { boundedCache } from '../../basics/boundedCache.js';
import { refuse, TEXT_LENGTH, type Reading } from '../reading.js';
import { affixReader, type AffixReader } from './affixes.js';
import { refuseAsAmbiguous } from './ambiguity.js';
import { isSameEverywhere, plainText, shortestText } from './canonical.js';
import { numberConventionsOf, type NumberConventions } from './conventions.js';
import { PAIRS_KEPT } from './currencies.js';
import type { NumberField, Notation } from './numberField.js';
import { readLocaleText } from './readLocaleText.js';
import { DOT } from './marks.js';
import type { NumberCode } from './numberCode.js';
import { unitsOf, type Units } from './units.js';
import { expectsThreeDecimals } from './wrongMark.js';

export interface NumberReaderOptions {
  /** A tag that `resolveLocale` returned. */
  locale: string;
  /** An upper-case ISO 4217 code. */
  currency?: string | undefined;
  percent?: boolean | undefined;
  /** Whether canonical text is accepted as well as the locale's own text. */
  canonical?: boolean | undefined;
  textLength?: number | undefined;
  /** The most decimals that the field declares. If it is 3 or more, `$12.500` is never suspected of being thousands. */
  fractionDigits?: number | undefined;
}

type NumberReader = (text: string) => Reading<string, NumberCode>;

/**
 * A quick way to the values of the most common texts, which gives `undefined` for any other. Callers pass it in, because
 * a form reads too few numbers for it to be worth its download.
 */
export type NumberShortcut = (text: string, conventions: NumberConventions) => string | undefined;

const notations = boundedCache<readonly [Notation, AffixReader]>(PAIRS_KEPT);

/** Returns a function that parses text for one field. Its values are plain canonical text, `-?digits(.digits)?`. */
export function numberReader(options: NumberReaderOptions, shortcut?: NumberShortcut): NumberReader {
  const { locale, currency, percent = false, canonical = false, textLength = TEXT_LENGTH } = options;
  const [{ conventions, units }, affixes] = notations(`${locale} ${currency} ${percent}`, () => {
    const notation = notationOf(locale, currency, percent);
    return [notation, affixReader(notation)];
  });
  const threeDecimals = expectsThreeDecimals(options.fractionDigits);
  const field: NumberField = { conventions, currency, percent, units, textLength, threeDecimals };
  return (text) => {
    if (text.length > textLength) return refuse('tooLong', { textLength });
    const value = percent ? undefined : shortcut?.(text, conventions);
    const local = value === undefined ? readLocaleText(text, field, affixes) : ({ ok: true, value } as const);
    return canonical ? reconcile(text, local, field) : local;
  };
}

function notationOf(locale: string, currency: string | undefined, percent: boolean): Notation {
  let units: Units | undefined;
  return {
    conventions: numberConventionsOf(locale, currency),
    currency,
    percent,
    units: () => (percent || currency !== undefined ? (units ??= unitsOf(locale, currency)) : undefined),
  };
}

/**
 * Compares the locale's reading of a text with its meaning as canonical text, if it has one. If the two differ, the
 * text is ambiguous, because we cannot know whether a person or a program sent it.
 */
function reconcile(text: string, local: Reading<string, NumberCode>, field: NumberField): Reading<string, NumberCode> {
  // This is the fast path. Outside percent fields, the two meanings can differ only if the locale took a dot for
  // grouping, and then the text has a dot while the value has none.
  if (local.ok && !field.percent && (local.value.includes('.') || !text.includes('.'))) return local;
  const value = plainText(text.trim());
  if (value === undefined) return local;
  if (local.ok) {
    return shortestText(local.value) === shortestText(value) ? local : refuseAsAmbiguous(value, local.value, field);
  }
  // A percent field needs its sign even where the locale has no use for the dot, because someone who types `12.5` for a
  // percentage does not mean 1250 %.
  if (field.percent && shortestText(value) !== '0')
    return refuseAsAmbiguous(value, plainText(value, -2) ?? value, field);
  // Where the dot is the locale's own decimal mark, a bare `12.500` is taken as a program's 12.5. It is not suspected
  // of being a shop's way to print thousands.
  const hasOwnMark = field.conventions.roles[DOT] === 'decimal' && text.includes('.');
  return field.percent || hasOwnMark || isSameEverywhere(text.trim(), field.currency) ? { ok: true, value } : local;
}

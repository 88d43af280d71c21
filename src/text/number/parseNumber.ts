import type { Decimal } from 'decimal.js';
import { isBlank } from '../characters.js';
import { refuse, TEXT_LENGTH, type Reading } from '../reading.js';
import { CANONICAL, resolveLocale } from '../resolveLocale.js';
import { plainText, toDouble } from './canonical.js';
import { checkedCurrency } from './currencies.js';
import { decimalOf } from './decimalOf.js';
import type { NumberCode } from './numberCode.js';
import { numberReader } from './numberReader.js';
import { readPlainNumber } from './readPlainNumber.js';

export type { NumberCode };

/** The options of `parseNumber`. */
export interface ParseNumberOptions {
  /**
   * The language tag of the person who wrote the text. An unknown tag gives the refusal `unknownLocale`. For a
   * program's text, give `canonical`. Only text such as `-1234.5` is then accepted, and a percentage is its fraction.
   *
   * @example
   * parseNumber("1'234.5", { locale: 'de-CH' }); // 1234.5
   */
  locale: string;
  /**
   * An ISO 4217 code, which makes the number an amount of money. The text may then carry the symbol of that currency,
   * and of no other.
   *
   * @example
   * parseNumber('12,50 €', { locale: 'de-DE', currency: 'EUR' }); // 12.5
   */
  currency?: string | undefined;
  /**
   * Reads the text as a percentage, with or without its sign, and returns the fraction.
   *
   * @example
   * parseNumber('12.5%', { locale: 'en-US', percent: true }); // 0.125
   */
  percent?: boolean | undefined;
  /**
   * The length of the longest text that is parsed. The default is 256.
   *
   * @example
   * parseNumber('12345', { locale: 'en-US', textLength: 4 }); // refused as tooLong
   */
  textLength?: number | undefined;
  /**
   * Set this to 3 or more if amounts are expected to have a third decimal. Otherwise an amount such as `$12.500` is
   * refused as ambiguous, because shops also print thousands that way.
   *
   * @example
   * parseNumber('$12.500', { locale: 'en-US', currency: 'USD', minFractionDigits: 3 }); // 12.5
   */
  minFractionDigits?: number | undefined;
}

/** The options of `parseDecimal`. */
export interface ParseDecimalOptions extends ParseNumberOptions {
  /**
   * Whether canonical text such as `1234.5` is accepted in every locale that gives it no other meaning. The default is
   * `true`. Turn it off for text that only people type.
   *
   * @example
   * parseDecimal('1.234', { locale: 'de-DE' }); // refused as ambiguousNumber
   * parseDecimal('1.234', { locale: 'de-DE', canonical: false }); // 1234
   */
  canonical?: boolean | undefined;
}

interface RecentReader extends ParseDecimalOptions {
  readonly read: (text: string) => Reading<string, NumberCode>;
}

/** The readers of the latest calls, with their options. Comparing options costs far less than building a cache key. */
const latest: RecentReader[] = [];
const LATEST_KEPT = 16;

/**
 * Parses a number as people write it in a locale, and keeps every digit. No text makes it throw.
 *
 * @throws RangeError for an unknown currency, or for `currency` together with `percent`.
 * @example
 * const reading = parseDecimal('1.234,50 €', { locale: 'de-DE', currency: 'EUR' });
 * if (reading.ok) reading.value.toFixed(2); // '1234.50'
 */
export function parseDecimal(text: string, options: ParseDecimalOptions): Reading<Decimal, NumberCode> {
  const reading = read(text, options, options.canonical ?? true);
  return reading.ok ? { ok: true, value: decimalOf(reading.value) } : reading;
}

/**
 * Parses a number as people write it in a locale, and returns a JavaScript number. If a double cannot hold all the
 * digits, the text is refused as `inexactNumber`. No text makes it throw.
 *
 * @throws RangeError for an unknown currency, or for `currency` together with `percent`.
 * @example
 * parseNumber('1 234,5', { locale: 'fr-FR' }); // { ok: true, value: 1234.5 }
 * parseNumber('1,5', { locale: 'en-US' }); // { ok: false, code: 'numberSeparator', params: { decimal: '.' } }
 */
export function parseNumber(text: string, options: ParseNumberOptions): Reading<number, NumberCode> {
  const reading = read(text, options, false);
  return reading.ok ? toDouble(reading.value) : reading;
}

function read(text: string, options: ParseNumberOptions, canonical: boolean): Reading<string, NumberCode> {
  const { locale: tag, currency, percent, textLength, minFractionDigits } = options;
  for (const known of latest) {
    const same =
      known.locale === tag &&
      known.currency === currency &&
      known.percent === percent &&
      known.canonical === canonical &&
      known.textLength === textLength &&
      known.minFractionDigits === minFractionDigits;
    if (same) return known.read(text);
  }

  const code = checkedCurrency(currency, percent);
  if (tag === CANONICAL) return readCanonicalText(text, textLength);
  const locale = resolveLocale(tag);
  if (locale === undefined) return refuse('unknownLocale', { locale: tag.slice(0, 100) });
  const reader = numberReader(
    {
      locale,
      currency: code,
      percent,
      canonical,
      textLength,
      fractionDigits: minFractionDigits,
    },
    readPlainNumber,
  );
  latest.unshift({ locale: tag, currency, percent, canonical, textLength, minFractionDigits, read: reader });
  if (latest.length > LATEST_KEPT) latest.pop();
  return reader(text);
}

/** Parses a program's text, which has no symbol, grouping or spaces. A percentage is given as its fraction. */
function readCanonicalText(text: string, textLength = TEXT_LENGTH): Reading<string, NumberCode> {
  if (text.length > textLength) return refuse('tooLong', { textLength });
  const value = plainText(text);
  if (value !== undefined) return { ok: true, value };
  return refuse(isBlank(text) ? 'required' : 'invalidNumber');
}

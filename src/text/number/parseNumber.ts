import type { Decimal } from 'decimal.js';
import { refuse, type Reading } from '../reading.js';
import { resolveLocale } from '../resolveLocale.js';
import { toDouble } from './canonical.js';
import { checkedCurrency } from './currencies.js';
import { decimalOf } from './decimalOf.js';
import type { NumberCode } from './numberCode.js';
import { numberReader } from './numberReader.js';

export type { NumberCode };

export interface ParseNumberOptions {
  /** A language tag such as `de-CH`. */
  locale: string;
  /** An ISO 4217 code. The text may then carry that currency's symbol, and no other. */
  currency?: string | undefined;
  /** Reads `12.5%`, and `12.5`, as 0.125. */
  percent?: boolean | undefined;
  /** The longest text that is read. 256 by default. */
  textLength?: number | undefined;
  /** As for `formatNumber`. From 3 on, an amount such as `$12.500` is read, and not suspected of being thousands. */
  minFractionDigits?: number | undefined;
}

export interface ParseDecimalOptions extends ParseNumberOptions {
  /** Whether text such as `1234.5` is accepted in every locale, where it has no other meaning. `true` by default. */
  canonical?: boolean | undefined;
}

interface Prepared extends ParseDecimalOptions {
  readonly read: (text: string) => Reading<string, NumberCode>;
}

/** The options of the latest calls. Comparing with them costs far less than building a cache key. */
const latest: Prepared[] = [];
const LATEST_KEPT = 16;

/** Reads a number exactly, however many digits it has. */
export function parseDecimal(text: string, options: ParseDecimalOptions): Reading<Decimal, NumberCode> {
  const reading = read(text, options, options.canonical ?? true);
  return reading.ok ? { ok: true, value: decimalOf(reading.value) } : reading;
}

/** Reads a number as a double, and refuses it if a double cannot hold its digits. */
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
  const locale = resolveLocale(tag);
  if (locale === undefined) return refuse('unknownLocale', { locale: tag.slice(0, 100) });
  const reader = numberReader({
    locale,
    currency: code,
    percent,
    canonical,
    textLength,
    fractionDigits: minFractionDigits,
  });
  latest.unshift({ locale: tag, currency, percent, canonical, textLength, minFractionDigits, read: reader });
  if (latest.length > LATEST_KEPT) latest.pop();
  return reader(text);
}

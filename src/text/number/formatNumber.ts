import { Decimal } from 'decimal.js';
import { requireLocale } from '../resolveLocale.js';
import { plainText } from './canonical.js';
import { checkedCurrency } from './currencies.js';
import { isPadding, MOST_PADDING, numberWriter } from './numberWriter.js';

export interface FormatNumberOptions {
  /** A language tag such as `de-CH`. */
  locale: string;
  /** An ISO 4217 code. */
  currency?: string | undefined;
  /** Writes 0.125 as `12.5%`. */
  percent?: boolean | undefined;
  /** Pads with zeros, and never rounds. By default the currency's usual digits, else 0. */
  minFractionDigits?: number | undefined;
}

/** Writes a number with all its digits, in a form that reads back as the same value. A string is canonical text. */
export function formatNumber(value: number | bigint | string | Decimal, options: FormatNumberOptions): string {
  const { percent, minFractionDigits } = options;
  const locale = requireLocale(options.locale);
  const currency = checkedCurrency(options.currency, percent);
  if (!isPadding(minFractionDigits ?? 0)) {
    throw new RangeError(`"minFractionDigits" must be a whole number from 0 to ${MOST_PADDING}.`);
  }
  const canonical = typeof value !== 'object' || Decimal.isDecimal(value) ? plainText(String(value)) : undefined;
  if (canonical === undefined) {
    throw new RangeError('The value must be a finite number, a bigint, a Decimal, or text such as "-1234.5".');
  }
  return numberWriter({ locale, currency, percent, minFractionDigits })(canonical);
}

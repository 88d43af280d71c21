import { Decimal } from 'decimal.js';
import { CANONICAL, requireLocale } from '../resolveLocale.js';
import { padFraction, plainText } from './canonical.js';
import { checkedCurrency, currencyDigits } from './currencies.js';
import { isPadding, MOST_PADDING, numberWriter } from './numberWriter.js';

/** The options of `formatNumber`. */
export interface FormatNumberOptions {
  /**
   * The language tag of the person who will read the text. For a program, give `canonical`. The result is then text
   * such as `-1234.5` with no symbol, and a percentage is its fraction.
   *
   * @example
   * formatNumber(1234.5, { locale: 'de-DE' }); // '1.234,5'
   */
  locale: string;
  /**
   * An ISO 4217 code, which makes the number an amount of money.
   *
   * @example
   * formatNumber(1234.5, { locale: 'en-US', currency: 'USD' }); // '$1,234.50'
   */
  currency?: string | undefined;
  /**
   * Writes a fraction as a percentage.
   *
   * @example
   * formatNumber(0.125, { locale: 'en-US', percent: true }); // '12.5%'
   */
  percent?: boolean | undefined;
  /**
   * Pads the fraction with zeros to this length, which may be 0 to 100. A longer fraction is never rounded. The default
   * is the currency's usual number of digits, or 0 without a currency.
   *
   * @example
   * formatNumber(1.5, { locale: 'en-US', minFractionDigits: 2 }); // '1.50'
   */
  minFractionDigits?: number | undefined;
}

/**
 * Writes a number for a locale, with all its digits and in a form that parses back to the same value. If the value is a
 * string, it must be canonical text such as `-1234.5`.
 *
 * @throws RangeError for an unknown locale or currency, an invalid option, or a value that is not finite.
 * @example
 * formatNumber('1234567.891', { locale: 'en-IN' }); // '12,34,567.891'
 */
export function formatNumber(value: number | bigint | string | Decimal, options: FormatNumberOptions): string {
  const { percent, minFractionDigits } = options;
  const locale = options.locale === CANONICAL ? CANONICAL : requireLocale(options.locale);
  const currency = checkedCurrency(options.currency, percent);
  if (!isPadding(minFractionDigits ?? 0)) {
    throw new RangeError(`"minFractionDigits" must be a whole number from 0 to ${MOST_PADDING}.`);
  }
  const canonical = typeof value !== 'object' || Decimal.isDecimal(value) ? plainText(String(value)) : undefined;
  if (canonical === undefined) {
    throw new RangeError('The value must be a finite number, a bigint, a Decimal, or text such as "-1234.5".');
  }
  if (locale === CANONICAL)
    return padFraction(canonical, minFractionDigits ?? (currency ? currencyDigits(currency) : 0));
  return numberWriter({ locale, currency, percent, minFractionDigits })(canonical);
}

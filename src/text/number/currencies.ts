import { boundedCache } from '../../basics/boundedCache.js';
import { describedCurrencies } from '../localeData.js';

const CODE = /^[A-Z]{3}$/;
const ANY_CASE = /^[a-z]{3}$/i;

/**
 * In a description, the code for every currency that is not described by itself. In a form, the currency of an amount
 * whose real one only the server knows. ISO 4217 reserves the code for "no currency".
 */
export const ANY_CURRENCY = 'XXX';

/**
 * The size of caches whose key is a locale and a currency. A client can name some 300 currencies, so all those of three
 * locales fit.
 */
export const PAIRS_KEPT = 1000;

// We keep our own tables, because the digits in `Intl` change with its CLDR release, and a browser must agree with the
// server.
/** ISO 4217 gives these no minor unit. The last ten are withdrawn. */
const NO_MINOR_UNIT =
  'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF ADP BEF BYR ESP GRD ITL LUF MGF PTE TRL';
const THREE_DIGITS = 'BHD IQD JOD KWD LYD OMR TND';
const FOUR_DIGITS = 'CLF UYW';
/** These have a minor unit that is worth too little to show in prices. */
const UNUSED_MINOR_UNIT = 'AFN ALL AMD COP HUF IDR IQD IRR KPW LAK LBP MGA MMK MNT PKR SLL SOS SYP UZS YER';

const known = boundedCache<boolean>(1000);
let names: Intl.DisplayNames | undefined;

/** Whether this is an upper-case ISO 4217 code, past or present, that the runtime knows. */
export function isCurrency(code: string): boolean {
  return CODE.test(code) && code !== ANY_CURRENCY && known(code, hasName);
}

/** A form also takes the codes that its server knows. Chromium lacks about 140, among them XCG and ZWG. */
function isCurrencyOfServer(code: string): boolean {
  return describedCurrencies()?.includes(code) || isCurrency(code);
}

/** Returns the upper-case currency code that a text spells in any case, or `undefined` if it spells none. */
export function currencyCode(text: string): string | undefined {
  // We test for ASCII letters first, because `toUpperCase` would make `ßp` into `SSP`.
  const code = ANY_CASE.test(text) ? text.toUpperCase() : '';
  return isCurrencyOfServer(code) ? code : undefined;
}

/** Returns the decimals of an upper-case code's minor unit in ISO 4217: 0 for JPY, 2 for EUR and HUF, and 3 for KWD. */
export function currencyDigits(code: string): number {
  if (NO_MINOR_UNIT.includes(code)) return 0;
  return THREE_DIGITS.includes(code) ? 3 : FOUR_DIGITS.includes(code) ? 4 : 2;
}

/** Returns how many decimals prices have in practice. HUF has `none`, although ISO 4217 gives it two. */
export function centsOf(code: string): 'none' | 'two' | 'more' {
  const digits = UNUSED_MINOR_UNIT.includes(code) ? 0 : currencyDigits(code);
  return digits === 0 ? 'none' : digits === 2 ? 'two' : 'more';
}

// We ask for the currency's name, because `Intl.supportedValuesOf` leaves out more codes in some runtimes than in
// others.
function hasName(code: string): boolean {
  // Hermes has no names. A form there takes any code, and leaves it to the server.
  if (!('DisplayNames' in Intl)) return true;
  names ??= new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
  return names.of(code) !== undefined;
}

/** Validates the `currency` and `percent` options of a public function, and returns the currency in upper case. */
export function checkedCurrency(currency: string | undefined, percent: boolean | undefined): string | undefined {
  if (currency === undefined) return undefined;
  const code = currencyCode(currency);
  if (!code || !isCurrency(code))
    throw new RangeError(`Unknown currency "${currency}". Use an ISO 4217 code such as "EUR".`);
  if (percent) throw new RangeError('A number cannot be both money and a percentage. Drop "currency" or "percent".');
  return code;
}

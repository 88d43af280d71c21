import { boundedCache } from '../../basics/boundedCache.js';

const CODE = /^[A-Z]{3}$/;
const NO_CURRENCY = 'XXX';
const known = boundedCache<boolean>(1000);
let names: Intl.DisplayNames | undefined;

/** Whether this is an upper-case ISO 4217 code, past or present, that the runtime knows. */
export function isCurrency(code: string): boolean {
  return CODE.test(code) && code !== NO_CURRENCY && known(code, hasName);
}

/** The upper-case code that a text spells in any case, if it is one. */
export function currencyCode(text: string): string | undefined {
  const code = text.toUpperCase();
  return isCurrency(code) ? code : undefined;
}

// `Intl.supportedValuesOf` leaves out more codes in some runtimes than in others.
function hasName(code: string): boolean {
  names ??= new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
  return names.of(code) !== undefined;
}

/** The currency of a public function's options, in upper case. Throws if the options make no sense. */
export function checkedCurrency(currency: string | undefined, percent: boolean | undefined): string | undefined {
  if (currency === undefined) return undefined;
  const code = currencyCode(currency);
  if (!code) throw new RangeError(`Unknown currency "${currency}". Use an ISO 4217 code such as "EUR".`);
  if (percent) throw new RangeError('A number cannot be both money and a percentage. Drop "currency" or "percent".');
  return code;
}

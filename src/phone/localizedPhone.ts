import { getCountries, getExampleNumber, parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import type { LocalizedScalar, Scalar, ScalarOptions } from '../rules/model/scalar.js';
import type { Reading } from '../text/reading.js';
import { readPhone } from './readPhone.js';

/** libphonenumber-js takes about as long for one number as the library does for a hundred decimals. */
const WEIGHT = 100;
const E164 = /^\+[1-9]\d{1,14}$/;
/** A number from the range that North America keeps for fiction. */
const FICTIONAL_NUMBER = '+12015550123';

function parse(text: string, { country }: ScalarOptions): Reading<string> {
  return readPhone(text, country);
}

/** E.164 text is not checked against the numbering plans, since a stored number may be older or newer than they are. */
function toE164(value: unknown, country?: string): string {
  if (typeof value === 'string') {
    if (E164.test(value)) return value;
    const reading = readPhone(value, country);
    if (reading.ok) return reading.value;
  }
  throw new TypeError('Expected a phone number as E.164 text, such as "+12015550123".');
}

/** Writes the international form, which means the same in every country. */
function format(value: unknown, { country }: ScalarOptions): string {
  const e164 = toE164(value, country);
  const grouped = parsePhoneNumberFromString(e164)?.formatInternational();
  return grouped?.replaceAll(' ', '') === e164 ? grouped : e164;
}

function exampleIn(country: string | undefined): string | undefined {
  return country && getExampleNumber(country as CountryCode, examples)?.number;
}

/**
 * The scalar for a phone number. Pass it in the option `scalars`, under the name that your schema declares. A resolver
 * gets E.164 text such as `+4930123456`, and returns the same. A number with no `+` is read by the field's `country` or
 * `countryField`, and never by the user's locale. It needs the package libphonenumber-js.
 *
 * @example
 * // scalar Phone
 * // input Contact { country: String, phone: Phone @localized(countryField: "country") }
 * localizeSchema(schema, { scalars: { Phone: localizedPhone } });
 */
export const localizedPhone: LocalizedScalar<string> = {
  ...({ weight: WEIGHT } satisfies Partial<Scalar>),
  localizedOptions: ['country'],
  parse,
  // The locale plays no part in reading a phone number, so an unknown locale is no reason to refuse one.
  parseCanonical: parse,
  format,
  formatCanonical: (value) => toE164(value),
  exampleFor({ options, broken }) {
    const fits = (number: string | undefined): boolean => number !== undefined && broken(number).length === 0;
    const preferred = exampleIn(options.country) ?? FICTIONAL_NUMBER;
    return fits(preferred) ? preferred : (exampleIn(getCountries().find((code) => fits(exampleIn(code)))) ?? preferred);
  },
};

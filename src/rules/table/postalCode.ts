import isPostalCode, { type PostalCodeLocale } from 'validator/lib/isPostalCode.js';
import { defaultExport } from './defaultExport.js';

/** What a postal code looks like anywhere: up to three groups of ASCII letters and digits. */
const PLAUSIBLE = /^(?=.{3,12}$)[a-z\d]+(?:[ -][a-z\d]+){0,2}$/i;
/** A long code may be split into halves, as in India's `110 001` and Iran's `13146-67890`. */
const HALVES = /^(\d{3}[ -]\d{3}|\d{5}[ -]\d{5})$/;

/** Lists the spellings that a code could stand for, since validator.js knows only one or two for each country. */
function* spellingsOf(code: string, country: string): Generator<string> {
  yield code;
  const compact = code.replace(/[ -]/g, '');
  // Some patterns demand the country in front, as in `LV-1050` and `AD500`, which people at home leave out.
  const digits = code.replace(new RegExp(`^${country}[ -]?`), '');
  if (/^\d{3,}$/.test(digits)) yield* [country + digits, `${country}-${digits}`];
  if (HALVES.test(code)) yield compact;
  // A separator may be of the other kind, or left out, as in Japan's `1000001`. It may not be in another place.
  for (const separator of ' -') {
    if (compact !== code) yield code.replace(/[ -]/g, separator);
    else for (let at = 2; at < code.length - 1; at++) yield code.slice(0, at) + separator + code.slice(at);
  }
}

/** Whether the text is a postal code in this country, which is an upper-case ISO 3166 code. */
export function isPostalCodeIn(text: string, country: string | undefined): boolean {
  if (country === undefined || !PLAUSIBLE.test(text)) return false;
  try {
    for (const spelling of spellingsOf(text.toUpperCase(), country)) {
      if (defaultExport(isPostalCode)(spelling, country as PostalCodeLocale)) return true;
    }
    return false;
  } catch (error) {
    // validator.js throws for a country that it has no pattern for.
    return String(error).includes('Invalid locale');
  }
}

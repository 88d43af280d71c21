// Reads the codes of countries and currencies. Which codes exist is a long list, so it is passed in. A server has it from
// validator.js, and a form from its description, which holds it only if a field needs it.
import type { Format, IsoCodes } from '../model/plan.js';

/** Returns the ISO 3166 code that this text is, in upper case. The text may be in either case. */
export function countryCode(text: string, { country }: IsoCodes): string | undefined {
  // Only ASCII is converted, since the upper case of `ß` is South Sudan's `SS`.
  const code = /^[a-z]{2}$/i.test(text) && text.toUpperCase();
  return code && country(code) ? code : undefined;
}

/**
 * A BIC names a bank, a country, a place and optionally a branch. validator.js checks the same shape, but its function
 * would bring the list of countries along.
 */
const BIC = /^[a-z]{6}[a-z\d]{2}(?:[a-z\d]{3})?$/i;

/** The built-in formats that hold a code. */
export function codeFormats(codes: IsoCodes): Record<string, Format> {
  return {
    bic: (text) => BIC.test(text) && countryCode(text.slice(4, 6), codes) !== undefined,
    country: (text) => countryCode(text, codes) !== undefined,
    currency: (text) => /^[a-z]{3}$/i.test(text) && codes.currency(text.toUpperCase()),
  };
}

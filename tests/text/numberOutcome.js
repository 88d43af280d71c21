import { parseDecimal } from 'graphql-localized-input/text';

/** The options for a field spelled as a locale, then any of a currency code, `%` and `canonical`. */
export function optionsOf(field) {
  const [locale, ...rest] = field.split(' ');
  const currency = rest.find((word) => /^[A-Z]{3}$/.test(word));
  return { locale, currency, percent: rest.includes('%'), canonical: rest.includes('canonical') };
}

/** A text's value as canonical text, or the code of its refusal. */
export function outcome(text, options) {
  const reading = parseDecimal(text, options);
  return reading.ok ? reading.value.toFixed() : reading.code;
}

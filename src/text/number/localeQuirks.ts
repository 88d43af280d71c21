// These lists hold what `Intl` does not say about how a locale writes numbers. An entry is a language (`ja`), a
// language with a region (`en-ZA`), or any language in a region (`*-IN`).

/** Systems disagree on which of dot and comma is the decimal mark, so neither has a fixed role. */
export const DISPUTED = [
  'en-ZA', // The standard is a comma and practice a dot; CLDR has changed sides more than once.
  'es-CR', // A comma in CLDR, a dot in Java's older data.
  'es-CU', // A dot in CLDR, a comma in Java's older data.
  'ar-MA', // These five have a comma in CLDR, and a dot in Java's older data and on Windows.
  'ar-DZ',
  'ar-TN',
  'ar-LB',
  'ar-LY',
  'km', // CLDR has changed from a comma to a dot.
  'nds', // German marks in some CLDR releases, the root locale's in others.
];

/** CLDR releases differ on whether money follows English or the country. */
export const DISPUTED_IN_MONEY = ['en-BE', 'en-DE', 'en-FI', 'en-NL', 'en-SI'];

/** Lakh and crore are used across South Asia, also in languages for which CLDR groups by three. */
export const LAKH = ['*-IN', '*-PK', '*-BD', '*-NP', '*-LK', '*-BT'];
export const LAKH_CURRENCIES = ['INR', 'PKR', 'BDT', 'NPR', 'LKR', 'BTN'];

/** Exact amounts are written with 万 and 億, or 만 and 억. */
export const MYRIADS = ['ja', 'ko', 'zh', 'yue'];

/** In these languages `1万50` is 10050. In Chinese `1万25` may be 12500, and `2 lakh 50` is mostly 250000. */
export const TENS_AFTER_MULTIPLE = ['ja', 'ko'];

/** In Latin America an apostrophe sets off the millions: `1'234.567`. */
export const MILLIONS_APOSTROPHE = ['es'];

/** Japanese accounts, and spreadsheets after them, mark a loss with a triangle. Elsewhere it means a rise. */
export const TRIANGLE_MINUS = ['ja'];

/** Japanese input methods give `、` for the comma key. In Chinese it only separates the items of a list. */
export const IDEOGRAPHIC_COMMA = ['ja'];

/** The no-cents dash also closes an amount that has cents: `$ 1.234,50.-`, `12,50:-`. */
export const DASH_AFTER_CENTS = ['es', 'id', 'sv', 'th'];

/** Receipts close an amount with a dash so that no digit can be added: `¥1,000-` need not be negative. */
export const CLOSING_DASH = ['ja', 'ko', 'zh'];

/** `-.50` is half a franc here, as `-,50` is half a unit wherever the decimal mark is a comma. */
export const DASH_FOR_NO_UNITS = ['*-CH', '*-LI'];

/** Returns a function that tells whether the locale is in one of the lists above. */
export function quirksOf(locale: string): (list: readonly string[]) => boolean {
  const { language, region } = new Intl.Locale(locale).maximize();
  const names = [language, `${language}-${region}`, `*-${region}`];
  return (list) => names.some((name) => list.includes(name));
}

import { plainText, shortestText } from './canonical.js';
import { centsOf } from './currencies.js';
import { couldBeGrouped } from './wrongMark.js';

/**
 * Spells canonical text so that no locale reads it as another value: `1500`, `1.2340`, `12.50` for money, `12%`.
 *
 * Every locale accepts a whole number or a whole percentage. A fraction has a dot, so a locale that groups with dots
 * accepts it only as canonical text or as cents, and otherwise refuses it.
 */
export function unambiguousText(
  digits: string,
  { percent, currency }: { percent?: boolean | undefined; currency?: string | undefined } = {},
): string {
  const [whole = '', fraction = ''] = shortestText(plainText(digits, percent ? 2 : 0) ?? digits).split('.');
  // Three decimals could be taken for a group. Two are taken as cents even where the dot is the mark for groups.
  const needsZero =
    couldBeGrouped(whole.replace('-', ''), fraction) ||
    (fraction.length === 1 && currency !== undefined && centsOf(currency) === 'two');
  return whole + (fraction && '.' + fraction) + (needsZero ? '0' : '') + (percent ? '%' : '');
}

import type { ReadingOptions } from '../rules/model/model.js';
import type { InputObject } from '../rules/model/plan.js';
import { ANY_CURRENCY } from '../text/number/currencies.js';

/**
 * Returns the currency of the `money` fields below a field or in a type. It is `ANY_CURRENCY` if it is held by a field,
 * and `undefined` if nothing declares one.
 */
export function currencyBelow(
  { currency, currencyField }: Pick<InputObject, 'currency' | 'currencyField'>,
  outer: string | undefined,
): string | undefined {
  return currencyField === undefined ? (currency ?? outer) : ANY_CURRENCY;
}

/**
 * Lists, for each input object below these argument lists, the different sets of `@localized` arguments that its fields
 * inherit from the fields and types that lead to it.
 */
export function usesOf(lists: Iterable<InputObject>): Map<InputObject, ReadingOptions[]> {
  const seen = new Set<string>();
  const uses = new Map<InputObject, ReadingOptions[]>();

  function visit(object: InputObject, above: ReadingOptions): void {
    const outer = { ...above, currency: currencyBelow(object, above.currency) };
    // Input types can be recursive, so each type is visited only once with the same inherited arguments.
    if (seen.size === seen.add(JSON.stringify([object.name, outer])).size) return;
    uses.set(object, [...(uses.get(object) ?? []), outer]);
    for (const field of object.fields) {
      const own = field.model.localized;
      const { locale = outer.locale, canonical = outer.canonical, timeZone = outer.timeZone } = own;
      const { normalize = outer.normalize, trim = outer.trim, blankAsNull = outer.blankAsNull } = own;
      const currency = currencyBelow(own, outer.currency);
      if (field.object) visit(field.object, { locale, canonical, timeZone, normalize, trim, blankAsNull, currency });
    }
  }

  for (const list of lists) visit(list, { canonical: true });
  return uses;
}

import type { Inherited } from '../messages/description.js';
import type { ReadingOptions } from '../rules/model/model.js';
import { ANY_CURRENCY } from '../text/number/currencies.js';

/**
 * Returns the `@localized` arguments for a form whose values are one input type. They are those that all `uses` of the
 * type agree on. Where the uses differ, the type's `own` directive decides, and the currency is unknown.
 */
export function inheritedBy(uses: readonly ReadingOptions[], own: Inherited): ReadingOptions {
  function agreed(names: readonly (keyof ReadingOptions)[], otherwise: ReadingOptions): ReadingOptions {
    const pick = (use: ReadingOptions): ReadingOptions => Object.fromEntries(names.map((name) => [name, use[name]]));
    const variants = new Set(uses.map((use) => JSON.stringify(pick(use))));
    return pick((variants.size === 1 && uses[0]) || otherwise);
  }
  return {
    ...agreed(['locale', 'canonical', 'timeZone'], own),
    ...agreed(['normalize', 'trim', 'blankAsNull'], own),
    ...agreed(['currency'], { currency: ANY_CURRENCY }),
  };
}

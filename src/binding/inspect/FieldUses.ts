import { currencyBelow, usesOf } from '../../form/usesOf.js';
import { cleansText, inheritedText } from '../../rules/model/cleaning.js';
import type { ReadingOptions, TextOptions } from '../../rules/model/model.js';
import type { Field, InputObject } from '../../rules/model/plan.js';
import { ANY_CURRENCY } from '../../text/number/currencies.js';
import { CANONICAL } from '../../text/resolveLocale.js';

/** Answers what holds for a field over all the places in which a description uses its type. */
export class FieldUses {
  private readonly uses: ReadonlyMap<InputObject, readonly ReadingOptions[]>;

  constructor(
    roots: readonly InputObject[],
    /** The option `text`. */
    private readonly text: TextOptions | undefined,
    /** The result of the option `currency`. */
    private readonly currency: string | undefined,
    /** Whether the description is for the locale `canonical`. */
    private readonly isForProgram: boolean,
  ) {
    this.uses = usesOf(roots);
  }

  /** Whether the field's text is cleaned in any place. */
  isCleaned({ leaf, model, parent, hasOwnCleaning }: Field): boolean {
    if (leaf?.kind !== 'string') return hasOwnCleaning;
    const isCleanedIn = (use: ReadingOptions): boolean =>
      cleansText({ ...inheritedText(use, this.text), ...model.localized });
    return (this.uses.get(parent) ?? []).some(isCleanedIn);
  }

  /** Whether the field takes only canonical text, in every place. */
  isCanonical({ model, parent }: Field): boolean {
    return (this.uses.get(parent) ?? []).every((use) => {
      const locale = model.localized.locale ?? use.locale;
      return locale === undefined ? this.isForProgram : locale === CANONICAL;
    });
  }

  /** The currency of a `money` field, if it is known beforehand and is the same in every place. */
  fixedCurrencyOf({ model, parent }: Field): string | undefined {
    const uses = this.uses.get(parent) ?? [];
    const [code, ...others] = new Set(uses.map((use) => currencyBelow(model.localized, use.currency ?? this.currency)));
    return code && code !== ANY_CURRENCY && others.length === 0 ? code : undefined;
  }
}

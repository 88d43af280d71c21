import { currencyCode } from '../../text/number/currencies.js';
import { unwrap } from '../walk/Carried.js';
import type { Field, Scope, Style, Values } from './plan.js';
import { valueOf } from './valueOf.js';

export function rootStyle({ locale, unknownLocale }: Scope, pinned?: string): Style {
  return {
    locale: pinned ?? locale,
    unknownLocale: pinned ? undefined : unknownLocale,
    canonical: true,
    currency: undefined,
  };
}

/** A field's style, given that of the object around it. */
export function styleOf(field: Field, outer: Style, currency = field.model.localized.currency): Style {
  const { locale, canonical } = field.model.localized;
  if (locale === undefined && canonical === undefined && currency === undefined) return outer;
  return {
    locale: locale ?? outer.locale,
    unknownLocale: locale === undefined ? outer.unknownLocale : undefined,
    canonical: canonical ?? outer.canonical,
    currency,
  };
}

/**
 * The currency that the field's `currencyField` holds: `undefined` if it is left empty, as its type allows, and `null`
 * if it is a mistake, which that sibling reports.
 */
export function siblingCurrency(field: Field, values: Values, coerced: boolean): string | undefined | null {
  const sibling = field.parent.byName.get(field.model.localized.currencyField ?? '');
  if (!sibling) return undefined;
  const sent = unwrap(valueOf(values, sibling));
  const value = sent === undefined && !coerced ? sibling.model.defaultValue : sent;
  if (value == null) return sibling.nonNull[0] ? null : undefined;
  const code = coerced ? (sibling.leaf?.nameOf ?? String)(value) : value;
  return typeof code === 'string' ? (currencyCode(code) ?? null) : null;
}

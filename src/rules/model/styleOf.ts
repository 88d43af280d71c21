import type { Pin } from './model.js';
import type { Field, Scope, Style } from './plan.js';
import { optionsFor, type ScalarOptions } from './scalar.js';

export function rootStyle(scope: Scope, pin?: Pin): Style {
  return {
    locale: pin?.locale ?? scope.locale,
    unknownLocale: pin?.locale ? undefined : scope.unknownLocale,
    canonical: true,
    currency: undefined,
    timeZone: pin?.timeZone,
  };
}

/** A field's style, given that of the object around it. */
export function styleOf(field: Field, outer: Style): Style {
  const { locale, canonical, currency, timeZone } = field.model.localized;
  if ((locale ?? canonical ?? currency ?? timeZone) === undefined) return outer;
  return {
    locale: locale ?? outer.locale,
    unknownLocale: locale === undefined ? outer.unknownLocale : undefined,
    canonical: canonical ?? outer.canonical,
    currency,
    timeZone: timeZone ?? outer.timeZone,
  };
}

function declaredFractionDigits({ model }: Field): number | undefined {
  const bounds = model.constraints.flatMap(({ maxFractionDigits }) => maxFractionDigits ?? []);
  return bounds.length > 0 ? Math.min(...bounds) : model.localized.minFractionDigits;
}

/** The options that a field's scalar is given. The same style gives the same object, so that it may keep a reader. */
export function optionsOf(field: Field, style: Style, scope: Scope): ScalarOptions {
  const { last, leaf } = field;
  const { locale, canonical, currency } = style;
  const timeZone = leaf?.isZoned ? (style.timeZone ?? scope.timeZone) : undefined;
  if (
    last?.style.locale === locale &&
    last.style.canonical === canonical &&
    last.style.currency === currency &&
    last.options.timeZone === timeZone
  ) {
    return last.options;
  }
  const { percent, fourDigitYear, minFractionDigits } = field.model.localized;
  const fractionDigits = declaredFractionDigits(field);
  const { textLength } = scope.settings;
  const own = { percent, fourDigitYear, minFractionDigits, fractionDigits, textLength };
  const options = optionsFor(leaf?.scalar, { locale, canonical, currency, timeZone, ...own });
  field.last = { style, options };
  return options;
}

import type { LocaleOverride } from './model.js';
import type { Field, RequestScope, ParseSettings } from './plan.js';
import { optionsFor, type ScalarOptions } from './scalar.js';

export function rootParseSettings(scope: RequestScope, localeOverride?: LocaleOverride): ParseSettings {
  return {
    locale: localeOverride?.locale ?? scope.locale,
    unknownLocale: localeOverride?.locale ? undefined : scope.unknownLocale,
    canonical: true,
    currency: undefined,
    timeZone: localeOverride?.timeZone,
  };
}

/** Returns a field's parse settings, which are those of the enclosing object with the field's `@localized` applied. */
export function parseSettingsOf(field: Field, outer: ParseSettings): ParseSettings {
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

/**
 * Returns the options for a field's scalar. While the parse settings stay equal it returns the same object, so that the
 * scalar can cache a parser for that object.
 */
export function optionsOf(field: Field, parseSettings: ParseSettings, scope: RequestScope): ScalarOptions {
  const { cachedOptions, leaf } = field;
  const { locale, canonical, currency } = parseSettings;
  const timeZone = leaf?.isZoned ? (parseSettings.timeZone ?? scope.timeZone) : undefined;
  if (
    cachedOptions?.parseSettings.locale === locale &&
    cachedOptions.parseSettings.canonical === canonical &&
    cachedOptions.parseSettings.currency === currency &&
    cachedOptions.options.timeZone === timeZone
  ) {
    return cachedOptions.options;
  }
  const { percent, fourDigitYear, minFractionDigits } = field.model.localized;
  const fractionDigits = declaredFractionDigits(field);
  const { textLength } = scope.settings;
  const own = { percent, fourDigitYear, minFractionDigits, fractionDigits, textLength };
  const options = optionsFor(leaf?.scalar, { locale, canonical, currency, timeZone, ...own });
  field.cachedOptions = { parseSettings, options };
  return options;
}

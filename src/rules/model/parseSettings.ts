import { CANONICAL } from '../../text/resolveLocale.js';
import { inheritedText } from './cleaning.js';
import type { LocaleOverride } from './model.js';
import type { Field, RequestScope, ParseSettings } from './plan.js';
import { isForProgram, optionsFor, type ScalarOptions } from './scalar.js';

/** The tag that stands for a locale which the runtime lists but cannot read by. */
export const UNDETERMINED = 'und';
/** In a description, the tag for arguments whose locale depends on the path by which an operation reaches their field. */
export const SEVERAL_LOCALES = 'mul';

type ActiveLocale = Pick<ParseSettings, 'locale' | 'unknownLocale' | 'localeMode'>;

/** Applies the locale of a `@localized`, if it has one, to the locale that holds around it. */
export function withOwnLocale(
  own: string | undefined,
  { locale, unknownLocale, localeMode }: ActiveLocale,
): ActiveLocale {
  if (own === undefined) return { locale, unknownLocale, localeMode };
  if (own === CANONICAL) return { locale, unknownLocale: undefined, localeMode: 'canonical' };
  if (own === UNDETERMINED || own === SEVERAL_LOCALES)
    return { locale, unknownLocale: undefined, localeMode: 'guessed' };
  return { locale: own, unknownLocale: undefined, localeMode: isForProgram(localeMode) ? 'either' : undefined };
}

export function rootParseSettings(scope: RequestScope, localeOverride?: LocaleOverride): ParseSettings {
  const { locale, unknownLocale, localeMode } = withOwnLocale(localeOverride?.locale, scope);
  const [timeZone, { text }] = [localeOverride?.timeZone, scope.settings];
  return {
    locale,
    unknownLocale,
    localeMode,
    canonical: true,
    currency: undefined,
    timeZone,
    country: undefined,
    moneyCurrency: undefined,
    text,
  };
}

/** Returns a field's parse settings, which are those of the enclosing object with the field's `@localized` applied. */
export function parseSettingsOf(field: Field, outer: ParseSettings): ParseSettings {
  if (!field.hasLocalizedDirective) return outer;
  const own = field.model.localized;
  const { canonical = outer.canonical, timeZone = outer.timeZone, country = outer.country } = own;
  const { locale, unknownLocale, localeMode } = withOwnLocale(own.locale, outer);
  const text = field.object ? inheritedText(own, outer.text) : outer.text;
  const moneyCurrency = own.currency ?? outer.moneyCurrency;
  const isInherited = own.money && own.currencyField === undefined;
  const currency = field.object ? undefined : (own.currency ?? ((isInherited && moneyCurrency) || undefined));
  return { locale, unknownLocale, localeMode, canonical, currency, timeZone, country, moneyCurrency, text };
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
  const { locale, localeMode, canonical, currency, country } = parseSettings;
  const timeZone = leaf?.isZoned ? (parseSettings.timeZone ?? scope.timeZone) : undefined;
  if (
    cachedOptions?.parseSettings.locale === locale &&
    cachedOptions.parseSettings.localeMode === localeMode &&
    cachedOptions.parseSettings.canonical === canonical &&
    cachedOptions.parseSettings.currency === currency &&
    cachedOptions.parseSettings.country === country &&
    cachedOptions.options.timeZone === timeZone
  ) {
    return cachedOptions.options;
  }
  const { percent, fourDigitYear, minFractionDigits } = field.model.localized;
  const fractionDigits = declaredFractionDigits(field);
  const { textLength } = scope.settings;
  const own = { percent, fourDigitYear, minFractionDigits, fractionDigits, textLength };
  const options = optionsFor(leaf?.scalar, { locale, localeMode, canonical, currency, timeZone, country, ...own });
  field.cachedOptions = { parseSettings, options };
  return options;
}

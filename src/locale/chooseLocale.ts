import { cut } from '../basics/cut.js';
import type { LocaleMode } from '../rules/model/scalar.js';
import { currencyCode } from '../text/number/currencies.js';
import { listedLocale, resolveLocale } from '../text/resolveLocale.js';
import { resolveTimeZone } from '../text/resolveTimeZone.js';
import { isRealLanguage } from './acceptLanguage.js';
import { isCanonical } from './isCanonical.js';
import type { LocaleHints } from './localeHints.js';

/**
 * The context key under which a plugin leaves its hints. Unlike a WeakMap entry, a property survives a wrapper's
 * `{ ...context }`.
 */
export const HINTS = Symbol.for('graphql-localized-input.hints');

export interface LocaleSettings {
  readonly defaultLocale: string;
  /** How far `defaultLocale` is trusted for a request that names no locale. */
  readonly defaultLocaleMode: LocaleMode | undefined;
  readonly locale: (context: unknown) => unknown;
  readonly language: (context: unknown) => unknown;
  readonly timeZone: string | ((context: unknown) => unknown) | undefined;
}

export interface LocaleChoice {
  readonly locale: string;
  /** The tag that was asked for, if the runtime has no data for it. Reading by another locale could misread. */
  readonly unknownLocale: string | undefined;
  readonly localeMode?: LocaleMode | undefined;
  readonly language: string;
  /** Further languages that the request accepts, for messages that `language` lacks. */
  readonly otherLanguages?: readonly string[] | undefined;
  /** The real language that was asked for, if the runtime has no data for it. */
  readonly unserved?: string | undefined;
}

function tagOf(value: unknown): string {
  if (value instanceof Promise) throw new TypeError('The locale and the language must be at hand, and not a promise.');
  return typeof value === 'string' || value instanceof Intl.Locale ? value.toString() : `(${typeof value})`;
}

function hintsIn(context: unknown): LocaleHints | undefined {
  return (context as { [HINTS]?: LocaleHints } | null | undefined)?.[HINTS];
}

/**
 * Returns the user's time zone. If the requested zone is unknown, the result is `undefined` and no other source is
 * tried, because reading in another zone would shift the time.
 */
export function chooseTimeZone({ timeZone }: LocaleSettings, context: unknown): string | undefined {
  const own = typeof timeZone === 'function' ? timeZone(context) : (context as { timeZone?: unknown } | null)?.timeZone;
  const asked = own || hintsIn(context)?.timeZone || timeZone;
  return typeof asked === 'string' ? resolveTimeZone(asked) : undefined;
}

/** Returns the currency that the option `currency` gives, if it is a valid code. */
export function chooseCurrency(
  { currencyOf }: { readonly currencyOf: ((context: unknown) => unknown) | undefined },
  context: unknown,
): string | undefined {
  const code = currencyOf?.(context);
  if (code instanceof Promise) throw new TypeError('The currency must be at hand, and not a promise.');
  return typeof code === 'string' ? currencyCode(code) : undefined;
}

/** Chooses the locale and the language from the options and from the hints that are on the context. */
export function chooseLocale(settings: LocaleSettings, context: unknown): LocaleChoice {
  return chooseFromHints(settings, hintsIn(context) ?? {}, settings.locale(context), settings.language(context));
}

/** The same, for the hints themselves and for what the options `locale` and `language` have returned. */
export function chooseFromHints(
  { defaultLocale, defaultLocaleMode }: LocaleSettings,
  hints: LocaleHints,
  ownLocale?: unknown,
  ownLanguage?: unknown,
): LocaleChoice {
  const named = (!isCanonical(ownLocale) && ownLocale) || hints.locale;
  const languages = [ownLanguage, hints.language, named, hints.acceptedLanguage];
  const { locale, unknownLocale, language } = settleLocale(named, languages, hints.accepted ?? defaultLocale);
  const isFromHeader = language === (hints.acceptedLanguage ?? hints.accepted);
  const otherLanguages = isFromHeader ? hints.otherLanguages : undefined;
  if (hints.canonical || isCanonical(ownLocale)) {
    return { locale, unknownLocale: undefined, localeMode: 'canonical', language, otherLanguages };
  }
  if (named) {
    // Results for a real language that we have no data for avoid the forms that its readers could misread.
    const localeMode = unknownLocale && isRealLanguage(unknownLocale) ? 'guessed' : undefined;
    return { locale, unknownLocale, localeMode, language, otherLanguages, unserved: unknownLocale };
  }
  // The writer of a language that we have no data for may use any marks, whatever else their browser accepts.
  const localeMode = hints.unserved ? 'guessed' : hints.accepted ? undefined : defaultLocaleMode;
  return { locale, unknownLocale, localeMode, language, otherLanguages, unserved: hints.unserved };
}

/**
 * Chooses the locale and the language. An unknown language is skipped in favour of the next one, since that only
 * affects the wording. An unknown locale is recorded, so that no text is misread.
 */
export function settleLocale(asked: unknown, languages: readonly unknown[], fallback: string): LocaleChoice {
  const known = asked ? resolveLocale(tagOf(asked)) : fallback;
  const locale = known ?? fallback;
  let language: string | undefined;
  for (const tag of languages) if (tag) language ??= listedLocale(tagOf(tag));
  return { locale, unknownLocale: known ? undefined : cut(tagOf(asked)), language: language ?? locale };
}

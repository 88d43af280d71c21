import { cut } from '../basics/cut.js';
import { resolveLocale } from '../text/resolveLocale.js';
import { resolveTimeZone } from '../text/resolveTimeZone.js';
import type { LocaleHints } from './localeHints.js';

/**
 * The context key under which a plugin leaves its hints. Unlike a WeakMap entry, a property survives a wrapper's `{
 * ...context }`.
 */
export const HINTS = Symbol.for('graphql-localized-input.hints');

export interface LocaleSettings {
  readonly defaultLocale: string;
  readonly locale: (context: unknown) => unknown;
  readonly language: (context: unknown) => unknown;
  readonly timeZone: string | ((context: unknown) => unknown) | undefined;
}

export interface LocaleChoice {
  readonly locale: string;
  /** The tag that was asked for, if the runtime has no data for it. Reading by another locale could misread. */
  readonly unknownLocale: string | undefined;
  readonly language: string;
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

export function chooseLocale(settings: LocaleSettings, context: unknown): LocaleChoice {
  const hints = hintsIn(context);
  return settleLocale(
    settings.locale(context) || hints?.locale,
    [settings.language(context), hints?.language],
    hints?.accepted ?? settings.defaultLocale,
  );
}

/**
 * Chooses the locale and the language. An unknown language is skipped in favour of the next one, since that only
 * affects the wording. An unknown locale is recorded, so that no text is misread.
 */
export function settleLocale(asked: unknown, languages: readonly unknown[], fallback: string): LocaleChoice {
  const known = asked ? resolveLocale(tagOf(asked)) : fallback;
  const locale = known ?? fallback;
  let language: string | undefined;
  for (const tag of languages) if (tag) language ??= resolveLocale(tagOf(tag));
  return { locale, unknownLocale: known ? undefined : cut(tagOf(asked)), language: language ?? locale };
}

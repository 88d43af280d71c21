import { CANONICAL } from '../text/resolveLocale.js';
import { HINTS } from './chooseLocale.js';
import { firstLocaleOf, localeHints, type LocaleHints, type RequestParts } from './localeHints.js';

/**
 * The hints that a plugin leaves on a context. They keep the application's own hints in `given`, because the context
 * may go on to serve another operation, which must not inherit this operation's hints.
 */
interface PluginHints extends LocaleHints {
  readonly given?: LocaleHints | undefined;
}

/**
 * Reads the locale, language and time zone that a request asks for. Spread the result into the context of a server that
 * has no plugin. The context's own `locale`, `language` and `timeZone` still come first. The result's JSON can serve as
 * the part of a cache key that stands for all three, also once it has been spread into another object.
 *
 * @example
 * const contextValue = { ...negotiateLocale(request), user };
 */
export function negotiateLocale(request: RequestParts): Record<symbol, unknown> {
  const hints = localeHints(request);
  // JSON leaves symbols out, and would give every request the same key. A spread leaves `toJSON` out as well.
  return Object.defineProperty({ [HINTS]: hints, requestedLocale: hints }, 'toJSON', { value: () => hints });
}

/**
 * Builds the hints for a plugin. The operation's extensions come first, then what the application has put into the
 * context with `negotiateLocale`, and then the rest of the request.
 */
export function hintsFor(context: object, { extensions, url, headers }: RequestParts): PluginHints {
  const present = (context as { [HINTS]?: PluginHints })[HINTS];
  const given = present && 'given' in present ? present.given : present;
  const own = localeHints({ extensions, url, headers });
  if (!given) return { ...own, given };
  const locales = [
    extensions?.locale,
    given.canonical && CANONICAL,
    given.locale,
    own.canonical && CANONICAL,
    own.locale,
  ];
  return {
    ...((given.accepted ?? given.unserved) ? given : own),
    ...firstLocaleOf(locales),
    language: extensions?.language || given.language || own.language,
    timeZone: extensions?.timeZone || given.timeZone || own.timeZone,
    given,
  };
}

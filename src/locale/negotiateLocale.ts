import { HINTS } from './chooseLocale.js';
import { localeHints, type LocaleHints, type RequestParts } from './localeHints.js';

/** A plugin's hints keep the application's apart, since a context may go on to serve another operation. */
interface PluginHints extends LocaleHints {
  readonly given?: LocaleHints | undefined;
}

/**
 * What a request asks for, to be spread into the context of a server that has no plugin. The context's own `locale`,
 * `language` and `timeZone` still come first. As JSON, it is the part of a cache's key that stands for all three.
 */
export function negotiateLocale(request: RequestParts): Record<symbol, unknown> {
  const hints = localeHints(request);
  // JSON leaves symbols out, and would give every request the same key.
  return Object.defineProperty({ [HINTS]: hints }, 'toJSON', { value: () => hints });
}

/** A plugin's hints. What the application has negotiated into the context yields only to the operation's extensions. */
export function hintsFor(context: object, { extensions, url, headers }: RequestParts): PluginHints {
  const present = (context as { [HINTS]?: PluginHints })[HINTS];
  const given = present && 'given' in present ? present.given : present;
  const { locale, language, timeZone, accepted } = localeHints({ extensions, url, headers });
  return {
    locale: extensions?.locale || given?.locale || locale,
    language: extensions?.language || given?.language || language,
    timeZone: extensions?.timeZone || given?.timeZone || timeZone,
    accepted: given?.accepted ?? accepted,
    given,
  };
}

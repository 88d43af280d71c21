import { HINTS } from './chooseLocale.js';
import { localeHints, type RequestParts } from './localeHints.js';

/**
 * What a request asks for, to be spread into the context of a server that has no plugin. The context's own `locale`,
 * `language` and `timeZone` still come first.
 */
export function negotiateLocale(request: RequestParts): Record<symbol, unknown> {
  return { [HINTS]: localeHints(request) };
}

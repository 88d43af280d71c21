import type { GraphQLResolveInfo } from 'graphql';
import { localizerOf } from './Localizer.js';
import type { SettledLocale } from './operation/settledLocale.js';

/**
 * Returns the locale, the language and the time zone that the library has settled for a resolver. Use it for text that
 * you write yourself, such as an email, so that it agrees with the rest of the response.
 *
 * @example
 * const greeting = (_: unknown, __: unknown, context: unknown, info: GraphQLResolveInfo) =>
 *   new Intl.DateTimeFormat(localeOf(context, info).locale).format(new Date());
 */
export function localeOf(context: unknown, info: GraphQLResolveInfo): SettledLocale {
  return localizerOf(info.schema).localeOf(context, info);
}

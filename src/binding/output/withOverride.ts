import type { MaybePromise } from '../../basics/maybePromise.js';
import type { ReadingOptions } from '../../rules/model/model.js';
import { LocaleOverrides } from '../request/LocaleOverrides.js';
import type { ExecutionOf, Resolver } from '../request/wrapResolver.js';
import { localeOverrideOf } from '../schema/localeOverrideOf.js';
import { CODES, siblingCode, type SiblingSite } from './siblingCode.js';

/** Wraps the resolver of a field that holds objects, so that its locale, zone and currency hold for the fields below it. */
export function withOverride(
  resolve: Resolver,
  options: ReadingOptions,
  site: SiblingSite,
  executionOf: ExecutionOf,
): Resolver {
  const { locale, timeZone, currency, currencyField } = options;
  const sibling = site.parent.getFields()[currencyField ?? ''];
  if (!(locale ?? timeZone ?? currency ?? sibling)) return resolve;
  const codeOf = sibling ? siblingCode(sibling, CODES[0], site) : currency && (() => currency);
  const override = localeOverrideOf(options);
  return (source, args, context, info) => {
    let found: { readonly code: MaybePromise<string | undefined> } | undefined;
    // The sibling is resolved only if a `money` field below is selected, and then once for all of them.
    const own = codeOf && { currencyOf: () => (found ??= { code: codeOf(source, context, info) }).code };
    (executionOf(context, info).localeOverrides ??= new LocaleOverrides()).add(info.path, { ...override, ...own });
    return resolve(source, args, context, info);
  };
}

import type { MaybePromise } from '../basics/maybePromise.js';
import { localizerOf } from './Localizer.js';
import type { LookAhead } from './operation/lookAhead.js';

/**
 * The arguments of a field as its resolver will get them, for a parent resolver that looks ahead or a wrapper around
 * the localized schema. Bad input throws the localized error. It gives a promise only if one is needed, so `await` it.
 */
export function readArguments<Args extends object = Record<string, unknown>>(
  args: object,
  lookAhead: LookAhead,
): MaybePromise<Args> {
  const read = localizerOf(lookAhead.info.schema).readArguments(args as Record<string, unknown>, lookAhead);
  return read as MaybePromise<Args>;
}

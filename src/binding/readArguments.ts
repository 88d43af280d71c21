import type { MaybePromise } from '../basics/maybePromise.js';
import { localizerOf } from './Localizer.js';
import type { LookAhead } from './operation/lookAhead.js';

/**
 * Returns the arguments of a field as its resolver will get them. Use it in a parent resolver that looks ahead, or in a
 * wrapper around the localized schema. Bad input throws the localized error. The result may be a promise, so `await`
 * it.
 *
 * @example
 * const { minTotal } = await readArguments(rawArgs, { coordinate: 'User.orders', context, info });
 */
export function readArguments<Args extends object = Record<string, unknown>>(
  args: object,
  lookAhead: LookAhead,
): MaybePromise<Args> {
  const read = localizerOf(lookAhead.info.schema).readArguments(args as Record<string, unknown>, lookAhead);
  return read as MaybePromise<Args>;
}

import { MAY_BE_GROUPED } from '../../text/number/wrongMark.js';
import { refuse, type Reading } from '../../text/reading.js';
import type { RequestScope, ParseSettings } from '../model/plan.js';
import type { Scalar, ScalarOptions } from '../model/scalar.js';
import type { RawValue } from './RawValue.js';

/** Only text that is the same in every locale can be read when the locale is unknown. */
function readAnywhere(text: string, scalar: Scalar, options: ScalarOptions, locale: string): Reading<unknown> {
  // The canonical text of an application's scalar may be a number too, such as the `1.500` of a weight.
  const isUniversal = scalar.numeric?.isUniversal(text, options) ?? !MAY_BE_GROUPED.test(text);
  const reading = isUniversal ? scalar.parseCanonical?.(text, options) : undefined;
  return reading?.ok ? reading : refuse('unknownLocale', { locale });
}

/**
 * Parses what was sent for a localized scalar, in the way that its origin calls for. The value is neither null nor
 * blank.
 */
export function readLocalized(
  { unread, origin }: RawValue,
  scalar: Scalar,
  options: ScalarOptions,
  { unknownLocale }: ParseSettings,
  { settings, clock }: RequestScope,
): Reading<unknown> {
  if (origin === 'parsed') return { ok: true, value: unread };
  if (typeof unread === 'string') {
    const { textLength, defaultLocale } = settings;
    if (unread.length > textLength) return refuse('tooLong', { textLength });
    if (origin === 'client') {
      if (unknownLocale === undefined) return scalar.parse(unread, options, clock);
      return readAnywhere(unread, scalar, options, unknownLocale);
    }
    if (origin === 'default') {
      return (
        scalar.parseCanonical?.(unread, options) ?? scalar.parse(unread, { ...options, locale: defaultLocale }, clock)
      );
    }
  }
  const lossy = origin === 'literal' ? settings.lossyLiterals : origin === 'client' && typeof unread === 'number';
  return scalar.parseOther?.(unread, options, lossy) ?? refuse('invalidString');
}

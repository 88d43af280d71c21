// Wraps a form's scalars, so that they judge only the text on which the server would agree with them. For other text
// they give the refusal `UNCHECKED`, which a form lists under `unchecked` and does not count as a mistake.
import type { Scalar, ScalarOptions, ExampleContext } from '../../rules/model/scalar.js';
import { perOptions } from '../../rules/scalars/perOptions.js';
import { ANY_CURRENCY, isCurrency } from '../../text/number/currencies.js';
import { refuse, type Reading } from '../../text/reading.js';
import { publicTag, runtimeServes, type FormLocales } from './FormLocales.js';
import { ISO_DATES } from './neutralData.js';

/** An application's scalar that is built on `/text` gives this code too, where the runtime lacks the locale. */
export const UNCHECKED = refuse('unknownLocale');

const WHOLE_NUMBER = /^-?\d+$/;
/** Other years may belong to another calendar, as 2568 does in Thailand. */
const GREGORIAN_YEAR = /^(?:19|20|21)/;

/** Matches a number with a word or a symbol beside it. */
const HAS_UNIT = /^(?=.*\p{Nd}).*[\p{L}\p{S}]/u;
/** The refusals that depend on a zone's rules, which governments change. */
const ZONE_CODES = ['skippedTime', 'repeatedTime', 'wrongTimeZone'];

const withPublicTag = perOptions((options) => ({ ...options, locale: publicTag(options.locale) }));

const withoutCurrency = perOptions((options): ScalarOptions => ({ ...options, currency: undefined }));

/** An amount whose currency the form does not know is written as a plain number. */
function forWriting(options: ScalarOptions): ScalarOptions {
  return options.currency === ANY_CURRENCY ? withoutCurrency(options) : options;
}

export function isUnchecked(reading: Reading<unknown>): boolean {
  return !reading.ok && reading.code === UNCHECKED.code;
}

export function guardNumbers(scalar: Scalar, { byTag, currencies }: FormLocales): Scalar {
  // A runtime that lacks some of the server's currencies has other data for the rest too.
  const lacksCurrencies = currencies?.every(isCurrency) === false;
  const { formatBound, formatInFull } = scalar;
  return {
    ...scalar,
    format: (value, options) => scalar.format(value, forWriting(options)),
    formatBound: formatBound && ((text, options) => formatBound(text, forWriting(options))),
    formatInFull: formatInFull && ((value, options) => formatInFull(value, forWriting(options))),
    parse(text, options) {
      const { locale, currency, percent } = options;
      if (currency === ANY_CURRENCY) return UNCHECKED;
      const mayLackUnit = lacksCurrencies && HAS_UNIT.test(text);
      const certainty = byTag.get(locale)?.certaintyOfNumbers(currency, percent, mayLackUnit) ?? 'all';
      const reading = scalar.parse(text, options);
      if (certainty === 'all') return reading;
      const isSure = certainty === 'accepted' || WHOLE_NUMBER.test(text) || scalar.numeric?.isUniversal(text, options);
      return reading.ok && isSure ? reading : UNCHECKED;
    },
  };
}

export function guardDates(scalar: Scalar, { byTag }: FormLocales): Scalar {
  return {
    ...scalar,
    parse(text, options, clock) {
      if (byTag.get(options.locale)?.dates !== ISO_DATES) return scalar.parse(text, options, clock);
      const reading = scalar.parseCanonical?.(text, options);
      return reading?.ok && GREGORIAN_YEAR.test(text) ? reading : UNCHECKED;
    },
  };
}

/**
 * Guards an application's scalar, or one of `/time`. These go by the runtime's data, so they get the locale's real tag,
 * and are asked to read and write only where that data is the server's.
 */
export function guardOwnScalar(scalar: Scalar, locales: FormLocales): Scalar {
  function call(name: keyof Scalar, first: unknown, second: unknown, ...rest: unknown[]): unknown {
    const method = (scalar[name] as (...args: unknown[]) => unknown).bind(scalar);
    if (name === 'exampleFor')
      return method({ ...(first as ExampleContext), options: withPublicTag((first as ExampleContext).options) });
    if (!/^(parse|format)/.test(name) || !second) return method(first, second, ...rest);

    const options = second as ScalarOptions;
    if (name === 'parse' && options.currency === ANY_CURRENCY) return UNCHECKED;
    const agreesOnZone = locales.agreesOnZone(options.timeZone);
    const agreesOnLocale = locales.byTag.get(options.locale)?.runtimeAgrees() ?? runtimeServes(options.locale);
    if (!agreesOnLocale || agreesOnZone === false) {
      if (name === 'parse') return UNCHECKED;
      if (name === 'format') return scalar.formatCanonical?.(first) ?? '';
      if (name === 'formatBound') return first;
    }
    const result = method(first, withPublicTag(forWriting(options)), ...rest);
    return !agreesOnZone && ZONE_CODES.includes(Object(result).code) ? UNCHECKED : result;
  }
  // A copy would not do, because the scalar may be an instance of a class, with private fields.
  return new Proxy({} as Scalar, {
    get: (_, name: keyof Scalar) => (typeof scalar[name] === 'function' ? call.bind(null, name) : scalar[name]),
  });
}

import { isSameEverywhere } from '../../text/number/canonical.js';
import type { Exact } from '../../text/number/exact.js';
import { numberReader, type NumberShortcut } from '../../text/number/numberReader.js';
import { numberWriter } from '../../text/number/numberWriter.js';
import { refuse, type Reading } from '../../text/reading.js';
import type { Scalar, ScalarOptions } from '../model/scalar.js';
import { exampleDigits } from './exampleDigits.js';
import { canonicalOf, compareNumbers, digitsOf, survivesJson } from './numbers.js';
import { perOptions } from './perOptions.js';

/**
 * Builds `Decimal` for values of any class. A browser passes the values to no resolver, so it can use a small class and
 * need not load decimal.js.
 */
export function decimalScalar<Value extends Exact>(
  valueOf: (digits: string) => Value,
  shortcut?: NumberShortcut,
): Scalar<Value> {
  const readerFor = perOptions((options) => numberReader(options, shortcut));

  /**
   * Writes a number as the field's user would type it. Grouping is dropped if the text would not parse again: a German
   * `Decimal` refuses 1.000, which could be canonical text, so it writes 1000.
   */
  function format(value: unknown, options: ScalarOptions): string {
    const digits = canonicalOf(value);
    const text = numberWriter(options)(digits);
    return !options.canonical || readerFor(options)(text).ok
      ? text
      : numberWriter({ ...options, grouping: false })(digits);
  }

  const fromDigits = (digits: Reading<string>): Reading<Value> =>
    digits.ok ? { ok: true, value: valueOf(digits.value) } : digits;
  return {
    localizedOptions: ['currency', 'percent', 'canonical', 'minFractionDigits', 'fractionDigits', 'textLength'],
    parse: (text, options) => fromDigits(readerFor(options)(text)),
    parseCanonical: (text) => fromDigits(digitsOf(text)),
    parseOther(sent, _, lossy) {
      const reading = fromDigits(digitsOf(sent));
      return lossy && reading.ok && !survivesJson(reading.value) ? refuse('inexactJsonNumber') : reading;
    },
    format,
    formatBound: format,
    formatCanonical: canonicalOf,
    compare: compareNumbers,
    exampleFor: (context) =>
      valueOf(exampleDigits({ ...context, broken: (digits) => context.broken(valueOf(digits)) })),
    numeric: {
      canonicalOutput: true,
      isUniversal: (text, { canonical, percent, currency }) =>
        canonical === true && !percent && isSameEverywhere(text, currency),
      addedDigits: (value, length) => Math.abs(value.e) - length,
    },
  };
}

import { toDouble } from '../../text/number/canonical.js';
import { numberReader, type NumberShortcut } from '../../text/number/numberReader.js';
import { numberWriter } from '../../text/number/numberWriter.js';
import type { Reading } from '../../text/reading.js';
import type { Scalar, ScalarOptions } from '../model/scalar.js';
import { exampleDouble } from './exampleDigits.js';
import { canonicalOf, compareNumbers, digitsOf } from './numbers.js';
import { perOptions } from './perOptions.js';

const writerFor = perOptions(numberWriter);

function fromDigits(digits: Reading<string>): Reading<number> {
  return digits.ok ? toDouble(digits.value) : digits;
}

function format(value: unknown, options: ScalarOptions): string {
  return writerFor(options)(canonicalOf(value));
}

export function numberScalar(shortcut?: NumberShortcut): Scalar<number> {
  const readerFor = perOptions((options) => numberReader(options, shortcut));
  return {
    localizedOptions: ['currency', 'percent', 'minFractionDigits', 'fractionDigits', 'textLength'],
    parse: (text, options) => fromDigits(readerFor(options)(text)),
    parseCanonical: (text) => fromDigits(digitsOf(text)),
    // Adding 0 turns -0 into 0.
    parseOther: (sent) => (Number.isFinite(sent) ? { ok: true, value: Number(sent) + 0 } : fromDigits(digitsOf(sent))),
    format,
    formatBound: format,
    formatCanonical: canonicalOf,
    compare: compareNumbers,
    exampleFor: exampleDouble,
    numeric: {
      canonicalOutput: false,
      isUniversal: () => false,
      addedDigits(value, length) {
        const size = Math.abs(value);
        // A number of ordinary size adds no digits worth counting, so the slow logarithm is skipped for it.
        return size === 0 || (size >= 0.001 && size < 10_000) ? 0 : Math.abs(Math.floor(Math.log10(size))) - length;
      },
    },
  };
}

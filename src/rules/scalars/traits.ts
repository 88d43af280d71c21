import { numberWriter } from '../../text/number/numberWriter.js';
import type { LeafKind } from '../model/model.js';
import { avoidsLocale, type LeafOperations, type ScalarOptionsWithMode } from '../model/scalar.js';
import { exampleDouble } from './exampleDigits.js';
import { foreignJson } from './foreignJson.js';
import { compareNumbers, type Numeric } from './numbers.js';

function specifiedNumber(whole: boolean): LeafOperations<Numeric> {
  return {
    compare: compareNumbers,
    formatBound: (digits, options: ScalarOptionsWithMode) =>
      avoidsLocale(options.localeMode) ? digits : numberWriter(options)(digits),
    exampleFor: (context) => exampleDouble(context, whole),
  };
}

/** By kind, the operations of the leaves that have no localized scalar. */
export const TRAITS: Partial<Record<LeafKind, LeafOperations>> = {
  int: specifiedNumber(true),
  float: specifiedNumber(false),
  opaque: foreignJson,
};

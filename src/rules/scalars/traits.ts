import { numberWriter } from '../../text/number/numberWriter.js';
import type { LeafKind } from '../model/model.js';
import { avoidsLocale, type LeafOperations, type ScalarOptionsWithMode } from '../model/scalar.js';
import { exampleDouble } from './exampleDigits.js';
import { foreignJson, NO_BOUND } from './foreignJson.js';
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
  // A browser may not have been given an application's scalar. The field's rules must still compile, and these
  // placeholders are enough because its values are never parsed there.
  custom: { compare: NO_BOUND.compare, dateBound: () => NO_BOUND, timeBound: () => NO_BOUND },
};

import { numberWriter } from '../../text/number/numberWriter.js';
import type { LeafKind } from '../model/model.js';
import type { LeafOperations } from '../model/scalar.js';
import { exampleDouble } from './exampleDigits.js';
import { foreignJson, NO_BOUND } from './foreignJson.js';
import { compareNumbers, type Numeric } from './numbers.js';

function specifiedNumber(whole: boolean): LeafOperations<Numeric> {
  return {
    compare: compareNumbers,
    formatBound: (digits, options) => numberWriter(options)(digits),
    exampleFor: (context) => exampleDouble(context, whole),
  };
}

/** The traits of the leaves that have no localized scalar. */
export const TRAITS: Partial<Record<LeafKind, LeafOperations>> = {
  int: specifiedNumber(true),
  float: specifiedNumber(false),
  opaque: foreignJson,
  // In a browser that was not given a scalar, its rules must compile, and its values are never read.
  custom: { compare: NO_BOUND.compare, dateBound: () => NO_BOUND, timeBound: () => NO_BOUND },
};

import { numberWriter } from '../../text/number/numberWriter.js';
import type { LeafKind } from '../model/model.js';
import type { Scalar, Traits } from '../model/scalar.js';
import { decimal } from './decimal.js';
import { exampleDouble } from './exampleDigits.js';
import { foreign } from './foreign.js';
import { localizedDate } from './localizedDate.js';
import { localizedNumber } from './localizedNumber.js';
import { compareNumbers, type Numeric } from './numbers.js';

/** A localized scalar, with the name that descriptions know it by. */
export interface ScalarEntry {
  readonly kind: LeafKind;
  readonly scalar: Scalar;
}

export type BuiltInScalar = 'Decimal' | 'LocalizedNumber' | 'LocalizedDate';

export const BUILT_IN_SCALARS: Readonly<Record<BuiltInScalar, ScalarEntry>> = {
  Decimal: { kind: 'decimal', scalar: decimal },
  LocalizedNumber: { kind: 'number', scalar: localizedNumber },
  LocalizedDate: { kind: 'date', scalar: localizedDate },
};

export function builtInOf(kind: LeafKind): Scalar | undefined {
  return Object.values(BUILT_IN_SCALARS).find((entry) => entry.kind === kind)?.scalar;
}

function specifiedNumber(whole: boolean): Traits<Numeric> {
  return {
    compare: compareNumbers,
    formatBound: (digits, options) => numberWriter(options)(digits),
    exampleFor: (trial) => exampleDouble(trial, whole),
  };
}

const NO_BOUND = { compare: () => 0, text: () => '' };

/** The traits of the leaves that have no localized scalar. */
export const TRAITS: Partial<Record<LeafKind, Traits>> = {
  int: specifiedNumber(true),
  float: specifiedNumber(false),
  opaque: foreign,
  // In a browser that was not given a scalar, its rules must compile, and its values are never read.
  custom: { compare: NO_BOUND.compare, dateBound: () => NO_BOUND, timeBound: () => NO_BOUND },
};

import { decimalOf } from '../../text/number/decimalOf.js';
import { readPlainNumber } from '../../text/number/readPlainNumber.js';
import type { LeafKind } from '../model/model.js';
import type { Scalar } from '../model/scalar.js';
import { decimalScalar } from './decimalScalar.js';
import { localizedDate } from './localizedDate.js';
import { numberScalar } from './numberScalar.js';

/** A localized scalar, with the name that descriptions know it by. */
export interface ScalarEntry {
  readonly kind: LeafKind;
  readonly scalar: Scalar;
}

export type BuiltInScalar = 'Decimal' | 'LocalizedNumber' | 'LocalizedDate';

export const BUILT_IN_SCALARS: Readonly<Record<BuiltInScalar, ScalarEntry>> = {
  Decimal: { kind: 'decimal', scalar: decimalScalar(decimalOf, readPlainNumber) },
  LocalizedNumber: { kind: 'number', scalar: numberScalar(readPlainNumber) },
  LocalizedDate: { kind: 'date', scalar: localizedDate },
};

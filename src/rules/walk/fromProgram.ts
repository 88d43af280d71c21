import { refuse } from '../../text/reading.js';
import { nameOf } from '../model/plan.js';
import type { Scalar } from '../model/scalar.js';
import { fromClient, type LeafCoercer } from './coerceLeniently.js';
import { InvalidValue, RawValue } from './RawValue.js';
import { isPlainData } from './snapshot.js';

/** A value that a program has read already is taken as it stands, unless the scalar fails to write it, as for another class. */
function asParsed(value: unknown, scalar: Scalar): RawValue {
  try {
    scalar.formatCanonical?.(value);
    return new RawValue(value, 'parsed');
  } catch {
    return new InvalidValue(value, refuse('invalidString'));
  }
}

/** A program may also give values that are parsed already: an instance of a class, or an enum's internal value. */
export const fromProgram: LeafCoercer = (sent, leaf, nonNull) => {
  if (typeof sent === 'object' && !isPlainData(sent)) {
    if (leaf.scalar && !leaf.scalar.parseOther) return asParsed(sent, leaf.scalar);
    if (leaf.kind === 'opaque') return sent;
  }
  const value = fromClient(sent, leaf, nonNull);
  return value instanceof InvalidValue && leaf.nameOf && nameOf(sent, leaf) !== undefined ? sent : value;
};

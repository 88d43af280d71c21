import { isBlank } from '../../text/characters.js';
import { refuse } from '../../text/reading.js';
import { valueOf, type Field, type InputObject, type Leaf, type Values } from '../model/plan.js';
import { readSpecified } from './readSpecified.js';
import { SHAPE_ERRORS, InvalidValue, RawValue, type ShapeErrors } from './RawValue.js';

/** An input type: that of a field, or that of a variable. */
export type Shape = Pick<Field, 'nonNull' | 'leaf' | 'object'>;

/** Coerces a value that is not null to a scalar or an enum. How that is done depends on where the value comes from. */
export type LeafCoercer = (sent: unknown, leaf: Leaf, nonNull: boolean) => unknown;

const REQUIRED = refuse('required');

/**
 * Whether a value can stand for an input object. A `Map`, a `FormData` or a promise cannot: its content is not in its
 * properties, so it would pass as an object with no fields.
 */
export function holdsFields(value: unknown): value is Values {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export const fromClient: LeafCoercer = (sent, leaf, nonNull) => {
  if (leaf.localized) return new RawValue(sent, 'client');
  // A browser lacks the parser, so it cannot know the value that the rules apply to.
  if (leaf.hasParser && !leaf.coerce) return new InvalidValue(sent);
  const reading = readSpecified(sent, leaf);
  if (reading.ok) return reading.value;
  return new InvalidValue(sent, nonNull && typeof sent === 'string' && isBlank(sent) ? REQUIRED : reading);
};

const fromDefault: LeafCoercer = (sent, leaf, nonNull) =>
  leaf.localized ? new RawValue(sent, 'default') : fromClient(sent, leaf, nonNull);

/**
 * Coerces a value as an executor does, but does not give up: a part that does not fit its type becomes an
 * `InvalidValue`. It is used where no executor supplies values, which is in a browser and after the executor has
 * rejected the variables. `room` is how many input objects may still be nested.
 */
export function coerceLeniently(sent: unknown, shape: Shape, room: number, coerceLeaf = fromClient): unknown {
  const { nonNull, leaf, object } = shape;

  function coerce(value: unknown, level: number): unknown {
    if (value == null) return nonNull[level] ? new InvalidValue(value, REQUIRED) : value;
    if (level < nonNull.length - 1) {
      // GraphQL takes a single value as a list of one.
      return Array.from(Array.isArray(value) ? value : [value], (item) => coerce(item ?? null, level + 1));
    }
    if (!object) return coerceLeaf(value, leaf as Leaf, nonNull[level] === true);
    if (!holdsFields(value)) return new InvalidValue(value, refuse('invalidObject'));
    // The walk refuses an object at this depth without looking into it, so an empty one will do.
    return room > 0 ? coerceObject(value, object, room - 1, coerceLeaf) : {};
  }

  return coerce(sent, 0);
}

/** Coerces the fields of an input object, or the arguments of a field, as `coerceLeniently` does. */
export function coerceObject(sent: Values, object: InputObject, room: number, coerceLeaf = fromClient): Values {
  const values: Values & { [SHAPE_ERRORS]?: ShapeErrors } = {};
  for (const field of object.fields) {
    const given = valueOf(sent, field);
    if (given !== undefined) values[field.name] = coerceLeniently(given, field, room, coerceLeaf);
    else if (field.model.defaultValue !== undefined) {
      values[field.name] = field.defaultValue ?? coerceLeniently(field.model.defaultValue, field, room, fromDefault);
    }
  }
  const keys = Object.keys(sent).filter((key) => sent[key] !== undefined);
  const unknownKeys = keys.filter((key) => !object.byName.has(key));
  const breaksOneOf = object.oneOf && keys.length - unknownKeys.length !== 1;
  if (unknownKeys.length > 0 || breaksOneOf) values[SHAPE_ERRORS] = { unknownKeys, breaksOneOf };
  return values;
}

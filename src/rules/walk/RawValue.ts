// The objects that stand in the place of a value until the walk reads it.
import type { Refusal } from '../../text/reading.js';

/** What was sent for a localized scalar. Executors give a scalar no context, so it cannot parse by the locale itself. */
export class RawValue {
  constructor(
    readonly unread: unknown,
    /** A `literal` is a number's source text in the document. A `default` comes from the schema, and is canonical. A `parsed` value needs no reading. */
    public origin: 'client' | 'literal' | 'default' | 'parsed',
  ) {}
}

/** A value that does not fit its type. If it has no refusal, a browser lacks its parser and the server must decide. */
export class InvalidValue extends RawValue {
  constructor(
    unread: unknown,
    readonly refusal?: Refusal,
  ) {
    super(unread, 'client');
  }
}

/** The key under which a leniently coerced input object holds its `ShapeErrors`. */
export const SHAPE_ERRORS = Symbol('shape errors');

/** The ways in which an input object as a whole does not fit its type. */
export interface ShapeErrors {
  readonly unknownKeys: readonly string[];
  readonly breaksOneOf: boolean;
}

export function unwrap(value: unknown): unknown {
  return value instanceof RawValue ? value.unread : value;
}

/**
 * Makes a `RawValue` of what stands in the place of a localized scalar. graphql-jit writes literals and defaults into
 * its code as JSON, which turns a `RawValue` into a plain object. A client's own object cannot pass for one of those,
 * because it arrives inside a `RawValue`. Anything else has been put there by a wrapper, and is read as a client's.
 */
export function toRawValue(value: unknown): RawValue {
  if (value instanceof RawValue) return value;
  const wasRawValue = typeof value === 'object' && value !== null && 'unread' in value;
  return wasRawValue ? new RawValue(value.unread, (value as RawValue).origin) : new RawValue(value, 'client');
}

// What stands in the place of a value that is still to be read.
import type { Refusal } from '../../text/reading.js';

/** What was sent for a localized scalar. Executors give scalars no context, so they cannot know the locale. */
export class RawValue {
  constructor(
    readonly unread: unknown,
    /** A `literal` is a number's source text. A `default` comes from the schema, and is canonical. */
    public origin: 'client' | 'literal' | 'default',
  ) {}
}

/** A value that does not fit its type. With no refusal, it is one that only the server can judge. */
export class InvalidValue extends RawValue {
  constructor(
    unread: unknown,
    readonly refusal?: Refusal,
  ) {
    super(unread, 'client');
  }
}

/** Where an input object holds its `Misfit`. */
export const SHAPE_ERRORS = Symbol('misfit');

/** How an input object as a whole does not fit its type. */
export interface ShapeErrors {
  readonly unknownKeys: readonly string[];
  readonly breaksOneOf: boolean;
}

export function unwrap(value: unknown): unknown {
  return value instanceof RawValue ? value.unread : value;
}

/**
 * What a client sent for a localized scalar, on its way to the plan that reads it. graphql-js gives scalars no context,
 * so they cannot know the locale.
 */
export class Carried {
  constructor(
    readonly unread: unknown,
    /** A `literal` is a number's source text. A `default` comes from the schema, and is canonical. */
    public origin: 'client' | 'literal' | 'default',
  ) {}

  /** Makes `args.amount > 1000` outside `localizeSchema` fail loudly. */
  [Symbol.toPrimitive](): never {
    throw unreadError();
  }
}

export function unreadError(): TypeError {
  return new TypeError(
    'This localized value has not been read yet. Call localizeSchema after every step that sets resolvers or looks at argument values.',
  );
}

/** A literal that its own scalar has parsed already, among values that are still as the client sent them. */
export class Coerced {
  constructor(readonly value: unknown) {}
}

/** Stands in for a variable, or an item of one, that its own type requires and the client left out. */
export const MISSING = Symbol('missing');

export function unwrap(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  if (value instanceof Carried) return value.unread;
  return value instanceof Coerced ? value.value : value;
}

/**
 * graphql-jit writes literals and defaults into its code as JSON, which makes plain objects of carriers. A client's own
 * object cannot pass for one, since it arrives inside a carrier.
 */
export function revive(value: unknown): unknown {
  if (value instanceof Carried || typeof value !== 'object' || value === null || !('unread' in value)) return value;
  return new Carried(value.unread, (value as Carried).origin);
}

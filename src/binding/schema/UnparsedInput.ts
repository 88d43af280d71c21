import { RawValue } from '../../rules/walk/RawValue.js';

/** What a client sent for a localized scalar, on its way through the executor to the plan that reads it. */
export class UnparsedInput extends RawValue {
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

/**
 * graphql-jit writes literals and defaults into its code as JSON, which makes plain objects of carriers. A client's own
 * object cannot pass for one, since it arrives inside a carrier. Anything else comes from a wrapper.
 */
export function revive(value: unknown): RawValue {
  const isCarrier = typeof value === 'object' && value !== null && 'unread' in value;
  return isCarrier ? new RawValue(value.unread, (value as RawValue).origin) : new RawValue(value, 'client');
}

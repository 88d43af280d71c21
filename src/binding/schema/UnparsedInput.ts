import { RawValue } from '../../rules/walk/RawValue.js';

/** Holds what a client sent for a localized scalar while it passes through the executor, until the walk parses it. */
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

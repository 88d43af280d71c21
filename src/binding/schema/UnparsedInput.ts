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

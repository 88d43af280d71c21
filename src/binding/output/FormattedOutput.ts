/**
 * Wraps a result that is already written in the request's locale. The scalar's `serialize` would take a plain string
 * for canonical text.
 */
export class FormattedOutput {
  constructor(readonly text: string) {}

  /** Makes `result > 1000` outside `localizeSchema` fail loudly. */
  [Symbol.toPrimitive](): never {
    throw new TypeError(
      'This result is written in a locale already. Wrap resolvers that look at it before localizeSchema.',
    );
  }
}

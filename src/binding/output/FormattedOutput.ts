/** Text in the request's locale, on its way to a scalar that would take a plain string for canonical text. */
export class FormattedOutput {
  constructor(readonly text: string) {}

  /** Makes `result > 1000` outside `localizeSchema` fail loudly. */
  [Symbol.toPrimitive](): never {
    throw new TypeError(
      'This result is written in a locale already. Wrap resolvers that look at it before localizeSchema.',
    );
  }
}

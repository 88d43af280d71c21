import { GraphQLError } from 'graphql';
import type { InputIssue } from '../rules/walk/customRules.js';

/**
 * Marks an `InputError`, because `instanceof` fails when an application loads both the ES module and the CommonJS
 * build.
 */
const BRAND = Symbol.for('graphql-localized-input.InputError');

/**
 * Reports issues that a resolver has found. Throw it from a root field or a field with arguments, and the client gets
 * the same localized error as for a broken `@constraint`.
 *
 * @example
 * throw new InputError({ path: ['input', 'email'], message: 'emailTaken' });
 */
export class InputError extends GraphQLError {
  readonly issues: readonly InputIssue[];

  constructor(issues: InputIssue | readonly InputIssue[]) {
    const all = [issues].flat();
    if (all.length === 0 || all.some((issue) => typeof issue?.message !== 'string')) {
      throw new TypeError('InputError takes one or more issues, each with a message: [{ path, message }].');
    }
    super(all.map(({ message }) => message).join(', '), { extensions: { code: 'BAD_USER_INPUT' } });
    this.issues = all;
    Object.defineProperty(this, BRAND, { value: true });
  }
}

export function isInputError(value: unknown): value is InputError {
  return typeof value === 'object' && value !== null && BRAND in value;
}

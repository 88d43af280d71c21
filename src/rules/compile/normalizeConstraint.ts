import { plainText } from '../../text/number/canonical.js';
import type { Constraint } from '../model/model.js';
import { schemaMistake } from '../../basics/schemaMistake.js';
import { REQUIREMENTS, type ArgumentKind } from './assertRules.js';

const OTHER_ARGUMENTS: Readonly<Record<string, ArgumentKind>> = {
  equals: 'texts',
  rule: 'text',
  message: 'text',
  errorMessage: 'text',
  invalidMessage: 'text',
  requiredMessage: 'text',
  uniqueTypeName: 'text',
};

/** The kind of each argument of `@constraint`. */
export const ARGUMENTS: ReadonlyMap<string, ArgumentKind> = new Map([
  ...Object.entries(REQUIREMENTS).map(([name, [kind]]) => [name, kind] as const),
  ...Object.entries(OTHER_ARGUMENTS),
]);

const KINDS: Record<ArgumentKind, { readonly expected: string; readonly read: (value: unknown) => unknown }> = {
  text: { expected: 'a string', read: (value) => (typeof value === 'string' ? value : undefined) },
  flag: { expected: 'true or false', read: (value) => (typeof value === 'boolean' ? value : undefined) },
  count: {
    expected: 'a whole number, 0 or more',
    read: (value) => (Number.isSafeInteger(value) && (value as number) >= 0 ? value : undefined),
  },
  number: {
    expected: 'a number',
    read: (value) => (typeof value === 'number' || typeof value === 'string' ? plainText(String(value)) : undefined),
  },
  texts: {
    expected: 'a list of strings that is not empty',
    read: (value) => {
      const items = [value].flat();
      return items.length > 0 && items.every((item) => typeof item === 'string') ? items : undefined;
    },
  },
};

/**
 * Checks the arguments of a constraint from SDL, from `extensions` or from `dynamicRules`, none of which graphql-js
 * checks. Bounds become canonical text, and arguments that ask for nothing are dropped.
 */
export function normalizeConstraint(given: object, coordinate: string): Constraint {
  const constraint: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    const argument = ARGUMENTS.get(name);
    if (!argument) throw schemaMistake(coordinate, `@constraint has no argument "${name}". Check its spelling.`);
    if (value == null) continue;
    const read = KINDS[argument].read(value);
    if (read === undefined) {
      throw schemaMistake(coordinate, `${name} must be ${KINDS[argument].expected}, not ${JSON.stringify(value)}.`);
    }
    if (name === 'errorMessage') constraint.message ??= read;
    else if (name !== 'uniqueTypeName' && read !== false) constraint[name] = read;
  }
  if ((constraint.requiredIf === undefined) !== (constraint.equals === undefined)) {
    throw schemaMistake(coordinate, 'requiredIf and equals go together. Give both in the same @constraint.');
  }
  return constraint;
}

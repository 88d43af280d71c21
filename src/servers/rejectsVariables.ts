import type { GraphQLError } from 'graphql';

/**
 * Whether these are the errors of an executor that could not coerce the variables, and so ran nothing. All executors
 * word them alike, while some leave out the variable's node.
 */
export function rejectsVariables(errors: readonly GraphQLError[] | undefined): boolean {
  const first = errors?.[0];
  return first !== undefined && !first.path?.length && first.message.startsWith('Variable "$');
}

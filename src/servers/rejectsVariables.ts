import { Kind, type GraphQLError } from 'graphql';

/** Whether these are the errors of an executor that could not coerce the variables, and so ran nothing. */
export function rejectsVariables(errors: readonly GraphQLError[] | undefined): boolean {
  const first = errors?.[0];
  if (!first || first.path) return false;
  // apollo-server 3 copies the error, and leaves its nodes on the original.
  const nodes = first.nodes ?? (first.originalError as GraphQLError | undefined)?.nodes;
  return nodes?.[0]?.kind === Kind.VARIABLE_DEFINITION;
}

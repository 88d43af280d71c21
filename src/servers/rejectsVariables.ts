import { Kind, type GraphQLError } from 'graphql';

/** Whether these are the errors of an executor that could not coerce the variables, and so ran nothing. */
export function rejectsVariables(errors: readonly GraphQLError[] | undefined): boolean {
  return errors?.[0]?.nodes?.[0]?.kind === Kind.VARIABLE_DEFINITION && errors[0].path === undefined;
}

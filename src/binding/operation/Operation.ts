import type { DocumentNode, GraphQLSchema, OperationDefinitionNode } from 'graphql';

/** A valid operation that a server is about to execute, with its variables as the client sent them. */
export interface Operation {
  readonly schema: GraphQLSchema;
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  readonly variables: Readonly<Record<string, unknown>>;
  readonly context: unknown;
}

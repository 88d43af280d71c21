import type { DocumentNode, GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { Kind, type GraphQLSchema, type OperationDefinitionNode } from 'graphql';

/** A valid operation, without anything that differs between two of its executions. */
export interface Selection {
  readonly schema: GraphQLSchema;
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
}

/** The server's own default resolvers, which the executor does not use for a field that we have wrapped. */
export interface DefaultResolvers {
  readonly fieldResolver?: GraphQLFieldResolver<unknown, unknown> | null | undefined;
  readonly subscribeFieldResolver?: GraphQLFieldResolver<unknown, unknown> | null | undefined;
}

/** An operation that a server is about to execute, with its variables as the client sent them. */
export interface Operation extends Selection {
  readonly variables: Readonly<Record<string, unknown>>;
  readonly context: unknown;
  readonly defaults: () => DefaultResolvers;
  /** The same object for all the operations of one HTTP request, which share the limit on values. */
  readonly batch?: object | undefined;
}

/**
 * Caches the document that `selectionOf` rebuilds from `info`. Any field may ask for it, so otherwise the cost would be
 * fields times fragments.
 */
const documents = new WeakMap<GraphQLResolveInfo['fragments'], DocumentNode>();

export function selectionOf({ schema, fragments, operation }: GraphQLResolveInfo): Selection {
  return {
    schema,
    definition: operation,
    get document() {
      const document = documents.get(fragments) ?? { kind: Kind.DOCUMENT, definitions: Object.values(fragments) };
      documents.set(fragments, document);
      return document;
    },
  };
}

import type { GraphQLField } from 'graphql';

/** A field of an object type or an interface, with any source and any context. */
export type OutputField = GraphQLField<unknown, unknown>;

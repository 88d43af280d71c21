import type { GraphQLSchema } from 'graphql';
import { warnOnce } from '../../basics/schemaMistake.js';

/** Grafast, the executor of PostGraphile 5, runs plans in place of resolvers, and the library works by wrapping those. */
export function warnAboutGrafast(schema: GraphQLSchema): void {
  const roots = [schema.getQueryType(), schema.getMutationType()].flatMap((root) =>
    Object.values(root?.getFields() ?? {}),
  );
  if (![schema, ...roots].some(({ extensions }) => extensions?.grafast)) return;
  const problem =
    'This schema is built for Grafast, as those of PostGraphile 5 are. Grafast runs plans in place of the resolvers that ' +
    'the library needs, so fields will fail or come back null. Serve the schema as it was, and check input in a plan with readInput.';
  warnOnce('LOCALIZED_INPUT_RESOLVER', 'localizeSchema', problem);
}

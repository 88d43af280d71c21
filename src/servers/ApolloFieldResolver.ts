import type { GraphQLRequestExecutionListener, BaseContext } from '@apollo/server';
import type { DefaultResolvers } from '../binding/document/Operation.js';

const isKey = ({ description }: symbol): boolean => description === 'apolloServerUserFieldResolver';

/**
 * Finds the server's option `fieldResolver`, which Apollo does not give to plugins. Apollo leaves it on the context for
 * its own field wrappers, but only in requests where some plugin has a `willResolveField` hook. So we add that hook to
 * the first request, and to later ones only if the option turned out to be set.
 */
export class ApolloFieldResolver {
  private isGiven: boolean | undefined;

  /**
   * Returns a function that reads the resolver from the context. Call that function only after the execution has begun.
   */
  in(context: object): () => DefaultResolvers {
    let defaults: DefaultResolvers | undefined;
    return () => {
      if (defaults) return defaults;
      const key = Object.getOwnPropertySymbols(context).find(isKey);
      return (defaults = { fieldResolver: key && Reflect.get(context, key) });
    };
  }

  listener(defaults: () => DefaultResolvers): GraphQLRequestExecutionListener<BaseContext> | undefined {
    if (this.isGiven === false) return undefined;
    return {
      willResolveField: () => undefined,
      executionDidEnd: async () => {
        this.isGiven = defaults().fieldResolver !== undefined;
      },
    };
  }
}

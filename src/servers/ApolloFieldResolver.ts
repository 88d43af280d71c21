import type { GraphQLRequestExecutionListener, BaseContext } from '@apollo/server';
import type { DefaultResolvers } from '../binding/document/Operation.js';

const isKey = ({ description }: symbol): boolean => description === 'apolloServerUserFieldResolver';

/**
 * Apollo tells no plugin of its option `fieldResolver`. It leaves it on the context for its own field wrappers, but
 * only in a request whose fields some plugin watches. So we watch the first, and all the others if there is one.
 */
export class ApolloFieldResolver {
  private isGiven: boolean | undefined;

  /** To be asked once the execution has begun. */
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

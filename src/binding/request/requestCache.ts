import type { GraphQLResolveInfo } from 'graphql';
import type { Compiled } from '../Localizer.js';
import { RequestState } from './RequestState.js';

export type RequestOf = (context: unknown, info: GraphQLResolveInfo) => RequestState;

/** As a base class, this makes a subclass put its private fields on the given object. */
const Given = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

/**
 * Keeps a request's state with its coerced variables. A context may serve many requests, but executors coerce the
 * variables anew for each, even if there are none.
 */
export function requestCache(compiled: Compiled): RequestOf {
  // A private field is as invisible as a WeakMap's entry, whose garbage collection would slow a small request by a fifth.
  class Holder extends Given {
    #request: RequestState | undefined;

    static requestOf(variables: object, context: unknown): RequestState {
      const holder = #request in variables ? variables : new Holder(variables);
      return (holder.#request ??= new RequestState(compiled, context));
    }
  }
  return (context, info) => Holder.requestOf(info.variableValues, context);
}

import type { GraphQLResolveInfo } from 'graphql';
import type { Compiled } from '../Localizer.js';
import { RequestState } from './RequestState.js';

export type RequestOf = (context: unknown, info: GraphQLResolveInfo) => RequestState;

export interface RequestCache {
  readonly requestOf: RequestOf;
  /** For `subscribe`, which is never an event of an earlier subscription. */
  readonly openingOf: RequestOf;
  /** Notes that a subscription's arguments have passed, so that its events need not check them again. */
  readonly subscribed: (context: unknown, info: GraphQLResolveInfo) => void;
}

/** As a base class, this makes a subclass put its private fields on the given object. */
const Given = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

/**
 * Keeps a request's state with its coerced variables. A context may serve many requests, but executors coerce the
 * variables anew for each, even if there are none.
 */
export function requestCache(compiled: Compiled): RequestCache {
  // Each event is an execution of its own, which shares only its context and its document with the subscription.
  const subscriptions = new WeakMap<object, WeakMap<object, RequestState>>();
  const keyOf = (context: unknown): object => (typeof context === 'object' && context) || compiled;

  function newRequest(context: unknown, { operation }: GraphQLResolveInfo): RequestState {
    const request = new RequestState(compiled, context);
    const subscription = operation?.operation === 'subscription' && subscriptions.get(keyOf(context))?.get(operation);
    if (subscription) request.continues(subscription);
    return request;
  }

  // A private field is as invisible as a WeakMap's entry, whose garbage collection would slow a small request by a fifth.
  class Holder extends Given {
    #request: RequestState | undefined;

    static requestOf(context: unknown, info: GraphQLResolveInfo, opens = false): RequestState {
      const variables: object = info.variableValues;
      const holder = #request in variables ? variables : new Holder(variables);
      return (holder.#request ??= opens ? new RequestState(compiled, context) : newRequest(context, info));
    }
  }

  return {
    requestOf: (context, info) => Holder.requestOf(context, info),
    openingOf: (context, info) => Holder.requestOf(context, info, true),
    subscribed(context, info) {
      const request = Holder.requestOf(context, info, true);
      // Some executors keep the coerced variables for all events, and so this very state.
      request.continues(request);
      const byOperation = subscriptions.get(keyOf(context)) ?? new WeakMap();
      subscriptions.set(keyOf(context), byOperation.set(info.operation, request));
    },
  };
}

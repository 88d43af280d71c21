import type { GraphQLResolveInfo } from 'graphql';
import type { Compiled } from '../Localizer.js';
import { RequestState } from './RequestState.js';

export type RequestOf = (context: unknown, info: GraphQLResolveInfo) => RequestState;

/** A context may serve many requests, but executors coerce the variables anew for each, even if there are none. */
export function requestCache(compiled: Compiled): RequestOf {
  const requests = new WeakMap<object, RequestState>();
  return (context, { variableValues }) => {
    let request = requests.get(variableValues);
    if (!request) requests.set(variableValues, (request = new RequestState(compiled, context)));
    return request;
  };
}

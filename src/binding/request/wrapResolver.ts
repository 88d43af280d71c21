import { isAsyncIterable } from '@graphql-tools/utils';
import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { applicationFinding } from '../../rules/walk/customRules.js';
import { andThen, isPromise, type MaybePromise } from '../../basics/maybePromise.js';
import type { InputObject, Values } from '../../rules/model/plan.js';
import { rootStyle } from '../../rules/model/styleOf.js';
import { isInputError } from '../InputError.js';
import { refuse, type Binder } from './argumentBinder.js';
import type { RequestOf } from './requestCache.js';

export type Resolver = GraphQLFieldResolver<unknown, unknown, Values>;

/** Has the resolver run on read and checked arguments, or not at all. */
export function withArguments(resolve: Resolver, bind: Binder, requestOf: RequestOf): Resolver {
  return (source, args, context, info) =>
    andThen(bind(args, requestOf(context, info), info), (values) => resolve(source, values, context, info));
}

type Localize = (error: unknown, context: unknown, info: GraphQLResolveInfo) => MaybePromise<never>;

function errorLocalizer(plan: InputObject | undefined, requestOf: RequestOf): Localize {
  return (error, context, info) => {
    if (!isInputError(error)) throw error;
    const request = requestOf(context, info);
    const style = rootStyle(request, request.pins?.at(info.path));
    return refuse(
      { findings: error.issues.map((issue) => applicationFinding(issue, plan, style)), truncated: false },
      request,
    );
  };
}

/** Turns an `InputError` into the localized error. graphql-js lets a resolver return an error as well as throw it. */
export function withInputErrors(resolve: Resolver, plan: InputObject | undefined, requestOf: RequestOf): Resolver {
  const localize = errorLocalizer(plan, requestOf);
  return (source, args, context, info) => {
    let result: unknown;
    try {
      result = resolve(source, args, context, info);
    } catch (error) {
      return localize(error, context, info);
    }
    if (!isPromise(result)) return isInputError(result) ? localize(result, context, info) : result;
    return result.then(
      (value) => (isInputError(value) ? localize(value, context, info) : value),
      (error) => localize(error, context, info),
    );
  };
}

/** The same for a stream. The body of `async *subscribe()` only runs once its first event is asked for. */
export function withStreamErrors(subscribe: Resolver, plan: InputObject | undefined, requestOf: RequestOf): Resolver {
  const localize = errorLocalizer(plan, requestOf);
  return (source, args, context, info) =>
    andThen(subscribe(source, args, context, info), (stream) => {
      if (!isAsyncIterable(stream)) return stream;
      const events = stream[Symbol.asyncIterator]();
      // A generator in its place could not be closed while it waits for an event.
      const guarded: AsyncIterableIterator<unknown> = {
        next: () => Promise.resolve(events.next()).catch((error) => localize(error, context, info)),
        return: events.return?.bind(events),
        throw: events.throw?.bind(events),
        [Symbol.asyncIterator]: () => guarded,
      };
      return guarded;
    });
}

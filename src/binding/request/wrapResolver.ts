import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { applicationFinding } from '../../rules/customRules.js';
import { andThen, isPromise } from '../../rules/maybePromise.js';
import type { InputObject, Values } from '../../rules/plan.js';
import { rootStyle } from '../../rules/styleOf.js';
import { isInputError } from '../InputError.js';
import { refuse, type Binder } from './argumentBinder.js';
import type { RequestOf } from './requestCache.js';

export type Resolver = GraphQLFieldResolver<unknown, unknown, Values>;

/** Has the resolver run on read and checked arguments, or not at all. */
export function withArguments(resolve: Resolver, bind: Binder, requestOf: RequestOf): Resolver {
  return (source, args, context, info) =>
    andThen(bind(args, requestOf(context, info), info), (values) => resolve(source, values, context, info));
}

/** Turns an `InputError` into the localized error. graphql-js lets a resolver return an error as well as throw it. */
export function withInputErrors(resolve: Resolver, plan: InputObject | undefined, requestOf: RequestOf): Resolver {
  function localize(error: unknown, context: unknown, info: GraphQLResolveInfo): unknown {
    if (!isInputError(error)) throw error;
    const request = requestOf(context, info);
    const findings = error.issues.map((issue) => applicationFinding(issue, plan, rootStyle(request)));
    return refuse({ findings, truncated: false }, request);
  }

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

import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { allOf, andThen, isPromise, type MaybePromise } from '../../basics/maybePromise.js';
import type { InputObject, Values } from '../../rules/model/plan.js';
import { rootParseSettings } from '../../rules/model/parseSettings.js';
import { applicationIssue } from '../../rules/walk/customRules.js';
import { variablesOf } from '../document/executorValues.js';
import { selectionOf } from '../document/Operation.js';
import { risksOf } from '../document/risksOf.js';
import { selectedFields } from '../document/selectedFields.js';
import { isInputError } from '../InputError.js';
import { markDefaults } from '../schema/defaults.js';
import type { Readings } from './Readings.js';
import type { OperationState } from './OperationState.js';

export type Resolver = GraphQLFieldResolver<unknown, unknown, Values>;
export type ReadingsOf = (context: unknown, info: GraphQLResolveInfo) => Readings;

/** The arguments that `readArguments` has given to a wrapper, which may pass them on. */
export const readAlready = new WeakSet<Values>();

/** Has the resolver run on read and checked arguments, or not at all. */
export function withArguments(resolve: Resolver, plan: InputObject, readingsOf: ReadingsOf): Resolver {
  return (source, args, context, info) => {
    if (readAlready.has(args)) return resolve(source, args, context, info);
    markDefaults(info.schema);
    const readings = readingsOf(context, info);
    const { fieldNodes, path, operation } = info;
    // A root field of a query or a mutation runs once, so nothing is kept for it.
    const recurs = path.prev || operation.operation === 'subscription' || readings.holds(fieldNodes[0]);
    const site = {
      plan,
      node: recurs ? fieldNodes[0] : undefined,
      localeOverride: path.prev && readings.localeOverrides?.at(path),
    };
    return andThen(readings.bind(site, args, context, info), (values) => resolve(source, values, context, info));
  };
}

const openings = new WeakMap<OperationState, MaybePromise<unknown>>();

/** The guard of one root field may be what sets the user, whose locale the others are then read in too. */
function authorizeRoots(request: OperationState, info: GraphQLResolveInfo): MaybePromise<unknown> {
  if (!openings.has(request)) {
    const selection = selectionOf(info);
    const search = { variables: variablesOf(info.variableValues), rootsOnly: true };
    const roots = risksOf(selection, request.compiled).severalRoots ? selectedFields(selection, search) : [];
    openings.set(request, allOf(roots.map(({ parent, field }) => request.denial(`${parent.name}.${field.name}`))));
  }
  return openings.get(request);
}

/** Throws what the option `authorize` throws for a field. */
export function authorized(request: OperationState, coordinate: string, info: GraphQLResolveInfo): MaybePromise<void> {
  if (!request.compiled.settings.authorize) return;
  return andThen(info.path.prev ? undefined : authorizeRoots(request, info), () =>
    andThen(request.denial(coordinate), (denial) => {
      if (denial) throw denial.error;
    }),
  );
}

export function withAuthorization(resolve: Resolver, coordinate: string, readingsOf: ReadingsOf): Resolver {
  return (source, args, context, info) =>
    andThen(authorized(readingsOf(context, info).request, coordinate, info), () =>
      resolve(source, args, context, info),
    );
}

/** A mutation's text was all written in one locale and zone, whatever its first field then does to the context. */
export function withSettledLocale(resolve: Resolver, readingsOf: ReadingsOf, zoned: boolean): Resolver {
  return (source, args, context, info) => {
    const { request } = readingsOf(context, info);
    if ((zoned || !request.hasLocale) && risksOf(selectionOf(info), request.compiled).severalWrites) {
      try {
        request.settleLocale();
        if (zoned) request.settleTimeZone();
      } catch {
        // This field needs no locale, and may be the one that signs the user in. Those that need it ask again.
      }
    }
    return resolve(source, args, context, info);
  };
}

/** Rethrows an error, and an `InputError` as the localized one. */
export function localizeError(
  error: unknown,
  plan: InputObject | undefined,
  readings: () => Readings,
  info: GraphQLResolveInfo,
): MaybePromise<never> {
  if (!isInputError(error)) throw error;
  const parseSettings = rootParseSettings(readings().request, readings().localeOverrides?.at(info.path));
  const issues = error.issues.map((given) => applicationIssue(given, plan, parseSettings));
  return readings().refuse({ issues, truncated: false }, info);
}

/** Turns an `InputError` into the localized error. graphql-js lets a resolver return an error as well as throw it. */
export function withInputErrors(resolve: Resolver, plan: InputObject | undefined, readingsOf: ReadingsOf): Resolver {
  const localize = (error: unknown, context: unknown, info: GraphQLResolveInfo): MaybePromise<never> =>
    localizeError(error, plan, () => readingsOf(context, info), info);
  return (source, args, context, info) => {
    let result: unknown;
    try {
      result = resolve(source, args, context, info);
    } catch (error) {
      return localize(error, context, info);
    }
    if (!isPromise(result)) return isInputError(result) ? localize(result, context, info) : result;
    return Promise.resolve(result).then(
      (value) => (isInputError(value) ? localize(value, context, info) : value),
      (error) => localize(error, context, info),
    );
  };
}

// The wrappers around the resolver of a root field or of a field with arguments.
import type { GraphQLError, GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { allOf, andThen, isPromise, recover, type MaybePromise } from '../../basics/maybePromise.js';
import { rootParseSettings } from '../../rules/model/parseSettings.js';
import type { InputObject, Values } from '../../rules/model/plan.js';
import { applicationIssue } from '../../rules/walk/customRules.js';
import { variablesOf } from '../document/executorValues.js';
import { selectionOf } from '../document/Operation.js';
import { earlyCheckReasons } from '../document/earlyCheckReasons.js';
import { selectedFields } from '../document/selectedFields.js';
import { isInputError } from '../InputError.js';
import type { OutputField } from '../OutputField.js';
import { payloadFor, refusedCalls, type RefusalHooks } from '../refusalHooks.js';
import { markDefaults } from '../schema/defaults.js';
import type { Execution, Thrown } from './Execution.js';
import { readField, whenReady, type FieldCall } from './readField.js';

export type Resolver = GraphQLFieldResolver<unknown, unknown, Values>;
export type ExecutionOf = (context: unknown, info: GraphQLResolveInfo) => Execution;

/** The arguments that `readArguments` has given to a wrapper, which may pass them on to the resolver. */
export const readAlready = new WeakSet<Values>();

/** Runs the resolver with parsed and checked arguments, or not at all. */
export function withArguments(resolve: Resolver, plan: InputObject, executionOf: ExecutionOf): Resolver {
  return (source, args, context, info) => {
    if (readAlready.has(args)) return resolve(source, args, context, info);
    markDefaults(info.schema);
    const execution = executionOf(context, info);
    const { fieldNodes, path, operation } = info;
    // A root field of a query or a mutation runs once, so nothing is kept for it.
    const recurs = path.prev !== undefined || operation.operation === 'subscription';
    const site = {
      plan,
      node: fieldNodes[0],
      localeOverride: path.prev && execution.localeOverrides?.at(path),
      recurs,
    };
    const read = readField(site, args, { execution, context, info });
    return andThen(read, (values) => resolve(source, values, context, info));
  };
}

/**
 * What the option `authorize` throws for a field. It is asked about all root fields before any of them is read, because
 * the guard of one may be what sets the user, in whose locale the others are read too.
 */
export function denialOf({ execution, info }: FieldCall, coordinate: string): MaybePromise<Thrown | undefined> {
  const { compiled } = execution.state;
  function authorizeRoots(): MaybePromise<unknown> {
    const selection = selectionOf(info);
    const search = { variables: variablesOf(info.variableValues), rootsOnly: true };
    const roots = earlyCheckReasons(selection, compiled).severalRoots ? selectedFields(selection, search) : [];
    return allOf(roots.map(({ parent, field }) => execution.denial(`${parent.name}.${field.name}`)));
  }
  if (!compiled.settings.authorize) return undefined;
  const asked = info.path.prev ? undefined : execution.attempt('roots', authorizeRoots);
  return andThen(asked, () => execution.denial(coordinate));
}

export function withAuthorization(resolve: Resolver, coordinate: string, executionOf: ExecutionOf): Resolver {
  return (source, args, context, info) => {
    const call = { execution: executionOf(context, info), context, info };
    return whenReady(denialOf(call, coordinate), args, call, (held) => resolve(source, held, context, info));
  };
}

/**
 * Wraps a root field of a mutation. All of a mutation's text was written in one locale and time zone, so they are
 * settled before the first field can change the context. `settles` is `'locale'` for the locale alone, and `'zone'` for
 * both. No field runs if the early check was repeated and found issues.
 */
export function withMutationStart(resolve: Resolver, executionOf: ExecutionOf, settles?: 'locale' | 'zone'): Resolver {
  return (source, args, context, info) => {
    const execution = executionOf(context, info);
    const { state, lateErrors } = execution;
    if (settles && earlyCheckReasons(selectionOf(info), state.compiled).severalWrites) {
      try {
        state.settleLocale();
        if (settles === 'zone') state.settleTimeZone();
      } catch {
        // The error is ignored, because this field may need no locale, and may be the one that signs the user in.
        // Fields that need the locale ask for it again.
      }
    }
    const refusal = lateErrors && andThen(lateErrors, ([error]) => error && { error });
    return whenReady(refusal, args, { execution, context, info }, (held) => resolve(source, held, context, info));
  };
}

/** Throws an `InputError` as the localized error, and any other error as it is. */
export function localizeError(
  error: unknown,
  plan: InputObject | undefined,
  executionOf: () => Execution,
  info: GraphQLResolveInfo,
): MaybePromise<never> {
  if (!isInputError(error)) throw error;
  const execution = executionOf();
  const parseSettings = rootParseSettings(execution, execution.localeOverrides?.at(info.path));
  const issues = error.issues.map((given) => applicationIssue(given, plan, parseSettings));
  return execution.throwIssues({ issues, truncated: false }, info);
}

/** Turns an `InputError` into the localized error. graphql-js lets a resolver return an error as well as throw it. */
export function withInputErrors(resolve: Resolver, plan: InputObject | undefined, executionOf: ExecutionOf): Resolver {
  return (source, args, context, info) => {
    const localize = (error: unknown): unknown => localizeError(error, plan, () => executionOf(context, info), info);
    const check = (value: unknown): unknown => (isInputError(value) ? localize(value) : value);
    let result: unknown;
    try {
      result = resolve(source, args, context, info);
    } catch (error) {
      return localize(error);
    }
    return isPromise(result) ? Promise.resolve(result).then(check, localize) : check(result);
  };
}

/** Answers a field's refusal with what the option `toPayload` makes of it, if that is anything. */
export function withPayload(
  resolve: Resolver,
  coordinate: string,
  field: OutputField,
  hooks: RefusalHooks,
  executionOf: ExecutionOf,
): Resolver {
  return (source, args, context, info) =>
    recover(
      () => resolve(source, args, context, info),
      (error) => {
        if (refusedCalls.get(error as object) !== info.path) throw error;
        return andThen(payloadFor(error as GraphQLError, hooks, { coordinate, field, context }), (payload) => {
          if (payload === undefined) throw error;
          // The error is not going to be sent, and must not be taken for one that the executor has dropped.
          executionOf(context, info).errors.byNode.delete(info.fieldNodes[0]);
          return payload;
        });
      },
    );
}

import { getOperationAST, locatedError, type ExecutionArgs, type ExecutionResult } from 'graphql';
import { andThen, recover, type MaybePromise } from '../basics/maybePromise.js';
import { localizerOf } from '../binding/Localizer.js';
import type { OperationGuard } from '../binding/operation/OperationGuard.js';

/** What an executor returns. A subscription's stream and an incremental result are objects that have no `errors`. */
type ExecutorResult = ExecutionResult | object;

export interface Guarded<Own> {
  readonly guard: OperationGuard | undefined;
  readonly result: MaybePromise<Own | ExecutionResult>;
}

/**
 * Runs an executor between the checks that need a whole operation. Its resolvers find the operation's state on
 * `context`, which must then belong to this operation alone, or else on a copy of the operation's definition.
 */
export function runGuarded<Own extends ExecutorResult>(
  run: (args: ExecutionArgs) => Own | PromiseLike<Own>,
  given: ExecutionArgs,
  context?: object,
  batch?: object,
): Guarded<Own> {
  const { schema, operationName, variableValues, contextValue } = given;
  const localizer = localizerOf(schema);
  const found = getOperationAST(given.document, operationName);
  if (!found) return { guard: undefined, result: andThen(run(given), (result) => result) };

  const definition = context ? found : { ...found };
  const definitions = context ? [] : given.document.definitions.map((node) => (node === found ? definition : node));
  const args = context ? given : { ...given, document: { ...given.document, definitions } };
  const variables = variableValues ?? {};
  const operation = {
    schema,
    document: args.document,
    definition,
    variables,
    context: contextValue,
    defaults: () => args,
    batch,
  };
  const guard = localizer.begin(operation, context ?? definition);

  function explain(result: Own): MaybePromise<Own | ExecutionResult> {
    const { errors } = result as ExecutionResult;
    // The operation is not ended for a stream, because its resolvers may not have run yet.
    if (errors || 'data' in result) guard.end();
    if (!errors) return result;
    return andThen(guard.after(errors), (own) => {
      if (own === errors) return result;
      return guard.refused ? { errors: own } : { ...result, errors: own };
    });
  }

  // An executor reports what an application's function throws as an error in the result, and so must its guard.
  const early = recover(
    () => guard.before(),
    (error) => [locatedError(error, undefined)],
  );
  const result = andThen(early, (errors): MaybePromise<Own | ExecutionResult> => {
    if (errors.length === 0) return andThen(run(args), explain);
    guard.end();
    return { errors };
  });
  return { guard, result };
}

import * as graphql from 'graphql';
import type { ExecutionArgs, ExecutionResult, GraphQLSchema } from 'graphql';
import { andThen } from '../basics/maybePromise.js';
import { localizerOf } from '../binding/Localizer.js';
import { runGuarded } from './runGuarded.js';

const covered = new WeakSet<GraphQLSchema>();

/**
 * Throws if inputs were added after `localizeSchema`. The plugins check this when their server starts, and here it is
 * checked once for each schema.
 */
function assertCovered({ schema }: ExecutionArgs): void {
  if (covered.has(schema)) return;
  localizerOf(schema).assertCovers(schema);
  covered.add(schema);
}

/**
 * Replaces graphql-js's `execute` in a server that has no plugin. It adds the checks that need a whole operation: a
 * mutation's root fields are checked before any of them runs, and rejected variables get the localized error.
 *
 * @example
 * const result = await execute({ schema, document, variableValues, contextValue: { locale: 'de-DE' } });
 */
export function execute(args: ExecutionArgs): ExecutionResult | Promise<ExecutionResult> {
  assertCovered(args);
  const { guard, result } = runGuarded<ExecutionResult>(graphql.execute, args);
  // A refusal gets `data: null`, since GraphQL over HTTP allows the status 200 only if there is a `data` entry.
  return andThen(result, (own) => (guard?.refused ? { ...own, data: null } : own));
}

/**
 * Replaces graphql-js's `subscribe` in a server that has no plugin, and adds the same checks as `execute`.
 *
 * @example
 * useServer({ schema, execute, subscribe }, webSocketServer);
 */
export async function subscribe(
  args: ExecutionArgs,
): Promise<AsyncGenerator<ExecutionResult, void, void> | ExecutionResult> {
  assertCovered(args);
  return runGuarded(graphql.subscribe, args).result;
}

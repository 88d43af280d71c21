import * as graphql from 'graphql';
import type { ExecutionArgs, ExecutionResult, GraphQLSchema } from 'graphql';
import { andThen } from '../basics/maybePromise.js';
import { localizerOf } from '../binding/Localizer.js';
import { runGuarded } from './runGuarded.js';

const covered = new WeakSet<GraphQLSchema>();

/** What the plugins do when their server starts. */
function assertCovered({ schema }: ExecutionArgs): void {
  if (covered.has(schema)) return;
  localizerOf(schema).assertCovers(schema);
  covered.add(schema);
}

/** graphql-js's `execute`, with the checks that need a whole operation. */
export function execute(args: ExecutionArgs): ExecutionResult | Promise<ExecutionResult> {
  assertCovered(args);
  const { guard, result } = runGuarded<ExecutionResult>(graphql.execute, args);
  // GraphQL over HTTP allows the status 200 only for a response that has this entry.
  return andThen(result, (own) => (guard?.refused ? { ...own, data: null } : own));
}

/** graphql-js's `subscribe`, with the checks that need a whole operation. */
export async function subscribe(
  args: ExecutionArgs,
): Promise<AsyncGenerator<ExecutionResult, void, void> | ExecutionResult> {
  assertCovered(args);
  return runGuarded(graphql.subscribe, args).result;
}

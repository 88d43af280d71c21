// Reads a field's arguments for its resolver. RowCache.ts says what a row is, and what passes between two rows.
import type { GraphQLResolveInfo } from 'graphql';
import { andThen, isPromise, type MaybePromise } from '../../basics/maybePromise.js';
import type { Values } from '../../rules/model/plan.js';
import { Budget } from '../../rules/walk/Budget.js';
import { runCustomRules } from '../../rules/walk/customRules.js';
import { SharedValues } from '../../rules/walk/SharedValues.js';
import { matchesSnapshot, snapshotOf } from '../../rules/walk/snapshot.js';
import { validateInput, type ValidateOptions } from '../../rules/walk/validateInput.js';
import type { IssueList, ValidationResult } from '../../rules/walk/ValidationResult.js';
import { variablesOf } from '../document/executorValues.js';
import { isTooDeep } from '../document/nesting.js';
import { StillLoading } from './Catalogs.js';
import type { Execution, Thrown } from './Execution.js';
import type { ArgumentSite } from './RowCache.js';

/** One call of a field's resolver, apart from its arguments. */
export interface FieldCall {
  readonly execution: Execution;
  readonly context: unknown;
  readonly info: GraphQLResolveInfo;
}

/**
 * Parses arguments and applies the built-in rules. If a pattern's catalog has to load first, it returns a promise
 * instead, and the caller tries again once that has resolved.
 */
export function validateField(
  execution: Execution,
  { plan, node, localeOverride }: ArgumentSite,
  args: Values,
  options: Omit<ValidateOptions, 'scope'>,
): ValidationResult | Promise<undefined> {
  const { budget, shared, mode, overrides } = options;
  // A field with nothing to parse or to check gets the very arguments that graphql-js made.
  if (!plan.needsValidation && !overrides && !mode && !isTooDeep(args, plan, execution.settings.depth)) {
    return { value: args, issues: [], pending: [], truncated: false, complete: true };
  }
  // Wait for a catalog that is already loading. Otherwise each alias would read as far as the pattern, only to start
  // again.
  if (execution.loadingPattern) return execution.loadingPattern;
  const [{ values, repeats }, seen] = [budget, shared?.seen.size];
  const documentLength = node?.loc?.source.body.length;
  try {
    // The spread comes last, because V8 takes microseconds to add a key to an object that a spread has cloned.
    return validateInput(plan, args, { scope: execution, localeOverride, documentLength, ...options });
  } catch (error) {
    if (!(error instanceof StillLoading)) throw error;
    // The walk is going to start again, so we undo what it has charged to the budget and marked as seen.
    Object.assign(budget, { values, repeats });
    for (const value of [...(shared?.seen ?? [])].slice(seen)) shared?.seen.delete(value);
    const loaded = error.loading.finally(() => (execution.loadingPattern = undefined));
    return (execution.loadingPattern = loaded.then(() => undefined));
  }
}

/** Gives the arguments as a resolver gets them, or throws the localized error. */
export function readField(site: ArgumentSite, args: Values, call: FieldCall): MaybePromise<Values> {
  const { state } = call.execution;
  const loaded = state.compiled.settings.dynamicRules && call.execution.attempt('rules', () => state.loadRules());
  return whenReady(loaded, args, call, (held) => readRow(site, held, call));
}

/**
 * Goes on with a row's arguments once an attempt has succeeded, or throws what the attempt threw. A wrapper may write to
 * a variable for the next row while this row waits, so a row that has to wait holds on to a snapshot.
 */
export function whenReady<Result>(
  attempt: MaybePromise<Thrown | undefined>,
  args: Values,
  call: FieldCall,
  next: (args: Values) => MaybePromise<Result>,
): MaybePromise<Result> {
  if (attempt === undefined) return next(args);
  if (!isPromise(attempt)) throw attempt.error;
  const { budget, rows } = call.execution;
  const { path, operation, fieldNodes } = call.info;
  // The root fields of a mutation run one after the other, so no wrapper runs while one of them waits.
  let snapshot = !path.prev && operation.operation === 'mutation' ? args : (rows.waiting.get(fieldNodes[0]) as Values);
  if (!matchesSnapshot(args, snapshot, budget)) rows.waiting.set(fieldNodes[0], (snapshot = snapshotOf(args, budget)));
  return attempt.then((thrown) => {
    throwIfAborted(call.info);
    // This comparison is free, since it costs no more than the one that has been charged before the wait.
    return whenReady(thrown, matchesSnapshot(args, snapshot, new Budget(Infinity)) ? args : snapshot, call, next);
  });
}

function readRow(site: ArgumentSite, args: Values, call: FieldCall): MaybePromise<Values> {
  const { execution, context, info } = call;
  const { budget, state } = execution;
  const rows = execution.rows.at(site);
  if (rows?.hasBeenRead) budget.creditRow();
  const equalRow = rows?.latest && matchesSnapshot(args, rows.latest.snapshot, budget) ? rows.latest : undefined;
  if (equalRow?.isInvalid) return throwIfInvalid(args, equalRow.issues, call);
  if (rows) rows.latest = equalRow;

  const result = validateField(execution, site, args, {
    budget,
    maxIssues: execution.errors.issuesLeft,
    overrides: state.ruleOverrides,
    shared: (execution.shared ??= new SharedValues(variablesOf(info.variableValues).coerced)),
    isRepeat: rows?.hasBeenRead,
    variableReadings: rows?.variableReadings,
    isEqualRow: equalRow !== undefined,
  });
  if (isPromise(result)) return whenReady(result, args, call, (held) => readRow(site, held, call));
  if (rows) rows.hasBeenRead = true;
  const { value, truncated, complete, pending } = result;
  const isInvalid = result.issues.length > 0;
  if (!isInvalid && !complete) {
    throw new Error(`An argument of ${site.plan.name} could not be read: a sibling that it names holds no code.`);
  }
  if (!isInvalid && pending.length === 0) return equalRow ? throwIfInvalid(value, equalRow.issues, call) : value;

  const found = truncated ? [] : runCustomRules(result, state.compiled.settings.rules, context);
  const issues = andThen(found, (more) => ({ issues: [...result.issues, ...more], truncated }));
  if (rows) rows.latest = { snapshot: snapshotOf(args, budget), issues, isInvalid };
  // A rule that throws has given no result, so a later row asks it again.
  if (rows && isPromise(issues)) issues.then(undefined, () => (rows.latest = undefined));
  return throwIfInvalid(value, issues, call);
}

function throwIfInvalid(values: Values, found: MaybePromise<IssueList>, call: FieldCall): MaybePromise<Values> {
  return andThen(found, (list) => {
    if (isPromise(found)) throwIfAborted(call.info);
    return list.issues.length > 0 ? call.execution.throwIssues(list, call.info) : values;
  });
}

/**
 * An executor starts no resolver once the request has been aborted. It cannot know that we have made a resolver wait,
 * so we check again. graphql 17 gives the signal through a function, and Yoga's executor as a property.
 */
function throwIfAborted(info: GraphQLResolveInfo): void {
  const { getAbortSignal, signal } = info as { getAbortSignal?: () => AbortSignal | undefined; signal?: AbortSignal };
  (getAbortSignal?.() ?? signal)?.throwIfAborted();
}

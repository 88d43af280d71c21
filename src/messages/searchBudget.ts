// Bounds the work of finding values for messages to suggest. A search is cached for each field and its parse settings,
// but a client can vary those settings from row to row through `timeZoneField` and `currencyField`. So a request also
// has a budget. Once the budget is spent, a field's earlier result is checked and reused instead of searching again.
import type { Field, ParseSettings, RequestScope, Rules } from '../rules/model/plan.js';

/** A field with the rules and the parse settings that apply to it at one place in a request. */
export interface FieldContext {
  readonly field: Field;
  readonly rules: Rules;
  readonly parseSettings: ParseSettings;
  readonly scope: RequestScope;
}

/** The budget of a request. Its unit is the cost of checking one number or text, so all of it is about 0.2 s. */
const BUDGET = 40_000;
/** The cost of checking one value of a scalar that has a time zone. */
const ZONED_CHECK_COST = 20;
/** The cost of starting a search in a time zone, for which the Temporal polyfill samples that zone's offsets. */
const ZONED_SEARCH_COST = 1000;

/** Stands for the result of a search that the budget did not allow, and that no earlier result could replace. */
export const OVER_BUDGET = Symbol('over budget');

/** What a request has found out about one field. Each inner map is keyed by the question that was asked. */
interface FieldCache {
  readonly bySettings: Map<string, Map<unknown, unknown>>;
  /** The result of the latest real search, whatever its settings were. */
  readonly latest: Map<unknown, unknown>;
}

interface SearchState {
  spent: number;
  readonly fields: Map<Rules, Map<Field, FieldCache>>;
}

const states = new WeakMap<RequestScope, SearchState>();

function getOrCreate<Key, Value>(
  map: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as Value;
}

function stateOf(scope: RequestScope): SearchState {
  return getOrCreate(states, scope, () => ({ spent: 0, fields: new Map() }));
}

function cacheOf({ field, rules, scope }: FieldContext): FieldCache {
  const byField = getOrCreate(stateOf(scope).fields, rules, () => new Map<Field, FieldCache>());
  return getOrCreate(byField, field, () => ({ bySettings: new Map(), latest: new Map() }));
}

/** Counts the check of one candidate value against the request's budget. */
export function chargeCheck({ field, scope }: FieldContext): void {
  stateOf(scope).spent += field.leaf?.isZoned ? ZONED_CHECK_COST : 1;
}

/** Whether the request has spent its budget. */
export function isOverBudget({ scope }: FieldContext): boolean {
  return stateOf(scope).spent > BUDGET;
}

/** Answers a question once for a field and its parse settings, however many issues of a request ask it. */
export function cached<Result>(target: FieldContext, question: unknown, answer: () => Result): Result {
  const settings = JSON.stringify(target.parseSettings);
  const answers = getOrCreate(cacheOf(target).bySettings, settings, () => new Map<unknown, unknown>());
  return getOrCreate(answers, question, answer) as Result;
}

/**
 * Runs a cached search. A field's first search always runs, because the schema bounds the number of fields. Over the
 * budget, `reuse` gets the field's latest result and must check that it holds under the present settings too.
 */
export function budgetedSearch<Result>(
  target: FieldContext,
  question: string,
  search: () => Result,
  reuse: (latest: Result) => Result | typeof OVER_BUDGET,
): Result | typeof OVER_BUDGET {
  return cached(target, question, () => {
    const state = stateOf(target.scope);
    const { latest } = cacheOf(target);
    if (isOverBudget(target) && latest.has(question)) return reuse(latest.get(question) as Result);
    if (target.field.leaf?.isZoned) state.spent += ZONED_SEARCH_COST;
    const result = search();
    latest.set(question, result);
    return result;
  });
}

import type { GraphQLResolveInfo } from 'graphql';
import type { Outcome } from '../../rules/checkInput.js';
import { runCustomRules } from '../../rules/customRules.js';
import { andThen, type MaybePromise } from '../../rules/maybePromise.js';
import type { InputObject, Values } from '../../rules/plan.js';
import type { Mistakes, RequestState } from './RequestState.js';
import { sameInput } from './sameInput.js';

/** Gives the arguments as a resolver gets them, or throws the localized error. */
export type Binder = (args: Values, request: RequestState, info: GraphQLResolveInfo) => MaybePromise<Values>;

export function refuse(mistakes: Mistakes, request: RequestState): MaybePromise<never> {
  return andThen(request.errorFor(mistakes), (error) => {
    throw error;
  });
}

function valuesOf(outcome: Outcome, request: RequestState): MaybePromise<Values> {
  return outcome.findings.length > 0 ? refuse(outcome, request) : { ...outcome.values };
}

function addCustomRules(outcome: Outcome, request: RequestState): MaybePromise<Outcome> {
  const { findings, truncated, pending } = outcome;
  if (pending.length === 0 || truncated) return outcome;
  const found = runCustomRules(pending, request.compiled.settings.rules, request.context, findings.length === 0);
  return andThen(found, (more) => ({ ...outcome, findings: [...findings, ...more] }));
}

function checkFully(plan: InputObject, args: Values, request: RequestState): MaybePromise<Outcome> {
  return andThen(request.overrides(), (overrides) =>
    andThen(request.check(plan, args, { coerced: true, overrides }), (outcome) => addCustomRules(outcome, request)),
  );
}

/** Reads the arguments and applies every rule. A field under a list is checked once, and not for each row. */
export function argumentBinder(plan: InputObject): Binder {
  return (args, request, { fieldNodes: [node], path }) => {
    if (!path.prev) return andThen(checkFully(plan, args, request), (outcome) => valuesOf(outcome, request));
    const byNode = request.checked(plan);
    let last = byNode.get(node);
    // A wrapper around the resolver may pass other arguments for each row.
    if (!last || !sameInput(last.args, args))
      byNode.set(node, (last = { args, outcome: checkFully(plan, args, request) }));
    return andThen(last.outcome, (outcome) => valuesOf(outcome, request));
  };
}

/** The binders of a subscription's `subscribe` and `resolve`. Its rules run once, and its events only read. */
export function subscriptionBinders(plan: InputObject): { readonly open: Binder; readonly event: Binder } {
  const bind = argumentBinder(plan);
  // A server may also execute a subscription as if it were a query, and then no `subscribe` has checked it.
  const opened = new WeakMap<object, WeakSet<object>>();
  const keyOf = ({ context }: RequestState): object => (typeof context === 'object' && context) || plan;
  return {
    open: (args, request, info) =>
      andThen(bind(args, request, info), (values) => {
        opened.set(keyOf(request), (opened.get(keyOf(request)) ?? new WeakSet()).add(info.operation));
        return values;
      }),
    event: (args, request, info) =>
      opened.get(keyOf(request))?.has(info.operation)
        ? andThen(request.check(plan, args, { coerced: true, only: 'reading' }), (read) => valuesOf(read, request))
        : bind(args, request, info),
  };
}

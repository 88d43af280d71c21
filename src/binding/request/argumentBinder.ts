import type { GraphQLResolveInfo } from 'graphql';
import type { Outcome } from '../../rules/walk/checkInput.js';
import { runCustomRules } from '../../rules/walk/customRules.js';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import type { InputObject, Values } from '../../rules/model/plan.js';
import type { Mistakes, RequestState } from './RequestState.js';
import { sameInput } from './sameInput.js';

/** Gives the arguments as a resolver gets them, or throws the localized error. */
export type Binder = (args: Values, request: RequestState, info: GraphQLResolveInfo) => MaybePromise<Values>;

export function refuse(mistakes: Mistakes, request: RequestState): MaybePromise<never> {
  return andThen(request.errorFor(mistakes), (error) => {
    throw error;
  });
}

function addCustomRules(outcome: Outcome, request: RequestState): MaybePromise<Outcome> {
  const { findings, truncated, pending, complete } = outcome;
  if (pending.length === 0 || truncated) return outcome;
  const found = runCustomRules(pending, request.compiled.settings.rules, request.context, complete);
  return andThen(found, (more) => ({ ...outcome, findings: [...findings, ...more] }));
}

/** Reads the arguments and applies every rule, once for all the rows of a list and all the events of a subscription. */
export function argumentBinder(plan: InputObject): Binder {
  function checkFully(args: Values, request: RequestState, pinned?: string): MaybePromise<Outcome> {
    return andThen(request.overrides(), (overrides) =>
      andThen(request.check(plan, args, { coerced: true, overrides, pinned }), (read) => addCustomRules(read, request)),
    );
  }

  function check(
    args: Values,
    request: RequestState,
    { fieldNodes: [node], path }: GraphQLResolveInfo,
  ): MaybePromise<Outcome> {
    if (!path.prev) {
      return request.isEvent
        ? request.check(plan, args, { coerced: true, only: 'reading' })
        : checkFully(args, request);
    }
    const pinned = request.pins?.at(path);
    const byNode = request.checked(plan);
    const last = byNode.get(node);
    // A wrapper around the resolver may pass other arguments for each row.
    if (last && last.pinned === pinned && sameInput(last.args, args)) return last.outcome;
    const outcome = checkFully(args, request, pinned);
    byNode.set(node, { args, pinned, outcome });
    return outcome;
  }

  return (args, request, info) =>
    andThen(check(args, request, info), (outcome) => {
      if (outcome.findings.length > 0) return refuse(outcome, request);
      if (outcome.complete) return { ...outcome.values };
      throw new Error(`An argument of ${plan.name} could not be read: its currencyField holds no currency code.`);
    });
}

import { locatedError, type GraphQLError } from 'graphql';
import { allOf, andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { isBound } from '../CompiledSchema.js';
import { argumentsAt, type VariableValues } from '../document/executorValues.js';
import { pathOf } from '../document/selectedFields.js';
import type { Readings } from '../request/Readings.js';
import type { Denial } from '../request/OperationState.js';
import type { LenientVariables } from './lenientVariables.js';
import type { Target } from './targets.js';

const NO_OVERRIDES = new Map();

export interface EarlyErrors {
  /** The errors for mistakes in the input. */
  readonly mistakes: GraphQLError[];
  /** What `authorize` threw, once for each field of the schema. The fields below those are left alone. */
  readonly denials: GraphQLError[];
}

/** Asks `authorize` about all the fields of one depth at once, and not about what lies below a field that it refuses. */
function deniedAmong(targets: readonly Target[], { request }: Readings): MaybePromise<Map<Target, Denial>> {
  const denied = new Map<Target, Denial>();
  if (!request.compiled.settings.authorize) return denied;
  const depths = new Map<Target | undefined, number>();
  const levels: Target[][] = [];
  for (const target of targets) {
    const depth = (depths.get(target.above) ?? -1) + 1;
    depths.set(target, depth);
    (levels[depth] ??= []).push(target);
  }
  const ask = (target: Target): MaybePromise<unknown> => {
    const above = target.above && denied.get(target.above);
    return andThen(above ? [above] : allOf(target.coordinates.map((at) => request.denial(at))), (denials) => {
      const denial = denials.find(Boolean);
      if (denial) denied.set(target, denial);
    });
  };
  const done = levels.reduce<unknown>((before, level) => andThen(before, () => allOf(level.map(ask))), undefined);
  return andThen(done, () => denied);
}

/**
 * Checks fields ahead of their resolvers: the arguments' types, their text and the built-in rules. Custom and dynamic
 * rules are left to the resolvers, where the application's authorization guards them.
 */
export function checkFields(
  targets: readonly Target[],
  readings: Readings,
  variables: VariableValues | LenientVariables,
  isOpen: (target: Target) => boolean = () => true,
): MaybePromise<EarlyErrors> {
  const lenient = 'unused' in variables ? variables : undefined;
  const coerced = variables.unwatched ?? variables.coerced;
  const { refusals, request } = readings;
  const mistakes: GraphQLError[] = [];
  const denials = new Map<Denial, GraphQLError>();

  function check(target: Target, denial: Denial | undefined): MaybePromise<unknown> {
    const { selected, plan, differ, isLocaleOpen, localeOverride, coordinates } = target;
    const { node, field, scope } = selected;
    const isChecked = plan && (lenient || isBound(plan, request.compiled)) && !refusals.isFull && isOpen(target);
    const args = isChecked && argumentsAt(field, node, scope);
    // Behind an interface, the refusal may be of a type that never comes up.
    if (denial && !denials.has(denial) && coordinates.length === 1) {
      denials.set(denial, locatedError(denial.error, node, pathOf(selected)));
    }
    if (denial || !args) return undefined;
    const site = { plan, localeOverride, node: lenient || selected.above ? undefined : node };
    const thorough = differ || isLocaleOpen ? 'types' : lenient && NO_OVERRIDES;
    return andThen(readings.check(site, args, coerced, thorough), (result) => {
      if (result.issues.length === 0) return result.complete && readings.hold(site, args, result);
      const error = refusals.errorFor(result, { nodes: [node], path: () => pathOf(selected) });
      return andThen(error, (worded) => mistakes.push(worded));
    });
  }

  /** The variables that no argument uses have none to be named after, so their keys start at the variable's name. */
  function checkUnused(): MaybePromise<unknown> {
    if (!lenient || refusals.isFull) return undefined;
    const { plan, args } = lenient.unused();
    return andThen(
      readings.check({ plan, node: undefined, localeOverride: undefined }, args, coerced, 'types'),
      (result) => result.issues.length > 0 && andThen(refusals.errorFor(result), (error) => mistakes.push(error)),
    );
  }

  return andThen(deniedAmong(targets, readings), (denied) => {
    // One after the other, since they share the limits.
    const next = (before: unknown, target: Target): unknown => andThen(before, () => check(target, denied.get(target)));
    const done = andThen(targets.reduce(next, undefined), checkUnused);
    return andThen(done, () => ({ mistakes, denials: [...denials.values()] }));
  });
}

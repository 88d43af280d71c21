import { isObjectType, print, type GraphQLError } from 'graphql';
import { compileArguments, namedType } from '../../rules/compile/compilePlans.js';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import type { InputObject, Values } from '../../rules/model/plan.js';
import type { Compiled } from '../Localizer.js';
import { RequestState, type Place } from '../request/RequestState.js';
import type { Operation } from './Operation.js';
import { selectedFields, type SelectedField } from './selectedFields.js';
import { SentArguments } from './SentArguments.js';

interface Target {
  readonly plan: InputObject;
  readonly values: Values;
  readonly only: 'types' | undefined;
  readonly pinned?: string | undefined;
  readonly place: Place;
}

function coordinatesOf({ parent, field }: SelectedField, { schema }: Operation): string[] {
  return (isObjectType(parent) ? [parent] : schema.getPossibleTypes(parent)).map(({ name }) => `${name}.${field.name}`);
}

function pinAbove({ above }: SelectedField, operation: Operation, compiled: Compiled): string | undefined {
  if (!above || compiled.pins.size === 0) return undefined;
  return compiled.pins.get(coordinatesOf(above, operation)[0] ?? '') ?? pinAbove(above, operation, compiled);
}

/**
 * Before execution nobody knows which type is behind an interface. If the possible types read the arguments
 * differently, only the arguments' types can be checked.
 */
function planOf(
  coordinates: readonly string[],
  { plans, model }: Compiled,
): { readonly plan: InputObject | undefined; readonly only: 'types' | undefined } {
  const differ =
    coordinates.length > 1 && new Set(coordinates.map((at) => JSON.stringify(model.arguments[at]))).size > 1;
  return { plan: plans.arguments.get(coordinates[0] ?? ''), only: differ ? 'types' : undefined };
}

/** The variables that no argument uses have none to be named after, so their keys start at the variable's name. */
function unusedVariables(sent: SentArguments, { plans }: Compiled): Target {
  const unused = sent.unused().filter(({ definition }) => plans.types.has(namedType(print(definition.type))));
  const models = unused.map(({ name, definition }) => ({
    name,
    type: print(definition.type),
    constraints: [],
    localized: {},
  }));
  const values = Object.fromEntries(unused.map(({ name, value }) => [name, value]));
  return { plan: compileArguments('variables', models, plans), values, only: 'types', place: {} };
}

/**
 * Checks an operation's arguments as they were sent: their types, their text and the built-in rules. Custom and dynamic
 * rules are left to the resolvers, where the application's authorization guards them.
 */
export function checkFields(
  operation: Operation,
  compiled: Compiled,
  reach: 'root' | 'all',
): MaybePromise<GraphQLError[]> {
  const request = new RequestState(compiled, operation.context);
  const sent = new SentArguments(operation, compiled.plans, compiled.settings.depth);
  const targets = selectedFields(operation, (selection) => sent.isIncluded(selection)).flatMap((selected): Target[] => {
    const { node, path } = selected;
    const { plan, only } = planOf(coordinatesOf(selected, operation), compiled);
    const isReached = plan && (reach === 'all' || path.length === 1);
    if (!isReached) return [];
    const pinned = pinAbove(selected, operation, compiled);
    return [{ plan, only, pinned, values: sent.of(selected), place: { nodes: node, path } }];
  });
  if (reach === 'all') targets.push(unusedVariables(sent, compiled));

  const errors: GraphQLError[] = [];
  const check = ({ plan, values, only, pinned, place }: Target): MaybePromise<unknown> =>
    andThen(request.check(plan, values, { coerced: false, only, pinned }), (outcome) =>
      outcome.findings.length > 0
        ? andThen(request.errorFor(outcome, place), (error) => errors.push(error))
        : undefined,
    );
  // One after the other, since they share the limit on issues.
  const done = targets.reduce<unknown>((before, target) => andThen(before, () => check(target)), undefined);
  return andThen(done, () => errors);
}

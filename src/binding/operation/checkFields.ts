import { isObjectType, print, type GraphQLError } from 'graphql';
import { compileArguments } from '../../rules/compilePlans.js';
import type { InputObject } from '../../rules/plan.js';
import type { Compiled } from '../Localizer.js';
import { RequestState } from '../request/RequestState.js';
import type { Operation } from './Operation.js';
import { selectedFields, type SelectedField } from './selectedFields.js';
import { SentArguments } from './SentArguments.js';

/**
 * Before execution nobody knows which type is behind an interface. If the possible types read the arguments
 * differently, only the arguments' types can be checked.
 */
function planOf(
  { parent, field }: SelectedField,
  { schema }: Operation,
  { plans, model }: Compiled,
): { readonly plan: InputObject | undefined; readonly only: 'types' | undefined } {
  const coordinates = (isObjectType(parent) ? [parent] : schema.getPossibleTypes(parent)).map(
    ({ name }) => `${name}.${field.name}`,
  );
  const differ =
    coordinates.length > 1 && new Set(coordinates.map((at) => JSON.stringify(model.arguments[at]))).size > 1;
  return { plan: plans.arguments.get(coordinates[0] ?? ''), only: differ ? 'types' : undefined };
}

/**
 * Checks an operation's arguments as they were sent: their types, their text and the built-in rules. Custom and dynamic
 * rules are left to the resolvers, where the application's authorization guards them.
 */
export async function checkFields(
  operation: Operation,
  compiled: Compiled,
  reach: 'root' | 'all',
): Promise<GraphQLError[]> {
  const request = new RequestState(compiled, operation.context);
  const sent = new SentArguments(operation, compiled.plans, compiled.settings.depth);
  const errors: GraphQLError[] = [];

  for (const selected of selectedFields(operation, (selection) => sent.isIncluded(selection))) {
    const { node, path } = selected;
    const { plan, only } = planOf(selected, operation, compiled);
    if (!plan || (reach === 'root' && path.length > 1)) continue;
    const outcome = await request.check(plan, sent.of(selected), { coerced: false, only });
    if (outcome.findings.length > 0) errors.push(await request.errorFor(outcome, { nodes: node, path }));
  }
  if (reach === 'root') return errors;

  // These have no argument to be named after, so their keys start at the variable's name.
  const unused = sent.unused();
  const models = unused.map(({ name, definition }) => ({
    name,
    type: print(definition.type),
    constraints: [],
    localized: {},
  }));
  const plan = compileArguments('variables', models, compiled.plans);
  const values = Object.fromEntries(unused.map(({ name, value }) => [name, value]));
  const outcome = await request.check(plan, values, { coerced: false, only: 'types' });
  if (outcome.findings.length > 0) errors.push(await request.errorFor(outcome));
  return errors;
}

import { typeFromAST, type GraphQLInputType } from 'graphql';
import { compileArguments, namedType, nonNullOf } from '../../rules/compile/compilePlans.js';
import type { InputObject, Values } from '../../rules/model/plan.js';
import { coerceLeniently } from '../../rules/walk/coerceLeniently.js';
import { InvalidValue, RawValue } from '../../rules/walk/RawValue.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import { coerceLiteral, type VariableValues } from '../document/executorValues.js';
import type { Operation } from '../document/Operation.js';
import { typeText } from '../document/earlyCheckReasons.js';

export interface LenientVariables extends VariableValues {
  /** Returns the variables that no argument has used, as if they were the arguments of a field. */
  unused(): { readonly plan: InputObject; readonly args: Values };
}

/**
 * Coerces variables that the executor rejects, so that each invalid value keeps its place. graphql-js then puts them
 * into the arguments like any other variables, and the walk reports them under the argument's path.
 */
export function lenientVariables(operation: Operation, { plans, settings }: CompiledSchema): LenientVariables {
  const { schema, definition, variables } = operation;
  const coerced = Object.create(null) as Values;
  const types = new Map<string, string>();
  for (const { variable, type, defaultValue } of definition.variableDefinitions ?? []) {
    const name = variable.name.value;
    const text = typeText(type);
    const named = plans.types.get(namedType(text));
    const sent = Object.hasOwn(variables, name) ? variables[name] : undefined;
    let value: unknown;
    if (sent === undefined && defaultValue) {
      value = coerceLiteral(defaultValue, typeFromAST(schema, type) as GraphQLInputType);
    } else if (named) {
      const [leaf, object] = 'kind' in named ? [named] : [undefined, named];
      value = coerceLeniently(sent, { nonNull: nonNullOf(text), leaf, object }, settings.depth);
      types.set(name, text);
    } else {
      // Its type was merged in after localizeSchema.
      value = new InvalidValue(sent);
    }
    // A null is wrapped, because graphql-js would give up on all the arguments if it met one in a non-null position.
    if (value !== undefined) coerced[name] = value ?? new RawValue(null, 'client');
  }

  const get = (values: Values, name: string): unknown => {
    types.delete(name);
    return values[name];
  };
  return {
    coerced: new Proxy(coerced, { get }),
    sources: {},
    unwatched: coerced,
    unused() {
      const models = Array.from(types, ([name, type]) => ({ name, type, constraints: [], localized: {} }));
      return { plan: compileArguments('variables', models, plans), args: coerced };
    },
  };
}

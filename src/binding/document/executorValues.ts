// Coerces values through graphql-js, and hides the differences between its versions 16 and 17.
import * as graphql from 'graphql';
import type { FieldNode, FragmentDefinitionNode, FragmentSpreadNode, GraphQLInputType, GraphQLSchema } from 'graphql';
import type { ValueNode } from 'graphql';
import type { Values } from '../../rules/model/plan.js';
import type { Operation } from './Operation.js';

const IS_17 = graphql.versionInfo.major >= 17;

/** Version 17 keeps each variable's source beside its value. */
export interface VariableValues {
  readonly coerced: Values;
  readonly sources: Values;
  /**
   * Set if `coerced` is a proxy that records which variables are used. It holds the same values, and records nothing.
   */
  readonly unwatched?: Values;
}

/** The variables that hold at some place in an operation. */
export interface VariableScope {
  readonly operation: VariableValues;
  /** The variables of the enclosing fragment. Version 17 lets a fragment have arguments. */
  readonly fragment?: VariableValues | undefined;
}

const api = graphql as unknown as {
  coerceInputLiteral?: (node: ValueNode, type: GraphQLInputType) => unknown;
  getArgumentValues(field: object, node: object, variables: object, fragmentVariables?: object): Values;
};

/** Converts `info.variableValues` of either version. */
export function variablesOf(values: object): VariableValues {
  return IS_17 && 'sources' in values ? (values as VariableValues) : { coerced: values as Values, sources: {} };
}

/** An operation's variables, unless the executor is going to reject them. */
export function coerceVariables({ schema, definition, variables }: Operation): VariableValues | undefined {
  const result = graphql.getVariableValues(schema, definition.variableDefinitions ?? [], variables, { maxErrors: 1 });
  const values = result.coerced ?? (result as { variableValues?: object }).variableValues;
  return values && variablesOf(values);
}

export function coerceLiteral(node: ValueNode, type: GraphQLInputType): unknown {
  return (api.coerceInputLiteral ?? graphql.valueFromAST)(node, type);
}

/** The arguments that the executor will hand to a field, or `undefined` if it will refuse them itself. */
export function argumentsAt(
  field: { readonly args: readonly object[] },
  node: FieldNode | FragmentSpreadNode,
  { operation, fragment }: VariableScope,
): Values | undefined {
  try {
    return api.getArgumentValues(field, node, IS_17 ? operation : operation.coerced, fragment);
  } catch {
    return undefined;
  }
}

/** The scope inside a fragment. Its variables are coerced as a field's arguments are. */
export function enterFragment(
  schema: GraphQLSchema,
  spread: FragmentSpreadNode,
  { variableDefinitions = [] }: FragmentDefinitionNode,
  scope: VariableScope,
): VariableScope {
  if (!IS_17 || variableDefinitions.length === 0) return { operation: scope.operation };
  const { arguments: nodes = [] } = spread as unknown as FieldNode;
  const given = new Map(nodes.map(({ name, value }) => [name.value, value]));
  const args = variableDefinitions.map(({ variable, type, defaultValue }) => ({
    name: variable.name.value,
    type: graphql.typeFromAST(schema, type),
    default: defaultValue && { literal: defaultValue },
  }));
  const sources = Object.create(null) as Values;
  for (const signature of args) {
    sources[signature.name] = { signature, value: given.get(signature.name), fragmentVariableValues: scope.fragment };
  }
  return { operation: scope.operation, fragment: { sources, coerced: argumentsAt({ args }, spread, scope) ?? {} } };
}

export function variableAt(name: string, { operation, fragment }: VariableScope): unknown {
  const { coerced, unwatched = coerced } = fragment?.sources[name] ? fragment : operation;
  return unwatched[name];
}

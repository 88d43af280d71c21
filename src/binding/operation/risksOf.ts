import { getNamedType, getNullableType, isInputObjectType, isListType, isNonNullType, Kind, print } from 'graphql';
import { OperationTypeNode, type GraphQLInputType, type ValueNode } from 'graphql';
import { namedType } from '../../rules/compile/compilePlans.js';
import type { InputObject } from '../../rules/model/plan.js';
import type { Compiled } from '../Localizer.js';
import type { Operation } from './Operation.js';
import { selectedFields } from './selectedFields.js';

/** Why an operation might need checking before it is executed. It depends on the document alone. */
export interface Risks {
  /** One root field could write before another is refused. */
  readonly severalWrites: boolean;
  readonly deepLiteral: boolean;
  /** The variables whose type lets them nest beyond the limit. */
  readonly deepVariables: readonly (readonly [name: string, type: InputObject])[];
  /** graphql-js lets `$count: Int = 1` stand for an `Int!`, and only fails on its null while executing. */
  readonly nonNullUses: readonly string[];
}

export function risksOf(operation: Operation, { plans, settings: { depth } }: Compiled): Risks {
  const { operation: kind, variableDefinitions = [] } = operation.definition;
  const nonNullUses = new Set<string>();
  let deepLiteral = false;

  function visit(node: ValueNode, type: GraphQLInputType | undefined, level: number): void {
    const nullable = type && getNullableType(type);
    const named = getNamedType(type);
    if (node.kind === Kind.VARIABLE && isNonNullType(type)) {
      nonNullUses.add(node.name.value);
    } else if (node.kind === Kind.LIST && isListType(nullable)) {
      for (const item of node.values) visit(item, nullable.ofType, level);
    } else if (node.kind === Kind.OBJECT && isInputObjectType(named)) {
      if (level >= depth) deepLiteral = true;
      else for (const { name, value } of node.fields) visit(value, named.getFields()[name.value]?.type, level + 1);
    }
  }

  const fields = selectedFields(operation);
  for (const { node, field } of fields) {
    for (const { name, value } of node.arguments ?? []) {
      visit(value, field.args.find((arg) => arg.name === name.value)?.type, 0);
    }
  }
  const deepVariables = variableDefinitions.flatMap(({ variable, type }): Risks['deepVariables'] => {
    const object = plans.types.get(namedType(print(type)));
    return object && 'height' in object && object.height > depth ? [[variable.name.value, object]] : [];
  });
  const severalWrites =
    kind === OperationTypeNode.MUTATION && fields.filter(({ path }) => path.length === 1).length > 1;
  return { severalWrites, deepLiteral, deepVariables, nonNullUses: [...nonNullUses] };
}

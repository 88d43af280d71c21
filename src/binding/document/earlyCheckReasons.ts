import { getNamedType, getNullableType, isInputObjectType, isListType, isNonNullType, Kind } from 'graphql';
import { OperationTypeNode, type GraphQLInputType, type OperationDefinitionNode } from 'graphql';
import type { TypeNode, ValueNode } from 'graphql';
import { maxHeightOf } from '../../rules/model/maxHeightOf.js';
import { namedType } from '../../rules/compile/compilePlans.js';
import type { InputObject } from '../../rules/model/plan.js';
import { isBound, type CompiledSchema } from '../CompiledSchema.js';
import type { Selection } from './Operation.js';
import { selectedFields } from './selectedFields.js';

/** Why an operation might need checking before it is executed. It depends on the document alone. */
export interface EarlyCheckReasons {
  readonly severalRoots: boolean;
  /** One root field could write before another is refused. */
  readonly severalWrites: boolean;
  /** Whether a literal in the document nests input objects beyond the limit. */
  readonly deepLiteral: boolean;
  /** The variables whose type lets them nest beyond the limit. */
  readonly deepVariables: readonly (readonly [name: string, type: InputObject])[];
  /**
   * The nullable variables that are used where null is not allowed. graphql-js permits that if the variable or the
   * argument has a default, and fails on a null only when it reaches the field.
   */
  readonly nonNullUses: readonly (readonly [name: string, defaultsToNull: boolean])[];
}

/** Prints a type as graphql-js's `print` does, but many times faster. */
export function typeText(type: TypeNode): string {
  if (type.kind === Kind.NAMED_TYPE) return type.name.value;
  return type.kind === Kind.LIST_TYPE ? `[${typeText(type.type)}]` : `${typeText(type.type)}!`;
}

function findReasons(selection: Selection, compiled: CompiledSchema): EarlyCheckReasons {
  const { plans, settings } = compiled;
  const { operation, variableDefinitions = [] } = selection.definition;
  const nonNull = new Set<string>();
  let deepLiteral = false;

  function visit(node: ValueNode, type: GraphQLInputType | undefined, level: number): void {
    const nullable = type && getNullableType(type);
    const named = getNamedType(type);
    if (node.kind === Kind.VARIABLE && isNonNullType(type)) {
      nonNull.add(node.name.value);
    } else if (node.kind === Kind.LIST && isListType(nullable)) {
      for (const item of node.values) visit(item, nullable.ofType, level);
    } else if (node.kind === Kind.OBJECT && isInputObjectType(named)) {
      if (level >= settings.depth) deepLiteral = true;
      else for (const { name, value } of node.fields) visit(value, named.getFields()[name.value]?.type, level + 1);
    }
  }

  const fields = selectedFields(selection);
  for (const { node, field } of fields) {
    for (const { name, value } of node.arguments ?? []) {
      visit(value, field.args.find((arg) => arg.name === name.value)?.type, 0);
    }
  }
  const roots = fields.filter(({ above }) => !above);
  const severalRoots = roots.length > 1;
  const isChecked = roots.some(({ parent, field }) =>
    isBound(plans.arguments.get(`${parent.name}.${field.name}`), compiled),
  );
  return {
    severalRoots,
    severalWrites: operation === OperationTypeNode.MUTATION && severalRoots && isChecked,
    deepLiteral,
    deepVariables: variableDefinitions.flatMap(({ variable, type }): EarlyCheckReasons['deepVariables'] => {
      const object = plans.types.get(namedType(typeText(type)));
      return object && 'fields' in object && maxHeightOf(object) > settings.depth
        ? [[variable.name.value, object]]
        : [];
    }),
    nonNullUses: variableDefinitions
      .filter(({ variable, type }) => nonNull.has(variable.name.value) && type.kind !== Kind.NON_NULL_TYPE)
      .map(({ variable, defaultValue }) => [variable.name.value, defaultValue?.kind === Kind.NULL]),
  };
}

/** Caches the reasons for each operation. Servers cache their parsed documents, so most requests find an entry. */
const known = new WeakMap<OperationDefinitionNode['selectionSet'], readonly [CompiledSchema, EarlyCheckReasons]>();

export function earlyCheckReasons(selection: Selection, compiled: CompiledSchema): EarlyCheckReasons {
  const { selectionSet } = selection.definition;
  const entry = known.get(selectionSet);
  if (entry?.[0] === compiled) return entry[1];
  const reasons = findReasons(selection, compiled);
  known.set(selectionSet, [compiled, reasons]);
  return reasons;
}

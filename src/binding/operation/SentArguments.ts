import { getNamedType, getNullableType, isInputObjectType, isListType, isScalarType, Kind } from 'graphql';
import { valueFromAST, valueFromASTUntyped, typeFromAST } from 'graphql';
import type { GraphQLInputType, SelectionNode, TypeNode, ValueNode, VariableDefinitionNode } from 'graphql';
import { Coerced, MISSING } from '../../rules/walk/Carried.js';
import { isLocalized, type Plans } from '../../rules/compile/compilePlans.js';
import type { Leaf, Values } from '../../rules/model/plan.js';
import type { Operation } from './Operation.js';
import type { SelectedField } from './selectedFields.js';

/** A variable's type may demand more than the place where it is used, and graphql-js goes by the variable's. */
function markMissing(value: unknown, type: TypeNode): unknown {
  if (type.kind === Kind.NON_NULL_TYPE) return value == null ? MISSING : markMissing(value, type.type);
  return type.kind === Kind.LIST_TYPE && Array.isArray(value)
    ? value.map((item) => markMissing(item, type.type))
    : value;
}

/** Puts an operation's literals and variables together without coercing them, so that wrong values keep their place. */
export class SentArguments {
  private readonly definitions: ReadonlyMap<string, VariableDefinitionNode>;
  private readonly used = new Set<string>();
  private readonly values = new Map<string, unknown>();

  constructor(
    private readonly operation: Operation,
    private readonly plans: Plans,
    private readonly depth: number,
  ) {
    const definitions = operation.definition.variableDefinitions ?? [];
    this.definitions = new Map(definitions.map((definition) => [definition.variable.name.value, definition]));
  }

  of({ node, field }: SelectedField): Values {
    const types = new Map(field.args.map(({ name, type }) => [name, type]));
    return this.object(node.arguments ?? [], (name) => types.get(name), 0);
  }

  /** Follows `@skip` and `@include`. A condition that is itself wrong hides nothing. */
  isIncluded({ directives = [] }: SelectionNode): boolean {
    return directives.every(({ name, arguments: args }) => {
      const node = args?.[0]?.value;
      if (!node || (name.value !== 'skip' && name.value !== 'include')) return true;
      const condition = node.kind === Kind.VARIABLE ? this.variable(node.name.value) : valueFromASTUntyped(node);
      return condition !== (name.value === 'skip');
    });
  }

  /** The variables that no call of `of` has used: those of directives and of skipped fields. */
  unused(): { readonly definition: VariableDefinitionNode; readonly name: string; readonly value: unknown }[] {
    return [...this.definitions]
      .filter(([name]) => !this.used.has(name))
      .map(([name, definition]) => ({ definition, name, value: this.variable(name) }));
  }

  private variable(name: string): unknown {
    const { schema, variables } = this.operation;
    const definition = this.definitions.get(name);
    if (definition && !this.values.has(name)) {
      const { type, defaultValue } = definition;
      const sent = Object.hasOwn(variables, name) ? variables[name] : undefined;
      const value =
        sent === undefined && defaultValue
          ? this.value(defaultValue, typeFromAST(schema, type) as GraphQLInputType, 0)
          : markMissing(sent, type);
      this.values.set(name, value);
    }
    return this.values.get(name);
  }

  private object(
    entries: readonly { readonly name: { readonly value: string }; readonly value: ValueNode }[],
    typeOf: (name: string) => GraphQLInputType | undefined,
    level: number,
  ): Values {
    return Object.fromEntries(
      entries.map(({ name, value }) => [name.value, this.value(value, typeOf(name.value), level)]),
    );
  }

  private value(node: ValueNode, type: GraphQLInputType | undefined, level: number): unknown {
    if (node.kind === Kind.VARIABLE) {
      this.used.add(node.name.value);
      return this.variable(node.name.value);
    }
    if (node.kind === Kind.NULL || !type) return null;
    const nullable = getNullableType(type);
    const named = getNamedType(type);
    if (node.kind === Kind.LIST && isListType(nullable)) {
      return node.values.map((item) => this.value(item, nullable.ofType, level));
    }
    if (node.kind === Kind.OBJECT && isInputObjectType(named)) {
      // The check refuses an object at this depth without looking into it.
      return level >= this.depth ? {} : this.object(node.fields, (name) => named.getFields()[name]?.type, level + 1);
    }
    const kind = (this.plans.types.get(named.name) as Leaf | undefined)?.kind;
    if (isScalarType(named) && isLocalized(kind)) return named.parseLiteral(node, undefined);
    if (kind === 'opaque') return new Coerced(valueFromAST(node, named, this.operation.variables) ?? {});
    return kind === 'id' && node.kind === Kind.INT ? node.value : valueFromASTUntyped(node);
  }
}

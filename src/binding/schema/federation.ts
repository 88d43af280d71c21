import { getNamedType, isInterfaceType, isObjectType, Kind, parse } from 'graphql';
import type { GraphQLNamedType, GraphQLSchema, SelectionSetNode } from 'graphql';
import { recordMistake, warnOnce } from '../../basics/schemaMistake.js';
import { coercedDefault, inputsOf, mapLeaves } from './defaults.js';
import { directivesOf, type Annotated } from './directivesOf.js';
import type { Scalars } from './scalars.js';

export function isSubgraph(schema: GraphQLSchema): boolean {
  return schema.getQueryType()?.getFields()._service !== undefined;
}

/**
 * Throws if `@key` or `@requires` names a field whose output is localized. An entity's representation travels as
 * `_Any`, which bypasses every scalar, so a subgraph would get another subgraph's localized text as if it were a value.
 * `Decimal` is allowed, because its output is canonical.
 */
export function assertCanonicalRepresentations(schema: GraphQLSchema, scalars: Scalars): void {
  function checkSelections(type: GraphQLNamedType | undefined, set: SelectionSetNode | undefined, use: string): void {
    for (const selection of set?.selections ?? []) {
      if (selection.kind === Kind.INLINE_FRAGMENT) {
        const condition = selection.typeCondition && schema.getType(selection.typeCondition.name.value);
        checkSelections(condition ?? type, selection.selectionSet, use);
      } else if (selection.kind === Kind.FIELD && (isObjectType(type) || isInterfaceType(type))) {
        const named = getNamedType(type.getFields()[selection.name.value]?.type);
        const scalar = named && scalars.get(named.name)?.scalar;
        if (scalar && !scalar.numeric?.canonicalOutput) {
          recordMistake(
            `${type.name}.${selection.name.value}`,
            `A ${named.name} cannot be part of ${use}: it would reach resolvers as locale text. ` +
              'Use Decimal, or a String that holds an ISO date.',
          );
        }
        checkSelections(named, selection.selectionSet, use);
      }
    }
  }

  function check(type: GraphQLNamedType, element: Annotated, coordinate: string): void {
    // `@link` may import @key and @requires under any name, so they are known by their argument.
    for (const { name, args } of directivesOf(element)) {
      if (typeof args.fields !== 'string' || /provides/i.test(name)) continue;
      const [operation] = parse(args.fields.trim().startsWith('{') ? args.fields : `{${args.fields}\n}`).definitions;
      if (operation?.kind !== Kind.OPERATION_DEFINITION) continue;
      checkSelections(type, operation.selectionSet, `@${name} on ${coordinate}`);
    }
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    check(type, type, type.name);
    for (const field of Object.values(type.getFields())) check(type, field, `${type.name}.${field.name}`);
  }
}

/**
 * Some gateways fill a default in themselves, and send it to the subgraph as if the client had. A default in quotes is
 * then read by the user's locale, while a number and an ISO date mean the same in every locale.
 */
export function warnAboutQuotedDefaults(schema: GraphQLSchema, scalars: Scalars): void {
  for (const [coordinate, input] of inputsOf(schema)) {
    mapLeaves(coercedDefault(input), input.type, input.astNode?.defaultValue, (_, type, node) => {
      const scalar = scalars.get(type.name)?.scalar;
      if (!scalar || node?.kind !== Kind.STRING) return;
      // An application's scalar may have numbers for its canonical text too, as a weight does.
      if (scalar.parseCanonical && !scalar.numeric && !/^-?\d+\.\d+/.test(node.value)) return;
      const fix = scalar.numeric ? `Drop the quotes: ${node.value}.` : 'Remove it, and let the resolver fill it in.';
      const problem = `A gateway may send its default "${node.value}" as a client's text, which is read by the user's locale. ${fix}`;
      warnOnce('LOCALIZED_INPUT_DEFAULT', coordinate, problem);
    });
  }
}

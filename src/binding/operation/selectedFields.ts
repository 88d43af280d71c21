import { getNamedType, isInterfaceType, isObjectType, Kind } from 'graphql';
import type { FieldNode, GraphQLField, GraphQLInterfaceType, GraphQLNamedType, GraphQLObjectType } from 'graphql';
import type { SelectionNode, SelectionSetNode } from 'graphql';
import type { Operation } from './Operation.js';

export interface SelectedField {
  readonly node: FieldNode;
  readonly parent: GraphQLObjectType | GraphQLInterfaceType;
  readonly field: GraphQLField<unknown, unknown>;
  /** Its response keys. Before execution there are no rows, so it has no indices. */
  readonly path: readonly string[];
  readonly above: SelectedField | undefined;
}

/** The operation's fields in their order. A fragment counts where it is first spread, so the walk is linear. */
export function selectedFields(
  { schema, document, definition }: Operation,
  isIncluded: (selection: SelectionNode) => boolean = () => true,
): SelectedField[] {
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  const byName = new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
  const spread = new Set<string>();
  const found = new Map<string, SelectedField>();

  function walk(
    set: SelectionSetNode | undefined,
    parent: GraphQLNamedType | null | undefined,
    above?: SelectedField,
  ): void {
    const path = above?.path ?? [];
    for (const selection of set?.selections.filter(isIncluded) ?? []) {
      if (selection.kind === Kind.FIELD) {
        if (!isObjectType(parent) && !isInterfaceType(parent)) continue;
        const field = parent.getFields()[selection.name.value];
        if (!field) continue;
        const own = [...path, (selection.alias ?? selection.name).value];
        const key = `${own.join('.')} ${parent.name}`;
        const selected = { node: selection, parent, field, path: own, above };
        if (!found.has(key)) found.set(key, selected);
        walk(selection.selectionSet, getNamedType(field.type), selected);
        continue;
      }
      const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : byName.get(selection.name.value);
      if (selection.kind === Kind.FRAGMENT_SPREAD) {
        // A payload may lead back to the root type, and must not hide a root field.
        const key = `${selection.name.value} ${path.length === 0}`;
        if (spread.has(key)) continue;
        spread.add(key);
      }
      const condition = fragment?.typeCondition && schema.getType(fragment.typeCondition.name.value);
      const applies = !condition || !isObjectType(parent) || condition === parent || !isObjectType(condition);
      if (applies) walk(fragment?.selectionSet, isObjectType(parent) ? parent : (condition ?? parent), above);
    }
  }

  walk(definition.selectionSet, schema.getRootType(definition.operation));
  return [...found.values()];
}

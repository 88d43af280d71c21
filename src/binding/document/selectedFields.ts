import { getNamedType, isInterfaceType, isObjectType, Kind } from 'graphql';
import type { FieldNode, GraphQLField, GraphQLInterfaceType, GraphQLNamedType, GraphQLObjectType } from 'graphql';
import type { DocumentNode, FragmentDefinitionNode, SelectionNode, SelectionSetNode } from 'graphql';
import type { LocaleOverride } from '../../rules/model/model.js';
import { enterFragment, variableAt, type VariableScope, type VariableValues } from './executorValues.js';
import type { Selection } from './Operation.js';

export interface SelectedField {
  readonly node: FieldNode;
  readonly parent: GraphQLObjectType | GraphQLInterfaceType;
  readonly field: GraphQLField<unknown, unknown>;
  readonly above: SelectedField | undefined;
  readonly scope: VariableScope;
  /**
   * The fields selected below this one, by response key and parent type. The keys of a path are never joined into one
   * string, because a client chooses how long they are.
   */
  below?: Map<string, SelectedField>;
}

interface SelectionContext {
  readonly parent: GraphQLNamedType | null | undefined;
  readonly above: SelectedField | undefined;
  readonly scope: VariableScope;
  readonly localeOverride?: LocaleOverride | undefined;
}

export interface Search {
  /** If the variables are given, `@skip` and `@include` are evaluated with them. */
  readonly variables?: VariableValues;
  readonly rootsOnly?: boolean;
  /** If this is given, a fragment is visited once for each parent type and each locale override above it. */
  readonly localeOverrideOf?: (field: SelectedField) => LocaleOverride | undefined;
  /** Where to start, if not at the operation's root. */
  readonly from?: { readonly type: GraphQLNamedType; readonly nodes: readonly FieldNode[] };
}

/** Evaluates `@skip` and `@include`. A selection counts as included if its condition is unknown or invalid. */
function isIncluded({ directives = [] }: SelectionNode, scope: VariableScope): boolean {
  return directives.every(({ name, arguments: args }) => {
    const node = args?.[0]?.value;
    if (!node || (name.value !== 'skip' && name.value !== 'include')) return true;
    const condition = node.kind === Kind.VARIABLE ? variableAt(node.name.value, scope) : 'value' in node && node.value;
    return condition !== (name.value === 'skip');
  });
}

const indexed = new WeakMap<DocumentNode, ReadonlyMap<string, FragmentDefinitionNode>>();

/** Returns a document's fragments by name. It is cached, since look-aheads search one document once for each field. */
function fragmentsOf(document: DocumentNode): ReadonlyMap<string, FragmentDefinitionNode> {
  let byName = indexed.get(document);
  if (!byName) {
    const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
    indexed.set(document, (byName = new Map(fragments.map((fragment) => [fragment.name.value, fragment]))));
  }
  return byName;
}

/**
 * Lists an operation's fields in document order. A fragment is visited only where it is first spread, so the time is
 * linear in the size of the document.
 */
export function selectedFields({ schema, document, definition }: Selection, search: Search = {}): SelectedField[] {
  const { variables = { coerced: {}, sources: {} }, rootsOnly, from, localeOverrideOf } = search;
  const spread = new Set<string>();
  const roots = new Map<string, SelectedField>();
  const found: SelectedField[] = [];
  // This is an explicit stack, because fragments can nest deeper than the call stack allows.
  const waiting: [SelectionNode, SelectionContext][] = [];

  function enter(set: SelectionSetNode | undefined, place: SelectionContext): void {
    for (const selection of set?.selections.toReversed() ?? []) waiting.push([selection, place]);
  }

  function visitField(node: FieldNode, { parent, above, scope, localeOverride }: SelectionContext): void {
    if (!isObjectType(parent) && !isInterfaceType(parent)) return;
    const field = parent.getFields()[node.name.value];
    if (!field) return;
    const siblings = above ? (above.below ??= new Map<string, SelectedField>()) : roots;
    const key = `${(node.alias ?? node.name).value} ${parent.name}`;
    let selected = siblings.get(key);
    if (!selected) {
      siblings.set(key, (selected = { node, parent, field, above, scope }));
      found.push(selected);
    }
    if (rootsOnly) return;
    const own = localeOverrideOf?.(selected);
    enter(node.selectionSet, {
      parent: getNamedType(field.type),
      above: selected,
      scope,
      localeOverride: own ? { ...localeOverride, ...own } : localeOverride,
    });
  }

  function visitFragment(
    node: Exclude<SelectionNode, FieldNode>,
    { parent, above, scope, localeOverride }: SelectionContext,
  ): void {
    const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragmentsOf(document).get(node.name.value);
    const condition = fragment?.typeCondition && schema.getType(fragment.typeCondition.name.value);
    if (!fragment || (isObjectType(condition) && isObjectType(parent) && condition !== parent)) return;
    if (node.kind === Kind.FRAGMENT_SPREAD && fragment.kind === Kind.FRAGMENT_DEFINITION) {
      // A fragment is visited separately at the root and below it. A payload may lead back to the root type, and a
      // spread there must not hide the same fragment's root fields.
      const region = localeOverrideOf && `${parent?.name} ${localeOverride?.locale} ${localeOverride?.timeZone}`;
      if (spread.size === spread.add(`${node.name.value} ${!above} ${region}`).size) return;
      scope = enterFragment(schema, node, fragment, scope);
    }
    enter(fragment.selectionSet, {
      parent: isObjectType(parent) ? parent : (condition ?? parent),
      above,
      scope,
      localeOverride,
    });
  }

  const parent = from?.type ?? schema.getRootType(definition.operation);
  for (const { selectionSet } of from?.nodes.toReversed() ?? [definition]) {
    enter(selectionSet, { parent, above: undefined, scope: { operation: variables } });
  }
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, place] = next;
    if (!isIncluded(node, place.scope)) continue;
    if (node.kind === Kind.FIELD) visitField(node, place);
    else visitFragment(node, place);
  }
  return found;
}

/** A field's response keys. Before execution there are no rows, so it has no indices. */
export function pathOf(selected: SelectedField): string[] {
  const path: string[] = [];
  for (let at: SelectedField | undefined = selected; at; at = at.above)
    path.push((at.node.alias ?? at.node.name).value);
  return path.reverse();
}

import * as graphql from 'graphql';
import type { GraphQLArgument, GraphQLInputField, GraphQLInputType, GraphQLLeafType, ValueNode } from 'graphql';
import { schemaMistake } from '../../basics/schemaMistake.js';
import type { Scalar } from '../../rules/model/scalar.js';
import { unwrap } from '../../rules/walk/RawValue.js';
import { isBlank } from '../../text/characters.js';
import { coerceLiteral } from '../document/executorValues.js';
import { UnparsedInput } from './UnparsedInput.js';
import type { Scalars } from './scalars.js';

export type Input = GraphQLArgument | GraphQLInputField;

/** An SDL default, in the two forms that are needed. */
export interface Default {
  /** For the model: as a client would send it, with canonical text. */
  readonly sent: unknown;
  /** For the schema: the coerced value, with an `UnparsedInput` in the place of each localized scalar. */
  readonly coerced: unknown;
  /** Whether it holds a localized value. */
  readonly localized: boolean;
}

type LeafMapper = (value: unknown, type: GraphQLLeafType, node: ValueNode | undefined) => unknown;

/** Walks a coerced value beside the literal that it came from, if there is one. */
export function mapLeaves(
  value: unknown,
  type: GraphQLInputType,
  node: ValueNode | undefined,
  map: LeafMapper,
): unknown {
  if (value == null) return value;
  if (graphql.isNonNullType(type)) return mapLeaves(value, type.ofType, node, map);
  if (graphql.isLeafType(type)) return map(value, type, node);
  if (graphql.isListType(type)) {
    const items: unknown[] = Array.isArray(value) ? value : [value];
    const nodeAt = (index: number): typeof node => (node?.kind === graphql.Kind.LIST ? node.values[index] : node);
    return items.map((item, index) => mapLeaves(item, type.ofType, nodeAt(index), map));
  }
  const nodes = node?.kind === graphql.Kind.OBJECT ? node.fields : [];
  const entries = Object.entries(value).map(([key, item]) => {
    const field = type.getFields()[key];
    const written = nodes.find(({ name }) => name.value === key)?.value ?? field?.astNode?.defaultValue;
    return [key, field ? mapLeaves(item, field.type, written, map) : item];
  });
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value));
}

/** graphql 17 keeps a default uncoerced, under another name. */
export function coercedDefault(input: Input): unknown {
  const uncoerced = (input as { default?: { literal?: ValueNode; value?: unknown } }).default;
  if (!uncoerced) return input.defaultValue;
  const { literal, value } = uncoerced;
  return literal ? coerceLiteral(literal, input.type) : graphql.coerceInputValue(value, input.type);
}

function textOf(value: unknown, node: ValueNode | undefined, scalar: Scalar, locale: string): unknown {
  const isNumber = node?.kind === graphql.Kind.INT || node?.kind === graphql.Kind.FLOAT;
  if (isNumber && Number(node.value) === value && scalar.numeric) return node.value;
  if (typeof value === 'string' && isBlank(value)) throw new TypeError('Write null, and not blank text.');
  if (typeof value === 'string' || (node && !(isNumber && scalar.numeric))) return value;
  // What is left is the value that a code-first schema wants its resolver to get.
  return scalar.formatCanonical?.(value) ?? scalar.format(value, { locale });
}

function serialized(value: unknown, type: GraphQLLeafType): unknown {
  try {
    return type.serialize(value);
  } catch {
    // A scalar that is only used for input may be unable to serialize its values.
    return value;
  }
}

export function readDefault(input: Input, coordinate: string, scalars: Scalars, locale: string): Default | undefined {
  const value = coercedDefault(input);
  if (value === undefined) return undefined;
  let localized = false;
  const convert = (ours: (text: unknown) => unknown, others: LeafMapper): unknown =>
    mapLeaves(value, input.type, input.astNode?.defaultValue, (leaf, type, node) => {
      const entry = scalars.get(type.name);
      if (!entry) return others(leaf, type, node);
      localized = true;
      return ours(textOf(unwrap(leaf), node, entry.scalar, locale));
    });
  try {
    const withUnparsedInput = convert(
      (text) => new UnparsedInput(text, 'default'),
      (leaf) => leaf,
    );
    return { sent: convert((text) => text, serialized), coerced: localized ? withUnparsedInput : value, localized };
  } catch (error) {
    throw schemaMistake(coordinate, `Its default is not valid. ${(error as Error).message}`);
  }
}

/** Every argument and input field of a schema, with its coordinate. */
export function inputsOf(schema: graphql.GraphQLSchema): (readonly [coordinate: string, input: Input])[] {
  return Object.values(schema.getTypeMap()).flatMap((type): (readonly [string, Input])[] => {
    if (graphql.isInputObjectType(type))
      return Object.values(type.getFields()).map((field) => [`${type.name}.${field.name}`, field]);
    const fields = graphql.isObjectType(type) ? Object.values(type.getFields()) : [];
    return fields.flatMap(({ name, args }) => args.map((arg) => [`${type.name}.${name}(${arg.name}:)`, arg] as const));
  });
}

/** The schemas whose defaults have been marked with the origin `default`. */
export const markedSchemas = new WeakSet<graphql.GraphQLSchema>();

/**
 * Marks the localized values in a schema's defaults as defaults again. A `mapSchema` after `localizeSchema` parses each
 * default as if a client had sent it, and it would then be read in the request's locale.
 */
export function markDefaults(schema: graphql.GraphQLSchema): void {
  if (markedSchemas.has(schema)) return;
  markedSchemas.add(schema);
  for (const [, { defaultValue, type }] of inputsOf(schema)) {
    mapLeaves(defaultValue, type, undefined, (leaf) => {
      if (leaf instanceof UnparsedInput) leaf.origin = 'default';
    });
  }
}

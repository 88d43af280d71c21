import * as graphql from 'graphql';
import type { GraphQLNamedType, GraphQLSchema, GraphQLType } from 'graphql';
import { orRecordMistake, quoted, schemaMistake } from '../../basics/schemaMistake.js';
import type { Constraint, Display, ReadingOptions } from '../../rules/model/model.js';
import { BUILT_IN_SCALARS } from '../../rules/scalars/index.js';
import type { DateStyle } from '../../text/date/dayWriter.js';
import { copySchema } from './copySchema.js';
import { ANNOTATION, annotationsOf, type Annotated } from './directivesOf.js';
import type { ScalarOption } from './scalars.js';
import { splitCoordinate } from './splitCoordinate.js';
import { typeDefs } from './typeDefs.js';

/**
 * What the option `annotations` says about one type, field or argument.
 *
 * @example
 * const price: Annotation = { scalar: 'Decimal', asText: true, constraint: { min: 0 }, localized: { currency: 'EUR' } };
 */
export interface Annotation {
  /** The localized scalar that replaces the field's named type. Its `!` and its lists stay. */
  readonly scalar?: string;
  /** Gives the resolver canonical text in place of a `Decimal` or a date, which is what most ORMs want. */
  readonly asText?: boolean;
  /** The arguments of `@constraint`, or of several. */
  readonly constraint?: Constraint | readonly Constraint[];
  /** The arguments of `@localized`. */
  readonly localized?: ReadingOptions & { readonly dateStyle?: DateStyle };
  /** The arguments of `@display`. */
  readonly display?: Display;
}

type Element = { -readonly [Key in keyof Annotated]: Annotated[Key] } & { type?: GraphQLType };
type Kind = 'input type' | 'scalar' | 'input' | 'output field';

const KEYS: Record<Kind, readonly (keyof Annotation)[]> = {
  'input type': ['constraint', 'localized'],
  scalar: ['constraint', 'localized', 'asText'],
  input: ['scalar', 'asText', 'constraint', 'localized', 'display'],
  // `asText` means nothing for a result, but one annotation often serves a column's input and its output.
  'output field': ['scalar', 'localized', 'asText'],
};

/** Finds what a coordinate names, or throws with the names that it could have had. */
function elementAt(schema: GraphQLSchema, coordinate: string): [Element, Kind] {
  const [typeName = '', fieldName, argument, ...rest] = splitCoordinate(coordinate);
  const fail = (problem: string): never => {
    throw schemaMistake(coordinate, `The option annotations names it, but ${problem}`);
  };
  const type = schema.getType(typeName);
  if (!type || rest.length > 0) return fail('the schema has no such type. Name a field such as "ProductInput.price".');
  // All schemas of a process share these types, so writing to one would change the others too.
  if (graphql.isIntrospectionType(type)) return fail('the types of introspection cannot be annotated. Remove it.');
  if (fieldName === undefined) {
    if (graphql.isInputObjectType(type)) return [type, 'input type'];
    if (graphql.isScalarType(type) && !graphql.isSpecifiedScalarType(type)) return [type, 'scalar'];
    return fail('only an input type or a custom scalar can be annotated as a whole. Name a field.');
  }
  const fields = 'getFields' in type ? type.getFields() : {};
  if (fieldName.includes('(')) return fail('that is no coordinate. Name an argument such as "Query.products(first:)".');
  const field =
    fields[fieldName] ?? fail(`${typeName} has no such field. Its fields are: ${quoted(Object.keys(fields))}.`);
  if (argument === undefined) return [field, 'args' in field ? 'output field' : 'input'];
  const args = 'args' in field ? field.args : [];
  const names = quoted(args.map(({ name }) => name));
  return [
    args.find(({ name }) => name === argument) ?? fail(`the field has no such argument. Its arguments are: ${names}.`),
    'input',
  ];
}

function withNamedType(type: GraphQLType, named: GraphQLNamedType): GraphQLType {
  if (graphql.isListType(type)) return new graphql.GraphQLList(withNamedType(type.ofType, named));
  if (!graphql.isNonNullType(type)) return named;
  return new graphql.GraphQLNonNull(withNamedType(type.ofType, named) as graphql.GraphQLNullableType);
}

function descriptionOf(name: string): string | undefined {
  const definition = typeDefs.definitions.find(
    (node) => node.kind === graphql.Kind.SCALAR_TYPE_DEFINITION && node.name.value === name,
  );
  return (definition as graphql.ScalarTypeDefinitionNode | undefined)?.description?.value;
}

/**
 * A copy of the schema with the option `annotations` applied. The scalars are replaced, and the rest is left in each
 * element's `extensions`, from where it is read as any directive is.
 */
export function annotate(
  original: GraphQLSchema,
  annotations: Readonly<Record<string, Annotation>>,
  scalars: Readonly<Record<string, ScalarOption>>,
): GraphQLSchema {
  if (Object.keys(annotations).length === 0) return original;
  const isAnnotated = (type: graphql.GraphQLScalarType): boolean =>
    Object.hasOwn(annotations, type.name) && !graphql.isSpecifiedScalarType(type);
  const schema = copySchema(original, {
    scalar: (type) => (isAnnotated(type) ? new graphql.GraphQLScalarType(type.toConfig()) : type),
    input: () => undefined,
    field: () => ({}),
  });
  const localized = Object.entries({ ...BUILT_IN_SCALARS, ...scalars }).flatMap(([name, given]) => (given ? name : []));
  const added = new Map<string, GraphQLNamedType>();

  function scalarNamed(name: string, coordinate: string): GraphQLNamedType {
    if (!localized.includes(name)) {
      throw schemaMistake(
        coordinate,
        `Its annotation names the scalar "${name}". Use one of ${quoted(localized)}, or add it to the option scalars.`,
      );
    }
    const type =
      schema.getType(name) ??
      added.get(name) ??
      new graphql.GraphQLScalarType({ name, description: descriptionOf(name) });
    added.set(name, type);
    return type;
  }

  function apply(coordinate: string, annotation: Annotation): void {
    const [element, kind] = elementAt(schema, coordinate);
    if (typeof annotation !== 'object' || annotation === null || Array.isArray(annotation))
      throw schemaMistake(
        coordinate,
        `In the option annotations, give it an object with any of ${quoted(KEYS[kind])}.`,
      );
    const stray = Object.keys(annotation).find((key) => !KEYS[kind].includes(key as keyof Annotation));
    if (stray)
      throw schemaMistake(
        coordinate,
        `An annotation of this ${kind} cannot have "${stray}". Use any of ${quoted(KEYS[kind])}.`,
      );
    element.extensions = { ...element.extensions, [ANNOTATION]: [...annotationsOf(element), annotation] };
    if (annotation.scalar === undefined || !element.type) return;
    if (!graphql.isLeafType(graphql.getNamedType(element.type))) {
      const fix = 'Annotate a field inside it. For a wrapper such as { set }, see the option operators.';
      throw schemaMistake(
        coordinate,
        `Its annotation has a scalar, which cannot replace ${String(element.type)}. ${fix}`,
      );
    }
    element.type = withNamedType(element.type, scalarNamed(annotation.scalar, coordinate));
  }

  for (const [coordinate, annotation] of Object.entries(annotations))
    orRecordMistake(() => apply(coordinate, annotation), undefined);
  // A new schema finds the scalars that the fields now refer to.
  const annotated = new graphql.GraphQLSchema({ ...schema.toConfig(), assumeValid: false });
  const mismatch =
    added.size > 0 && graphql.validateSchema(annotated).find(({ message }) => message.startsWith('Interface field'));
  if (mismatch)
    throw schemaMistake('Option annotations', `${mismatch.message} Give the interface and its types the same scalar.`);
  return new graphql.GraphQLSchema({ ...annotated.toConfig(), assumeValid: original.toConfig().assumeValid });
}

import * as graphql from 'graphql';
import type { GraphQLArgument, GraphQLFieldConfig, GraphQLFieldConfigMap } from 'graphql';
import type { GraphQLInputField, GraphQLInterfaceType, GraphQLNamedType, GraphQLObjectType } from 'graphql';
import type { GraphQLScalarType, GraphQLSchema, GraphQLType } from 'graphql';
import type { OutputField } from '../OutputField.js';

type Description = string | null | undefined;

/** The callbacks that supply what the copy has in place of the original's scalars, inputs and fields. */
export interface Changes {
  scalar(type: GraphQLScalarType): GraphQLScalarType;
  input(coordinate: string, input: GraphQLArgument | GraphQLInputField): object | undefined;
  field(parent: GraphQLObjectType, field: OutputField): Partial<GraphQLFieldConfig<unknown, unknown>>;
  /** Gives the description of an argument, an input field or an input type. By default it stays as it is. */
  readonly describe?: ((coordinate: string, own: Description) => Description) | undefined;
}

function mapValues<Value>(
  map: Readonly<Record<string, Value>>,
  change: (value: Value, key: string) => Value,
): Record<string, Value> {
  const changed = Object.create(null) as Record<string, Value>;
  for (const key in map) changed[key] = change(map[key] as Value, key);
  return changed;
}

/**
 * Copies the properties that tools have added to a type. Mercurius, for example, looks for a subgraph's
 * `resolveReference` there.
 */
function withOwnProperties<Copy extends object>(copy: Copy, original: Copy): Copy {
  for (const key of Reflect.ownKeys(original)) {
    if (!(key in copy)) Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(original, key) ?? {});
  }
  return copy;
}

/**
 * Copies a schema with the given changes and no others. @graphql-tools' `mapSchema` would serialize every default and
 * parse it again, which alters some defaults, and it would copy each type six times.
 */
export function copySchema(schema: GraphQLSchema, changes: Changes): GraphQLSchema {
  const copies = new Map<string, GraphQLNamedType>();
  const { describe = (_, own) => own } = changes;

  function rewired<Type extends GraphQLType>(type: Type): Type {
    if (!('ofType' in type)) return copies.get(type.name) as Type;
    const Wrapper = type.constructor as new (inner: GraphQLType) => Type;
    return new Wrapper(rewired(type.ofType));
  }

  function inputChanges(coordinate: string, input: GraphQLArgument | GraphQLInputField): object {
    return { description: describe(coordinate, input.description), ...changes.input(coordinate, input) };
  }

  function fieldsOf(
    type: GraphQLObjectType | GraphQLInterfaceType,
    configs: GraphQLFieldConfigMap<unknown, unknown>,
  ): GraphQLFieldConfigMap<unknown, unknown> {
    return mapValues(configs, (config, name) => {
      const field = type.getFields()[name] as OutputField;
      let at = 0;
      const args = mapValues(config.args ?? {}, (arg, argName) => ({
        ...arg,
        type: rewired(arg.type),
        ...inputChanges(`${type.name}.${name}(${argName}:)`, field.args[at++] as GraphQLArgument),
      }));
      return {
        ...config,
        args,
        type: rewired(config.type),
        ...(graphql.isObjectType(type) && changes.field(type, field)),
      };
    });
  }

  function copyOf(type: GraphQLNamedType): GraphQLNamedType {
    if (graphql.isIntrospectionType(type) || graphql.isEnumType(type)) return type;
    if (graphql.isScalarType(type)) return changes.scalar(type);
    if (graphql.isUnionType(type)) {
      return new graphql.GraphQLUnionType({ ...type.toConfig(), types: () => type.getTypes().map(rewired) });
    }
    if (graphql.isInputObjectType(type)) {
      const config = type.toConfig();
      const fields = (): typeof config.fields =>
        mapValues(config.fields, (field, name) => ({
          ...field,
          type: rewired(field.type),
          ...inputChanges(`${type.name}.${name}`, type.getFields()[name] as GraphQLInputField),
        }));
      const description = describe(type.name, type.description);
      return new graphql.GraphQLInputObjectType({ ...config, description, fields });
    }
    const interfaces = (): GraphQLInterfaceType[] => type.getInterfaces().map(rewired);
    if (graphql.isObjectType(type)) {
      const config = type.toConfig();
      return new graphql.GraphQLObjectType({ ...config, interfaces, fields: () => fieldsOf(type, config.fields) });
    }
    const config = type.toConfig();
    return new graphql.GraphQLInterfaceType({ ...config, interfaces, fields: () => fieldsOf(type, config.fields) });
  }

  const config = schema.toConfig();
  for (const type of config.types) copies.set(type.name, withOwnProperties(copyOf(type), type));
  const directives = config.directives.map((directive) => {
    if (graphql.isSpecifiedDirective(directive)) return directive;
    const own = directive.toConfig();
    return new graphql.GraphQLDirective({
      ...own,
      args: mapValues(own.args, (arg) => ({ ...arg, type: rewired(arg.type) })),
    });
  });
  const [query, mutation, subscription] = [config.query, config.mutation, config.subscription].map(
    (root) => root && rewired(root),
  );
  return new graphql.GraphQLSchema({
    ...config,
    query,
    mutation,
    subscription,
    directives,
    types: [...copies.values()],
  });
}

import { getNamedType, isEnumType, isInputObjectType, isObjectType, isScalarType } from 'graphql';
import type { GraphQLField, GraphQLObjectType, GraphQLSchema } from 'graphql';
import type { Constraint, Display, FieldModel, InputModel, LeafKind, LeafModel } from '../../rules/model/model.js';
import type { ObjectModel } from '../../rules/model/model.js';
import { normalizeConstraint } from '../../rules/compile/normalizeConstraint.js';
import type { LeafBehaviour } from '../../rules/model/plan.js';
import { quoted, schemaMistake } from '../../basics/schemaMistake.js';
import { foreign } from '../../rules/scalars/foreign.js';
import { resolveTimeZone } from '../../text/resolveTimeZone.js';
import { readDefault, type Input } from './defaults.js';
import { mergedUse, usesOf, type Annotated } from './directivesOf.js';
import { readLocalizedDirective } from './readLocalizedDirective.js';
import { hasOwnParser, type Scalars } from './scalars.js';
import { schemaLocale } from './schemaLocale.js';

const SPECIFIED = new Map<string, LeafKind>([
  ['String', 'string'],
  ['ID', 'id'],
  ['Int', 'int'],
  ['Float', 'float'],
  ['Boolean', 'boolean'],
]);

const DISPLAY: Readonly<Record<string, string>> = {
  label: 'string',
  hint: 'string',
  placeholder: 'string',
  group: 'string',
  order: 'number',
};

/** A field as its type's interfaces declare it, and last as the type does. */
export function declarationsOf(type: GraphQLObjectType, name: string): GraphQLField<unknown, unknown>[] {
  return [...type.getInterfaces(), type].map((owner) => owner.getFields()[name]).filter((field) => field !== undefined);
}

function readConstraints(elements: readonly Annotated[], coordinate: string): Constraint[] {
  return usesOf('constraint', elements).map((args) => normalizeConstraint(args, coordinate));
}

function readDisplay(elements: readonly Annotated[], coordinate: string): Display {
  const display = mergedUse('display', elements);
  for (const [name, value] of Object.entries(display)) {
    if (typeof value === DISPLAY[name]) continue;
    const fix = DISPLAY[name] ? `must be a ${DISPLAY[name]}` : `does not exist. Use ${quoted(Object.keys(DISPLAY))}`;
    throw schemaMistake(coordinate, `@display(${name}:) ${fix}.`);
  }
  return display;
}

/** Reads what the schema says about its inputs, and fails on a directive that is wrong in itself. */
export function readModel(
  schema: GraphQLSchema,
  scalars: Scalars,
  defaultLocale: string,
): { model: InputModel; defaults: Map<string, unknown> } {
  const defaults = new Map<string, unknown>();

  function field(input: Input, elements: readonly Input[], siblings: readonly Input[], coordinate: string): FieldModel {
    const { name, type } = input;
    const named = getNamedType(type);
    const constraints = [
      ...(isScalarType(named) ? readConstraints([named], named.name) : []),
      ...readConstraints(elements, coordinate),
    ];
    const given = readDefault(input, coordinate, scalars, defaultLocale);
    if (given) defaults.set(coordinate, given.coerced);
    // graphql 16 drops a default that does not fit its type.
    if (!given && input.astNode?.defaultValue && (constraints.length > 0 || isInputObjectType(named))) {
      throw schemaMistake(coordinate, `Its default is no ${String(type)}. Correct or remove it.`);
    }
    return {
      name,
      type: String(type),
      ...readDisplay(elements, coordinate),
      constraints,
      localized: readLocalizedDirective({ coordinate, side: 'input', type, elements, siblings }, scalars),
      ...(given && { defaultValue: given.sent }),
    };
  }

  const types: Record<string, LeafModel | ObjectModel> = {};
  const lists: Record<string, ObjectModel> = {};
  for (const [name, type] of Object.entries(schema.getTypeMap())) {
    if (name.startsWith('__')) continue;
    if (isScalarType(type)) {
      const kind = scalars.get(name)?.kind ?? SPECIFIED.get(name);
      types[name] = kind ? { kind } : { kind: 'opaque', hasParser: hasOwnParser(type) };
    } else if (isEnumType(type)) {
      types[name] = { kind: 'enum', values: type.getValues().map((value) => value.name) };
    } else if (isInputObjectType(type)) {
      const inputs = Object.values(type.getFields());
      const fields = inputs.map((input) => field(input, [input], inputs, `${name}.${input.name}`));
      types[name] = { kind: 'object', fields, constraints: readConstraints([type], name), oneOf: type.isOneOf };
    } else if (isObjectType(type)) {
      for (const { name: fieldName, args } of Object.values(type.getFields())) {
        if (args.length === 0) continue;
        const declarations = declarationsOf(type, fieldName);
        // A field's locale override also applies to its arguments, so that a client can send back what the field wrote.
        const use = mergedUse('localized', declarations);
        const locale = use.locale ? schemaLocale(String(use.locale)) : undefined;
        const timeZone = use.timeZone ? resolveTimeZone(String(use.timeZone)) : undefined;
        const localeOverride = { ...(locale && { locale }), ...(timeZone && { timeZone }) };
        const fields = args.map((arg) => {
          const elements = declarations
            .map((own) => own.args.find(({ name }) => name === arg.name))
            .filter((own) => !!own);
          const model = field(arg, elements, args, `${name}.${fieldName}(${arg.name}:)`);
          return locale || timeZone ? { ...model, localized: { ...localeOverride, ...model.localized } } : model;
        });
        lists[`${name}.${fieldName}`] = { kind: 'object', fields, constraints: [], oneOf: false };
      }
    }
  }
  return { model: { types, arguments: lists }, defaults };
}

/** The functions of a leaf type, which the model cannot hold. */
export function behaviourOf(schema: GraphQLSchema, scalars: Scalars, name: string): LeafBehaviour {
  const type = schema.getType(name);
  if (isEnumType(type))
    return { coerce: (sent) => type.parseValue(sent), nameOf: (value) => `${type.serialize(value)}` };
  const entry = scalars.get(name);
  if (entry || !isScalarType(type)) return entry ?? {};
  return { coerce: (sent) => type.parseValue(sent), traits: SPECIFIED.has(name) ? undefined : foreign };
}

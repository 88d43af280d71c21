import { getNamedType, isEnumType, isInputObjectType, isObjectType, isScalarType } from 'graphql';
import type { GraphQLField, GraphQLInputObjectType, GraphQLObjectType, GraphQLSchema } from 'graphql';
import { orRecordMistake } from '../../basics/schemaMistake.js';
import type { FieldModel, InputModel, LeafKind, LeafModel, ObjectModel } from '../../rules/model/model.js';
import type { LeafBehaviour } from '../../rules/model/plan.js';
import { foreign } from '../../rules/scalars/foreign.js';
import { resolveTimeZone } from '../../text/resolveTimeZone.js';
import { mergedUse } from './directivesOf.js';
import { localeOverrideOf } from './localeOverrideOf.js';
import { checkOperators, readHolder, type Operators } from './operators.js';
import { readConstraints, readInputModel, type InputSite, type ModelInProgress } from './readInputModel.js';
import { readTypeCurrency } from './readLocalizedDirective.js';
import { hasOwnParser, type Scalars } from './scalars.js';
import { schemaLocale } from './schemaLocale.js';

const SPECIFIED = new Map<string, LeafKind>([
  ['String', 'string'],
  ['ID', 'id'],
  ['Int', 'int'],
  ['Float', 'float'],
  ['Boolean', 'boolean'],
]);

/** A field as its type's interfaces declare it, and last as the type does. */
export function declarationsOf(type: GraphQLObjectType, name: string): GraphQLField<unknown, unknown>[] {
  return [...type.getInterfaces(), type].map((owner) => owner.getFields()[name]).filter((field) => field !== undefined);
}

/** Reads what the schema says about its inputs, and fails on a directive that is wrong in itself. */
export function readModel(
  schema: GraphQLSchema,
  scalars: Scalars,
  { defaultLocale, operators }: { readonly defaultLocale: string; readonly operators: Operators },
): { model: InputModel; defaults: Map<string, unknown> } {
  const types: Record<string, LeafModel | ObjectModel> = {};
  const progress: ModelInProgress = { scalars, defaultLocale, types, defaults: new Map() };
  checkOperators(schema, operators);

  function field(site: InputSite): FieldModel {
    const { name, type } = site.input;
    const isHolder = Object.hasOwn(operators, getNamedType(type).name);
    const bare = { name, type: String(type), constraints: [], localized: {} };
    return orRecordMistake(
      () => (isHolder ? readHolder(site, operators, progress) : readInputModel(site, progress)),
      bare,
    );
  }

  function inputType(type: GraphQLInputObjectType): ObjectModel {
    const { name: parent, isOneOf: oneOf } = type;
    const siblings = Object.values(type.getFields());
    const fields = siblings.map((input) =>
      field({ input, elements: [input], siblings, parent, coordinate: `${parent}.${input.name}` }),
    );
    const read = (): Partial<ObjectModel> => ({
      constraints: readConstraints([type], parent),
      ...readTypeCurrency(type, scalars),
    });
    return { kind: 'object', fields, constraints: [], oneOf, ...orRecordMistake(read, {}) };
  }

  function argumentList(type: GraphQLObjectType, { name, args }: GraphQLField<unknown, unknown>): ObjectModel {
    const parent = `${type.name}.${name}`;
    const declarations = declarationsOf(type, name);
    // A field's locale override also applies to its arguments, so that a client can send back what the field wrote.
    const use = mergedUse('localized', declarations);
    const locale = use.locale ? schemaLocale(String(use.locale)) : undefined;
    const timeZone = use.timeZone ? resolveTimeZone(String(use.timeZone)) : undefined;
    const localeOverride = localeOverrideOf({ locale, timeZone });
    const fields = args.map((input) => {
      const elements = declarations.flatMap((own) => own.args.find((arg) => arg.name === input.name) ?? []);
      const model = field({ input, elements, siblings: args, parent, coordinate: `${parent}(${input.name}:)` });
      return locale || timeZone ? { ...model, localized: { ...localeOverride, ...model.localized } } : model;
    });
    return { kind: 'object', fields, constraints: [], oneOf: false };
  }

  const lists: Record<string, ObjectModel> = {};
  for (const [name, type] of Object.entries(schema.getTypeMap())) {
    if (name.startsWith('__')) continue;
    if (isScalarType(type)) {
      const kind = scalars.get(name)?.kind ?? SPECIFIED.get(name);
      types[name] = kind ? { kind } : { kind: 'opaque', hasParser: hasOwnParser(type) };
    } else if (isEnumType(type)) {
      types[name] = { kind: 'enum', values: type.getValues().map((value) => value.name) };
    } else if (isInputObjectType(type)) {
      types[name] = inputType(type);
    } else if (isObjectType(type)) {
      for (const own of Object.values(type.getFields())) {
        if (own.args.length > 0) lists[`${name}.${own.name}`] = argumentList(type, own);
      }
    }
  }
  return { model: { types, arguments: lists }, defaults: progress.defaults };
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

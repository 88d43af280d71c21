import { compileRules, NO_RULES, type Vocabulary } from './compileRules.js';
import type { FieldModel, InputModel, LeafKind, ObjectModel } from '../model/model.js';
import type { Field, InputObject, Leaf, LeafBehaviour } from '../model/plan.js';

export interface Plans {
  readonly types: ReadonlyMap<string, Leaf | InputObject>;
  /** By coordinate: `Mutation.createOrder`. */
  readonly arguments: ReadonlyMap<string, InputObject>;
  readonly vocabulary: Vocabulary;
}

/** The kinds of leaf whose text is read by locale. */
export function isLocalized(kind: LeafKind | undefined): boolean {
  return kind === 'decimal' || kind === 'number' || kind === 'date' || kind === 'custom';
}

/** `Line` for `[Line!]!`. */
export function namedType(type: string): string {
  return type.replace(/[[\]!]/g, '');
}

/** Compiles every input object and every argument list, or throws the first mistake. */
export function compilePlans(
  model: InputModel,
  vocabulary: Vocabulary,
  behaviourOf: (typeName: string) => LeafBehaviour,
): Plans {
  const types = new Map<string, Leaf | InputObject>();
  const objects = new Map<InputObject, ObjectModel>();
  for (const [name, type] of Object.entries(model.types)) {
    if (type.kind === 'object') {
      const object = emptyObject(name, type);
      types.set(name, object);
      objects.set(object, type);
    } else {
      const { scalar, coerce, nameOf } = behaviourOf(name);
      types.set(name, {
        name,
        kind: type.kind,
        values: type.values,
        hasParser: type.hasParser,
        scalar,
        coerce,
        nameOf,
      });
    }
  }
  // Types refer to each other, so every object has its fields before any rule looks at one.
  for (const [object, { fields }] of objects) addFields(object, fields, types, (name) => `${object.name}.${name}`);
  for (const object of objects.keys()) addRules(object, vocabulary);
  for (const object of objects.keys()) measure(object);

  const plans = { types, vocabulary, arguments: new Map<string, InputObject>() };
  for (const [name, list] of Object.entries(model.arguments)) {
    plans.arguments.set(name, compileArguments(name, list.fields, plans));
  }
  return plans;
}

export function compileArguments(
  name: string,
  fields: readonly FieldModel[],
  { types, vocabulary }: Omit<Plans, 'arguments'>,
): InputObject {
  const object = emptyObject(name, { constraints: [], oneOf: false });
  addFields(object, fields, types, (argument) => `${name}(${argument}:)`);
  addRules(object, vocabulary);
  measure(object);
  return object;
}

/** Every input object and argument list. */
export function objectsOf(plans: Plans): InputObject[] {
  return [...plans.types.values(), ...plans.arguments.values()].filter((type) => 'fields' in type);
}

function emptyObject(name: string, { constraints, oneOf }: Pick<ObjectModel, 'constraints' | 'oneOf'>): InputObject {
  return { name, fields: [], byName: new Map(), oneOf, constraints, rules: NO_RULES, busy: false, height: 0 };
}

function addFields(
  parent: InputObject,
  models: readonly FieldModel[],
  types: Plans['types'],
  coordinateOf: (name: string) => string,
): void {
  for (const model of models) {
    const type = types.get(namedType(model.type));
    const field: Field = {
      name: model.name,
      coordinate: coordinateOf(model.name),
      model,
      parent,
      nonNull: model.type
        .split(']')
        .map((level) => level.endsWith('!'))
        .reverse(),
      leaf: type && 'kind' in type ? type : undefined,
      object: type && 'fields' in type ? type : undefined,
      rules: NO_RULES,
      busy: false,
      reader: undefined,
    };
    parent.fields.push(field);
    parent.byName.set(field.name, field);
  }
}

function addRules(object: InputObject, vocabulary: Vocabulary): void {
  object.rules = compileRules(object, object.constraints, vocabulary);
  for (const field of object.fields) field.rules = compileRules(field, field.model.constraints, vocabulary);
}

function measure(object: InputObject): void {
  if (object.height > 0) return;
  // A field that leads back here finds these values, which is right for a recursive type: it is always walked.
  object.height = Infinity;
  object.busy = true;
  let below = 0;
  for (const field of object.fields) {
    if (field.object) measure(field.object);
    field.busy = field.rules !== NO_RULES || isLocalized(field.leaf?.kind) || field.object?.busy === true;
    below = Math.max(below, field.object?.height ?? 0);
  }
  object.height = below + 1;
  object.busy = object.rules !== NO_RULES || object.fields.some((field) => field.busy);
}

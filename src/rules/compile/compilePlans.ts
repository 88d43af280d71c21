import { NO_RULES } from './compileRules.js';
import type { Constraint, FieldModel, InputModel, LeafModel, ObjectModel } from '../model/model.js';
import type { Field, InputObject, Leaf, LeafBehaviour, Rules } from '../model/plan.js';
import { cleansText } from '../model/cleaning.js';
import { isZoned } from '../model/scalar.js';
import { TRAITS } from '../scalars/traits.js';
import { withLocaleModes } from '../scalars/withLocaleModes.js';

/** Compiles the constraints of a field or an input object. A server also looks for mistakes in them. */
export type RuleCompiler = (target: Field | InputObject, constraints: readonly Constraint[]) => Rules;

export interface Plans {
  readonly types: ReadonlyMap<string, Leaf | InputObject>;
  /** By coordinate: `Mutation.createOrder`. */
  readonly arguments: ReadonlyMap<string, InputObject>;
  readonly compileRules: RuleCompiler;
  readonly defaults: Behaviour['defaults'];
  readonly cleansStrings: boolean;
  /** By the name of an operator type, the copies of it that its holders have. */
  readonly operatorCopies: ReadonlyMap<string, InputObject[]>;
}

/** `Line` for `[Line!]!`. */
export function namedType(type: string): string {
  return type.replace(/[[\]!]/g, '');
}

/** For each list around a type, and last for the type itself: whether it is non-null. */
export function nonNullOf(type: string): boolean[] {
  return type
    .split(']')
    .map((level) => level.endsWith('!'))
    .reverse();
}

/** What only a running program knows, and the model cannot hold. */
export interface Behaviour {
  leaf(typeName: string): LeafBehaviour;
  /** By coordinate, the defaults as the executor has them. */
  readonly defaults?: ReadonlyMap<string, unknown>;
  /** Whether the option `text` asks for every `String` to be cleaned. */
  readonly cleansStrings?: boolean;
}

function leafOf(name: string, { kind, values, hasParser }: LeafModel, behaviour: LeafBehaviour): Leaf {
  const scalar = behaviour.scalar && withLocaleModes(behaviour.scalar);
  const { coerce, nameOf, traits = scalar ?? TRAITS[kind] ?? {} } = behaviour;
  const localized = scalar !== undefined || kind === 'custom';
  return {
    name,
    kind,
    values,
    hasParser,
    scalar,
    coerce,
    nameOf,
    localized,
    isZoned: isZoned(scalar),
    traits,
  };
}

/** Compiles every input object and every argument list, or throws on a mistake. */
export function compilePlans(model: InputModel, compileRules: RuleCompiler, behaviour: Behaviour): Plans {
  const types = new Map<string, Leaf | InputObject>();
  const objects = new Map<InputObject, ObjectModel>();
  const operatorCopies = new Map<string, InputObject[]>();
  for (const [name, type] of Object.entries(model.types)) {
    if (type.kind === 'object') {
      const object = emptyObject(name, type);
      types.set(name, object);
      objects.set(object, type);
      const original = type.operator?.type;
      if (original && !operatorCopies.get(original)?.push(object)) operatorCopies.set(original, [object]);
    } else {
      types.set(name, leafOf(name, type, behaviour.leaf(name)));
    }
  }
  const { defaults, cleansStrings = false } = behaviour;
  const plans = {
    types,
    compileRules,
    defaults,
    cleansStrings,
    operatorCopies,
    arguments: new Map<string, InputObject>(),
  };
  // Types refer to each other, so every object has its fields before any rule looks at one.
  for (const [object, { fields }] of objects) addFields(object, fields, plans, (name) => `${object.name}.${name}`);
  for (const object of objects.keys()) addRules(object, plans);
  // Types can refer to each other in a circle, so the need for validation is passed upwards until nothing changes.
  for (let hasChanged = true; hasChanged;)
    hasChanged = [...objects.keys()].filter((object) => updateNeeds(object, plans)).length > 0;

  for (const [name, list] of Object.entries(model.arguments)) {
    plans.arguments.set(name, compileArguments(name, list.fields, plans));
  }
  return plans;
}

export function compileArguments(name: string, fields: readonly FieldModel[], plans: Plans): InputObject {
  const object = emptyObject(name, { constraints: [], oneOf: false });
  addFields(object, fields, plans, (argument) => `${name}(${argument}:)`);
  addRules(object, plans);
  updateNeeds(object, plans);
  return object;
}

/** Every input object and argument list. */
export function objectsOf(plans: Plans): InputObject[] {
  return [...plans.types.values(), ...plans.arguments.values()].filter((type) => 'fields' in type);
}

function emptyObject(name: string, model: Omit<ObjectModel, 'kind' | 'fields'>): InputObject {
  const { constraints, oneOf, currency, currencyField, operator } = model;
  return {
    currency,
    currencyField,
    operator,
    textFields: [],
    name,
    fields: [],
    byName: new Map(),
    dependents: [],
    oneOf,
    constraints,
    rules: NO_RULES,
    needsValidation: false,
    cachedHeight: 0,
  };
}

function addFields(
  parent: InputObject,
  models: readonly FieldModel[],
  { types, defaults }: Plans,
  coordinateOf: (name: string) => string,
): void {
  for (const model of models) {
    const type = types.get(namedType(model.type));
    const { localized } = model;
    const coordinate = coordinateOf(model.name);
    const field: Field = {
      name: model.name,
      coordinate,
      model,
      parent,
      nonNull: nonNullOf(model.type),
      leaf: type && 'kind' in type ? type : undefined,
      object: type && 'fields' in type ? type : undefined,
      hasLocalizedDirective: Object.keys(model.localized).length > 0,
      hasOwnCleaning: type !== undefined && 'kind' in type && cleansText(localized),
      isDependent: Boolean(
        localized.currencyField ?? localized.timeZoneField ?? localized.countryField ?? localized.money,
      ),
      defaultValue: defaults?.get(coordinate),
      rules: NO_RULES,
      needsValidation: false,
      cachedOptions: undefined,
    };
    parent.fields.push(field);
    parent.byName.set(field.name, field);
    if (field.isDependent) parent.dependents.push(field);
    if (model.asText) parent.textFields.push(field);
  }
}

function addRules(object: InputObject, { compileRules }: Plans): void {
  object.rules = compileRules(object, object.constraints);
  for (const field of object.fields) field.rules = compileRules(field, field.model.constraints);
}

/** Sets `needsValidation` on an object and its fields, and says whether that has changed it for the object. */
function updateNeeds(object: InputObject, { cleansStrings }: Plans): boolean {
  const before = object.needsValidation;
  for (const field of object.fields) {
    const { rules, leaf, model } = field;
    const isCleaned = cleansText(model.localized) || (cleansStrings && leaf?.kind === 'string');
    field.needsValidation =
      rules !== NO_RULES || isCleaned || Boolean(leaf?.localized || field.object?.needsValidation);
  }
  object.needsValidation = object.rules !== NO_RULES || object.fields.some((field) => field.needsValidation);
  return object.needsValidation !== before;
}

import type { FieldDescription, InputDescription } from '../messages/description.js';
import { compileArguments, compilePlans, type Plans } from '../rules/compile/compilePlans.js';
import type { InputModel, LeafKind, ObjectModel } from '../rules/model/model.js';
import type { Format, InputObject } from '../rules/model/plan.js';
import type { Scalar } from '../rules/model/scalar.js';
import { FORMATS } from '../rules/table/formats.js';
import { inheritedBy } from './inheritedBy.js';

/** The name of the one argument that an input type is checked as. It is left out of the paths. */
export const ONLY = 'input';

export interface FormPlan {
  /** An argument list. */
  readonly plan: InputObject;
  /** The input type that is its only argument, if the form is for one. */
  readonly type: InputObject | undefined;
}

export interface Supplied {
  readonly formats: Readonly<Record<string, Format>>;
  readonly scalarOf: (name: string, kind: LeafKind | 'object' | undefined) => Scalar | undefined;
}

function withCanonicalDefaults(object: ObjectModel<FieldDescription>): ObjectModel {
  return { ...object, fields: object.fields.map((field) => ({ ...field, defaultValue: field.canonicalDefault })) };
}

function plansOf(description: InputDescription, { formats, scalarOf }: Supplied): Plans {
  const known = new Map<string, Format | null>([
    ...Object.entries(FORMATS),
    ...description.ownFormats.map((name) => [name, null] as const),
    ...Object.entries(formats),
  ]);
  const entries = (types: InputDescription['types']): [string, unknown][] =>
    Object.entries(types).map(([name, type]) => [name, type.kind === 'object' ? withCanonicalDefaults(type) : type]);
  const model = {
    types: Object.fromEntries(entries(description.types)),
    arguments: Object.fromEntries(entries(description.arguments)),
  };
  return compilePlans(
    model as InputModel,
    { formats: known, rules: new Set() },
    { leaf: (name) => ({ scalar: scalarOf(name, description.types[name]?.kind) }) },
  );
}

/** The plan for a field's arguments or for an input type. */
export function compileForm(description: InputDescription, coordinate: string, supplied: Supplied): FormPlan {
  const plans = plansOf(description, supplied);
  const plan = plans.arguments.get(coordinate);
  if (plan) return { plan, type: undefined };
  const [type, described] = [plans.types.get(coordinate), description.types[coordinate]];
  if (!type || !('fields' in type) || described?.kind !== 'object') {
    throw new RangeError(`The description has no "${coordinate}". Name a field with arguments, or an input type.`);
  }
  const localized = inheritedBy(type, plans) ?? described.localized ?? {};
  const only = { name: ONLY, type: `${coordinate}!`, constraints: [], localized, label: coordinate };
  return { plan: compileArguments(coordinate, [only], plans), type };
}

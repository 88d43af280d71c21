import type { FieldDescription, InputDescription } from '../messages/description.js';
import { compileArguments, compilePlans, type Plans } from '../rules/compile/compilePlans.js';
import type { InputModel, LeafKind, ObjectModel } from '../rules/model/model.js';
import type { Format, InputObject } from '../rules/model/plan.js';
import type { LocalizedScalar, Scalar } from '../rules/model/scalar.js';
import { dateScalar } from '../rules/scalars/dateScalar.js';
import { decimalScalar } from '../rules/scalars/decimalScalar.js';
import { localizedNumber } from '../rules/scalars/localizedNumber.js';
import { Digits } from '../rules/scalars/numbers.js';
import { FORMATS } from '../rules/table/formats.js';
import { unpackDay } from '../text/date/day.js';
import { dayKey } from '../text/date/isoDate.js';
import { TYPED_NUMBERS } from './controls/typedNumbers.js';
import { inheritedBy } from './inheritedBy.js';

/** The name of the one argument that an input type is checked as. It is left out of the paths. */
export const ONLY = 'input';

export interface FormPlan {
  /** An argument list. */
  readonly plan: InputObject;
  /** The input type that is its only argument, if the form is for one. */
  readonly type: InputObject | undefined;
}

export interface CompileOptions {
  /** Whether the values come from HTML controls, and are not yet variables. */
  readonly controls?: boolean;
  /** The server's own scalars. Values of one that is not given are left to the server. */
  readonly scalars?: Readonly<Record<string, LocalizedScalar>>;
  /** The server's own formats. One that is not given is left to the server. */
  readonly formats?: Readonly<Record<string, Format>>;
}

const BUILT_IN: Partial<Record<LeafKind, Scalar>> = {
  decimal: decimalScalar((text) => new Digits(text)),
  number: localizedNumber,
  date: dateScalar(unpackDay, dayKey),
};

function withCanonicalDefaults(object: ObjectModel<FieldDescription>): ObjectModel {
  return { ...object, fields: object.fields.map((field) => ({ ...field, defaultValue: field.canonicalDefault })) };
}

function plansOf(description: InputDescription, { controls, scalars = {}, formats = {} }: CompileOptions): Plans {
  const byKind = controls ? { ...BUILT_IN, ...TYPED_NUMBERS } : BUILT_IN;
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
    { leaf: (name) => ({ scalar: scalars[name] ?? byKind[description.types[name]?.kind as LeafKind] }) },
  );
}

/** The plan for a field's arguments or for an input type. */
export function compileForm(description: InputDescription, coordinate: string, options: CompileOptions): FormPlan {
  const plans = plansOf(description, options);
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

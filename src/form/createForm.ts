import type { StandardSchemaV1 } from '@standard-schema/spec';
import { compilePattern } from '../basics/compilePattern.js';
import type { FieldDescription, InputDescription } from '../messages/description.js';
import { report, summaryOf, type Report } from '../messages/report.js';
import { checkInput } from '../rules/walk/checkInput.js';
import { compileArguments, compilePlans, type Plans } from '../rules/compile/compilePlans.js';
import { FORMATS } from '../rules/table/formats.js';
import { MOST_VALUES, type InputModel, type ObjectModel } from '../rules/model/model.js';
import type { Format, InputObject, Scope, Values } from '../rules/model/plan.js';
import type { LocalizedScalar } from '../rules/model/scalar.js';
import { coerceObject } from '../rules/walk/coerceSent.js';
import { identifier } from '../rules/walk/identifier.js';
import { clockOf } from '../rules/scalars/clock.js';
import { resolveLocale } from '../text/resolveLocale.js';
import { describedWording } from './describedWording.js';

export interface FormOptions {
  /** The server's own scalars. Values of one that is not given are left to the server. */
  readonly scalars?: Readonly<Record<string, LocalizedScalar>>;
  /** The server's own formats. One that is not given is left to the server. */
  readonly formats?: Readonly<Record<string, Format>>;
  /** The clock. */
  readonly now?: () => Date;
}

/** The mistakes have the keys and messages that the server would send. */
export type FormResult = { readonly ok: true } | ({ readonly ok: false; readonly message: string } & Report);

/** A Standard Schema. Its output is its input, since the server wants the text as it was typed. */
export interface Form<Input = Record<string, unknown>> extends StandardSchemaV1<Input> {
  check(values: Input): FormResult;
}

function withCanonicalDefaults(object: ObjectModel<FieldDescription>): ObjectModel {
  return { ...object, fields: object.fields.map((field) => ({ ...field, defaultValue: field.canonicalDefault })) };
}

function plansOf(description: InputDescription, { scalars = {}, formats = {} }: FormOptions): Plans {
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
    { leaf: (name) => ({ scalar: scalars[name] }) },
  );
}

/** An input type is checked as the only argument of a field, which is then left out of the paths. */
function planOf(plans: Plans, coordinate: string): InputObject {
  const type = plans.types.get(coordinate);
  const only = { name: 'input', type: `${coordinate}!`, constraints: [], localized: {}, label: coordinate };
  const plan = type && 'fields' in type ? compileArguments(coordinate, [only], plans) : plans.arguments.get(coordinate);
  if (plan) return plan;
  throw new RangeError(`The description has no "${coordinate}". Name a field with arguments, or an input type.`);
}

/** Each check is a request of its own, with its own time. */
function scopeOf(description: InputDescription, { now }: FormOptions): Scope {
  const { locale, timeZone, patterns, limits, defaultLocale } = description;
  return {
    settings: { ...limits, defaultLocale, lossyLiterals: false },
    locale,
    // A browser has data for fewer locales than Node, and would silently read by another.
    unknownLocale: resolveLocale(locale) ? undefined : locale,
    timeZone: undefined,
    clock: clockOf(now, () => timeZone),
    identify: identifier(),
    // The server reports a pattern that is missing.
    pattern: (key, tag) => compilePattern(patterns[tag]?.[key] ?? ''),
  };
}

/**
 * A checker for the arguments of a field (`Mutation.createOrder`) or for an input type (`OrderInput`), with the
 * server's own readers and rules. Custom rules stay on the server.
 */
export function createForm<Input = Record<string, unknown>>(
  description: InputDescription,
  coordinate: string,
  options: FormOptions = {},
): Form<Input> {
  const { version, limits } = description;
  if (version !== 1) throw new RangeError(`Unknown description version ${version}. Pass the JSON of describeInputs.`);
  const plans = plansOf(description, options);
  const plan = planOf(plans, coordinate);
  const isType = plans.types.has(coordinate);
  const wording = describedWording(description);

  function check(values: unknown): FormResult {
    const args = (isType ? { input: values } : Object(values)) as Values;
    const scope = scopeOf(description, options);
    const budget = { limit: limits.values ?? MOST_VALUES, left: limits.values ?? MOST_VALUES };
    const coerced = coerceObject(args, plan, limits.depth);
    const { findings, truncated } = checkInput(plan, coerced, {
      scope,
      budget,
      maxIssues: limits.issues,
      thorough: new Map(),
    });
    if (findings.length === 0) return { ok: true };
    const placed = isType ? findings.map((finding) => ({ ...finding, path: finding.path.slice(1) })) : findings;
    return { ok: false, message: summaryOf(wording), ...report(placed, truncated, wording, scope) };
  }

  function validate(value: unknown): StandardSchemaV1.Result<Input> {
    const result = check(value);
    return result.ok
      ? { value: value as Input }
      : { issues: result.issues.map(({ message, path }) => ({ message, path })) };
  }

  return { check, '~standard': { version: 1, vendor: 'graphql-localized-input', validate } };
}

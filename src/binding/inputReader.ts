// `readInput`: the walk, the custom rules and the messages, for data that is no argument of a field. The data is checked
// as the only argument of a made-up field, and that argument's name is then taken out of the paths.
import { isInputObjectType, type GraphQLResolveInfo, type GraphQLSchema } from 'graphql';
import { isPromise } from '../basics/maybePromise.js';
import { normalizeBlanks } from '../form/controls/normalizeBlanks.js';
import { TYPED_NUMBERS } from '../form/controls/typedNumbers.js';
import { isObject, jsonOf } from '../form/mapLeaves.js';
import { chooseFromHints } from '../locale/chooseLocale.js';
import { report, summaryOf, type Report } from '../messages/report.js';
import { compilePlans, type Plans } from '../rules/compile/compilePlans.js';
import { compileOnlyArgument, ONLY } from '../rules/compile/onlyArgument.js';
import type { InputModel, LeafKind, LocaleOverride, ObjectModel } from '../rules/model/model.js';
import { rootParseSettings } from '../rules/model/parseSettings.js';
import type { InputObject, LeafBehaviour, Path, RawIssue, RuleOverrides } from '../rules/model/plan.js';
import { coerceObject } from '../rules/walk/coerceLeniently.js';
import { runCustomRules } from '../rules/walk/customRules.js';
import { fromProgram } from '../rules/walk/fromProgram.js';
import { SharedValues } from '../rules/walk/SharedValues.js';
import { resolveTimeZone } from '../text/resolveTimeZone.js';
import type { CompiledSchema } from './CompiledSchema.js';
import { oversizedInput } from './oversizedInput.js';
import { Execution } from './request/Execution.js';
import type { ExecutionFinder } from './request/ExecutionFinder.js';
import { OperationState } from './request/OperationState.js';
import { validateField } from './request/readField.js';
import { compileDynamicRules } from './schema/compileDynamicRules.js';
import { isRequired } from './schema/isRequired.js';
import { readLocalizedDirective } from './schema/readLocalizedDirective.js';
import { behaviourOf } from './schema/readModel.js';
import type { Scalars } from './schema/scalars.js';

/**
 * The options of `readInput`.
 *
 * @example
 * await readInput(schema, 'LineInput', row, { context, info, controls: true, path: ['rows', index] });
 */
export interface ReadInputOptions {
  /** What the options that are functions of the context, and the custom rules, are given. It is `{}` by default. */
  readonly context?: unknown;
  /** The `info` of the calling resolver. With it, the call uses the request's locale and its tenant's rules. */
  readonly info?: GraphQLResolveInfo;
  /** The locale that the text was written in, or `canonical`. By default it is that of the request or the context. */
  readonly locale?: string;
  /** The language of the messages. */
  readonly language?: string;
  /** The zone that date-times were written in. */
  readonly timeZone?: string;
  /** Whether the values are text from controls or cells, as in `/form`. An `Int` may then be text, and blank text is null. */
  readonly controls?: boolean;
  /** What the paths of the issues start with, such as `['rows', 4]`. */
  readonly path?: Path;
}

/** What `readInput` gives: the value as a resolver would get it, or the mistakes as a client would get them. */
export type ReadInputResult<Value = Record<string, unknown>> =
  { readonly ok: true; readonly value: Value } | ({ readonly ok: false; readonly message: string } & Report);

/** The plans for one kind of values, and for each input type the made-up field that takes it. */
interface TypePlans {
  readonly plans: Plans;
  readonly byType: Map<string, InputObject>;
}

/** Plans in which an `Int` and a `Float` are typed as text. A form's controls also go by whether a field is required. */
function plansForControls(schema: GraphQLSchema, { model, plans }: CompiledSchema, scalars: Scalars): Plans {
  const withRequired = (object: ObjectModel): ObjectModel => ({
    ...object,
    fields: object.fields.map((field) => ({ ...field, required: isRequired(field) })),
  });
  const types = Object.entries(model.types).map(([name, type]) => [
    name,
    type.kind === 'object' ? withRequired(type) : type,
  ]);
  function leaf(name: string): LeafBehaviour {
    const scalar = TYPED_NUMBERS[model.types[name]?.kind as LeafKind];
    return scalar ? { scalar } : behaviourOf(schema, scalars, name);
  }
  const own: InputModel = { ...model, types: Object.fromEntries(types) };
  return compilePlans(own, plans.compileRules, { leaf, defaults: plans.defaults, cleansStrings: plans.cleansStrings });
}

/** The state for one call. It is the request's own, unless the call names another locale, language or zone. */
function stateFor(request: OperationState, options: ReadInputOptions): OperationState {
  // A resolver may pass on its own optional arguments, which can be null or empty.
  const [locale, language] = [options.locale || undefined, options.language || undefined];
  const timeZone = options.timeZone || undefined;
  if (locale === undefined && language === undefined && timeZone === undefined) return request;
  const { compiled, context } = request;
  // A job that names its locale has no context that the option `locale` could work with.
  const outer = locale === undefined || options.context !== undefined ? request.settleLocale() : undefined;
  // The messages are for whoever made the request, even if the text comes from a file in another locale.
  const wanted = language ?? (options.info || outer?.language !== outer?.locale ? outer?.language : undefined);
  const named = chooseFromHints(compiled.settings, { accepted: outer?.locale }, locale, wanted);
  const state = new OperationState(
    compiled,
    context,
    locale === undefined ? { ...named, ...outer, language: named.language } : named,
  );
  return state.inheriting(request, timeZone === undefined ? undefined : { name: resolveTimeZone(timeZone) });
}

/** What the output fields above the resolver have set, as far as the call does not name its own. */
function localeOverrideFor(
  request: Execution,
  { info, locale, timeZone }: ReadInputOptions,
): LocaleOverride | undefined {
  const above = info && request.localeOverrides?.at(info.path);
  return above && { locale: locale ? undefined : above.locale, timeZone: timeZone ? undefined : above.timeZone };
}

/** Turns empty cells into null. What is no object is left for the walk to refuse. */
function withoutBlanks(values: unknown, { fields: [only] }: InputObject, depth: number): unknown {
  const row = jsonOf(values);
  return only?.object && isObject(row) ? normalizeBlanks(row, only.object, depth - 1) : row;
}

async function refusal(
  issues: readonly RawIssue[],
  hasStopped: boolean,
  execution: Execution,
): Promise<ReadInputResult<never>> {
  const most = execution.state.compiled.settings.issues;
  const wording = await execution.catalogs.wording();
  const truncated = hasStopped || issues.length > most;
  return { ok: false, message: summaryOf(wording), ...report(issues.slice(0, most), truncated, wording, execution) };
}

/** Returns the function behind `readInput` for one schema. */
export function inputReader(
  schema: GraphQLSchema,
  compiled: CompiledSchema,
  scalars: Scalars,
  finder: ExecutionFinder,
): (typeName: string, values: unknown, options: ReadInputOptions) => Promise<ReadInputResult<unknown>> {
  const forVariables: TypePlans = { plans: compiled.plans, byType: new Map() };
  let forControls: TypePlans | undefined;
  /** A request may read thousands of rows, and compiles its tenant's rules for the plans of controls only once. */
  const overridesForControls = new WeakMap<OperationState, RuleOverrides | undefined>();

  function planOf(typeName: string, { plans, byType }: TypePlans): InputObject {
    let plan = byType.get(typeName);
    if (!plan) {
      const type = schema.getType(typeName);
      if (!isInputObjectType(type))
        throw new RangeError(`"${typeName}" is no input type. Name one such as "LineInput".`);
      const localized = readLocalizedDirective(
        { coordinate: typeName, side: 'input', type, elements: [], siblings: [] },
        scalars,
      );
      byType.set(typeName, (plan = compileOnlyArgument(typeName, localized, plans)));
    }
    return plan;
  }

  function overridesOf(state: OperationState, { plans }: TypePlans): RuleOverrides | undefined {
    if (plans === compiled.plans || !state.ruleOverrides) return state.ruleOverrides;
    if (!overridesForControls.has(state))
      overridesForControls.set(state, compileDynamicRules(state.tenantRules?.given ?? {}, plans));
    return overridesForControls.get(state);
  }

  return async (typeName, values, options) => {
    const { context = {}, info, controls, path: prefix = [] } = options;
    const { settings } = compiled;
    const typePlans = controls
      ? (forControls ??= { plans: plansForControls(schema, compiled, scalars), byType: new Map() })
      : forVariables;
    const plan = planOf(typeName, typePlans);
    const request = info ? finder.enter(context, info) : new Execution(new OperationState(compiled, context));
    const thrown = settings.dynamicRules && (await request.attempt('rules', () => request.state.loadRules()));
    if (thrown) throw thrown.error;

    // Each call is an execution of its own, and so has the whole of each limit.
    const execution = new Execution(stateFor(request.state, options));
    const placed = <Placed extends { readonly path: Path }>(own: Placed): Placed => ({
      ...own,
      path: [...prefix, ...own.path.slice(1)],
    });
    const oversized = oversizedInput({ [ONLY]: values }, plan, settings);
    if (oversized)
      return refusal([placed({ ...oversized, parseSettings: rootParseSettings(execution) })], true, execution);

    const given = { [ONLY]: controls ? withoutBlanks(values, plan, settings.depth) : values };
    const args = coerceObject(given, plan, settings.depth, fromProgram);
    const site = { plan, node: undefined, localeOverride: localeOverrideFor(request, options) };
    const how = {
      budget: execution.budget,
      maxIssues: settings.issues,
      mode: 'lenient',
      overrides: overridesOf(request.state, typePlans),
      shared: new SharedValues({}),
    } as const;
    let result = validateField(execution, site, args, how);
    while (isPromise(result)) result = (await result) ?? validateField(execution, site, args, how);

    const pending = result.truncated ? [] : result.pending.map(placed);
    const found = pending.length > 0 ? await runCustomRules({ ...result, pending }, settings.rules, context) : [];
    const issues = [...result.issues.map(placed), ...found];
    if (issues.length === 0 && result.complete) return { ok: true, value: result.value[ONLY] };
    if (issues.length === 0)
      throw new Error(`A value of ${typeName} could not be read: a sibling that it names holds no code.`);
    return refusal(issues, result.truncated, execution);
  };
}

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { compileLeniently } from '../basics/compilePattern.js';
import type { InputDescription } from '../messages/description.js';
import { report, summaryOf, type Report } from '../messages/report.js';
import { MOST_VALUES } from '../rules/model/model.js';
import type { RawIssue, Path, RequestScope, Values } from '../rules/model/plan.js';
import { clockOf } from '../rules/scalars/clock.js';
import { Budget } from '../rules/walk/Budget.js';
import { validateInput } from '../rules/walk/validateInput.js';
import { coerceObject } from '../rules/walk/coerceLeniently.js';
import { identifier } from '../rules/walk/identifier.js';
import { knownTimeZone } from '../text/knownTimeZone.js';
import { resolveLocale } from '../text/resolveLocale.js';
import { asSent } from './asSent.js';
import { compileForm, ONLY, type CompileOptions } from './compileForm.js';
import { fillControls } from './controls/fillControls.js';
import { readControls } from './controls/readControls.js';
import { describedWording } from './describedWording.js';
import { errorsOf, type ErrorsOptions } from './errorsOf.js';

export interface FormOptions extends CompileOptions {
  /** The clock. */
  readonly now?: () => Date;
}

/** The mistakes have the keys and messages that the server would send. */
type Mistakes = { readonly ok: false; readonly message: string } & Report;

export type FormResult = { readonly ok: true } | Mistakes;

export type ControlsResult<Variables = Values> = ({ readonly ok: true; readonly variables: Variables } | Mistakes) & {
  /** By dotted path, each readable number, date and time as the locale writes it in full. */
  readonly understood: Readonly<Record<string, string>>;
};

/** A Standard Schema. Its output is its input, since the server wants the text as it was typed. */
export interface Form<Input = Values> extends StandardSchemaV1<Input> {
  check(values: Input): FormResult;
}

/** A Standard Schema from what controls hold to the variables to send. */
export interface ControlsForm<Input = Values, Variables = Values> extends StandardSchemaV1<Input, Variables> {
  check(values: Input): ControlsResult<Variables>;
  /** Loaded data as values for the controls. */
  fill(data: object | null | undefined): Input;
  /** A response's errors, or what a client has thrown, as messages by control name. The rest is under `""`. */
  errorsOf(errors: unknown, options?: ErrorsOptions): Record<string, string[]>;
}

/** Each check is a request of its own, with its own time. */
function scopeOf(description: InputDescription, { now }: FormOptions): RequestScope {
  const { locale, timeZone, userTimeZone, patterns, limits, defaultLocale } = description;
  return {
    settings: { ...limits, defaultLocale, lossyLiterals: false, resolveTimeZone: knownTimeZone },
    locale,
    // A browser has data for fewer locales than Node, and would silently read by another.
    unknownLocale: resolveLocale(locale) ? undefined : locale,
    timeZone: userTimeZone,
    clock: clockOf(now, () => timeZone),
    identify: identifier(),
    // The server reports a pattern that is missing.
    pattern: (key, tag) => compileLeniently(patterns[tag]?.[key] ?? ''),
  };
}

function standardOf(check: (values: unknown) => FormResult & { variables?: unknown }): StandardSchemaV1 {
  function validate(value: unknown): StandardSchemaV1.Result<unknown> {
    const result = check(value);
    if (result.ok) return { value: result.variables ?? value };
    return { issues: result.issues.map(({ message, path }) => ({ message, path })) };
  }
  return { '~standard': { version: 1, vendor: 'graphql-localized-input', validate } };
}

/**
 * A checker for the arguments of a field (`Mutation.createOrder`) or for an input type (`OrderInput`), with the
 * server's own readers and rules. Custom rules stay on the server.
 */
export function createForm<Input = Values, Variables = Values>(
  description: InputDescription,
  coordinate: string,
  options: FormOptions & { readonly controls: true },
): ControlsForm<Input, Variables>;
export function createForm<Input = Values>(
  description: InputDescription,
  coordinate: string,
  options?: FormOptions,
): Form<Input>;
export function createForm(
  description: InputDescription,
  coordinate: string,
  options: FormOptions = {},
): Form<unknown> | ControlsForm<unknown, unknown> {
  const { version, limits } = description;
  if (version !== 1) throw new RangeError(`Unknown description version ${version}. Pass the JSON of describeInputs.`);
  const form = compileForm(description, coordinate, options);
  const { plan, type } = form;
  const wording = describedWording(description);
  const wrap = (values: unknown): Values => (type ? { [ONLY]: values } : Object(values));
  const unwrap = (args: Values): unknown => (type ? args[ONLY] : args);
  const own = (path: Path): Path => (type ? path.slice(1) : path);

  function judge(sent: Values, scope: RequestScope, known: readonly RawIssue[] = []): FormResult {
    const { issues, truncated } = validateInput(plan, coerceObject(sent, plan, limits.depth), {
      scope,
      budget: new Budget(limits.values ?? MOST_VALUES),
      maxIssues: limits.issues,
      mode: 'lenient',
    });
    const all = [...known, ...issues].map((issue) => ({ ...issue, path: own(issue.path) }));
    if (all.length === 0) return { ok: true };
    return { ok: false, message: summaryOf(wording), ...report(all, truncated, wording, scope) };
  }

  function checkVariables(values: unknown): FormResult {
    const scope = scopeOf(description, options);
    const { sent, issues } = asSent(wrap(values), plan, scope);
    return judge(sent, scope, issues);
  }

  function checkControls(values: unknown): ControlsResult<unknown> {
    const scope = scopeOf(description, options);
    const read = readControls(wrap(values), plan, scope);
    const result = judge(read.variables, scope);
    const understood = Object.fromEntries(read.understood.map(([path, text]) => [own(path).join('.'), text]));
    return result.ok ? { ok: true, variables: unwrap(read.variables), understood } : { ...result, understood };
  }

  if (!options.controls) return { check: checkVariables, ...standardOf(checkVariables) };
  return {
    check: checkControls,
    fill: (data) => unwrap(fillControls(wrap(data ?? {}), plan, scopeOf(description, options))),
    errorsOf: (errors, how) => errorsOf(errors, form, how),
    ...standardOf(checkControls),
  };
}

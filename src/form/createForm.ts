import type { StandardSchemaV1 } from '@standard-schema/spec';
import { compileIfPossible } from '../basics/compilePattern.js';
import type { InputDescription } from '../messages/description.js';
import { report, summaryOf, type Report } from '../messages/report.js';
import { ONLY } from '../rules/compile/onlyArgument.js';
import type { RawIssue, Path, RequestScope, Values } from '../rules/model/plan.js';
import { clockOf } from '../rules/scalars/clock.js';
import { identifier } from '../rules/walk/identifier.js';
import { knownTimeZone } from '../text/knownTimeZone.js';
import { withLocaleData } from '../text/localeData.js';
import { ANY_CURRENCY } from '../text/number/currencies.js';
import { CANONICAL } from '../text/resolveLocale.js';
import { asSent } from './asSent.js';
import { compileForm, type CompileOptions } from './compileForm.js';
import { convertControls, readTexts, type TextReadings } from './controls/convertControls.js';
import { fillControls } from './controls/fillControls.js';
import { readControls } from './controls/readControls.js';
import { describedWording } from './describedWording.js';
import { errorsOf, type ErrorsOptions } from './errorsOf.js';
import { isoCodesOf } from './isoCodesOf.js';
import { FormLocales, publicTag } from './locales/FormLocales.js';
import { validateValues } from './validateValues.js';

/** The options of `createForm`. */
export interface FormOptions extends CompileOptions {
  /**
   * Returns the current time, for rules such as `minDate: "today"`. It defaults to the device's clock.
   *
   * @example
   * ```ts
   * createForm(description, 'OrderInput', { now: () => new Date('2030-01-31T12:00:00Z') });
   * ```
   */
  readonly now?: () => Date;
}

/** The result of a failed check. Its issues have the paths and the messages that the server would send. */
type FormFailure = { readonly ok: false; readonly message: string } & Report;

interface Unchecked {
  /**
   * The dotted paths of the values that this browser could not judge, because it lacks the server's data for them or does
   * not know their currency. They do not make the check fail, and their text is sent as it was typed. The key is absent
   * if there are none.
   */
  readonly unchecked?: readonly string[];
}

/**
 * The result of `form.check`.
 *
 * @example
 * ```ts
 * const result = form.check(values);
 * if (!result.ok) show(result.validation['lines.0.price']);
 * ```
 */
export type FormResult = ({ readonly ok: true } | FormFailure) & Unchecked;

/**
 * The result of `form.check` with the option `controls`. If the values are valid, it has the variables to send.
 *
 * @example
 * ```ts
 * const result = form.check({ price: '1234,5' });
 * if (result.ok) send(result.variables);
 * ```
 */
export type ControlsResult<Variables = Values> = ({ readonly ok: true; readonly variables: Variables } | FormFailure) &
  Unchecked & {
    /** Each number, date and time that could be parsed, by dotted path, as the locale writes it in full. */
    readonly understood: Readonly<Record<string, string>>;
  };

/** What both kinds of form have. */
interface WithLocale {
  /**
   * The locale that the form's requests must name, so that the server reads their text as the form has. It is
   * `undefined` if the description's locale is only a guess, which a request must not pass off as the user's. The
   * request's own headers then decide.
   *
   * @example
   * ```ts
   * send({ query, variables, extensions: { locale: form.locale } });
   * ```
   */
  readonly locale?: string | undefined;
}

/**
 * A form that validates GraphQL variables. It is also a Standard Schema, whose output equals its input, because the
 * server needs the text as it was typed.
 *
 * @example
 * ```ts
 * const form: Form = createForm(description, 'Mutation.createOrder');
 * const { ok } = form.check(variables);
 * ```
 */
export interface Form<Input = Values> extends StandardSchemaV1<Input>, WithLocale {
  check(values: Input): FormResult;
}

/**
 * A form that validates the values of HTML controls. It is also a Standard Schema, whose output is the variables.
 *
 * @example
 * ```ts
 * const form: ControlsForm = createForm(description, 'OrderInput', { controls: true });
 * useForm({ resolver: standardSchemaResolver(form) });
 * ```
 */
export interface ControlsForm<Input = Values, Variables = Values>
  extends StandardSchemaV1<Input, Variables>, WithLocale {
  check(values: Input): ControlsResult<Variables>;
  /**
   * Turns loaded data into values for the controls. Saving those values unchanged stores the same data again.
   *
   * @example
   * ```ts
   * form.fill({ price: '1234.5' }); // { price: '1.234,5' } in German
   * ```
   */
  fill(data: object | null | undefined): Input;
  /**
   * Rewrites the values of another form's controls so that this form reads the same, as after a switch of locale. Text
   * that the other form cannot read stays as it was typed, or becomes empty if this form would give it a value.
   *
   * @example
   * ```ts
   * english.convert({ due: '4.3.2031' }, german); // { due: '3/4/2031' }
   * ```
   */
  convert(values: Input, fromForm: ControlsForm<Input, unknown>): Input;
  /**
   * Groups a response's errors, or what a client library has thrown, by control name. Messages that belong to no
   * control go under `""`.
   *
   * @example
   * ```ts
   * form.errorsOf(response.errors, { argument: 'input' })['lines.0.price'];
   * ```
   */
  errorsOf(errors: unknown, options?: ErrorsOptions): Record<string, string[]>;
}

/** How each form reads its controls for `convert`. The key is its `check`, which a framework's proxy passes on as it is. */
const textReaders = new WeakMap<object, (values: unknown) => TextReadings>();

/** Returns a new scope for each check, so that each check reads the clock again. */
function scopeOf(description: InputDescription, { now }: FormOptions, locales: FormLocales): RequestScope {
  const { locale, timeZone, userTimeZone, patterns, limits, defaultLocale, text, canonical, guessed } = description;
  return {
    settings: {
      ...limits,
      defaultLocale,
      text,
      lossyLiterals: false,
      resolveTimeZone: knownTimeZone,
      isoCodes: isoCodesOf(description),
    },
    locale: locales.tagFor(canonical?.locale ?? locale),
    localeMode: canonical ? 'canonical' : guessed && 'guessed',
    currency: description.currency ?? ANY_CURRENCY,
    timeZone: userTimeZone,
    clock: clockOf(now, () => timeZone),
    identify: identifier(),
    // A missing pattern accepts everything here, and is left to the server to report.
    pattern: (key, tag) => compileIfPossible(patterns[publicTag(tag)]?.[key] ?? ''),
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
 * Creates a form that validates the arguments of a field (`Mutation.createOrder`) or an input type (`OrderInput`) with
 * the same parsers and rules as the server. Custom rules run only on the server.
 *
 * @example
 * ```ts
 * const form = createForm(description, 'OrderInput', { controls: true });
 * const result = form.check({ email: '', lines: [{ price: '1234,5' }] });
 * if (!result.ok) console.log(result.validation);
 * ```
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
  const { version, limits, canonical, guessed } = description;
  if (version !== 1) throw new RangeError(`Unknown description version ${version}. Pass the JSON of describeInputs.`);
  const locales = new FormLocales(description);
  const form = withLocaleData(locales, () => compileForm(description, coordinate, options, locales));
  const { plan, type } = form;
  const wording = describedWording(description);
  const wrap = (values: unknown): Values => (type ? { [ONLY]: values } : Object(values));
  const unwrap = (args: Values): unknown => (type ? args[ONLY] : args);
  const own = (path: Path): Path => (type ? path.slice(1) : path);
  const inScope = <Result>(run: (scope: RequestScope) => Result): Result =>
    withLocaleData(locales, () => run(scopeOf(description, options, locales)));

  function validateVariables(sent: Values, scope: RequestScope, known: readonly RawIssue[] = []): FormResult {
    const { issues, truncated, unchecked } = validateValues(sent, plan, scope, limits);
    const all = [...known, ...issues].map((issue) => ({ ...issue, path: own(issue.path) }));
    const rest = unchecked.length > 0 && { unchecked: unchecked.map((path) => own(path).join('.')) };
    if (all.length === 0) return { ok: true, ...rest };
    return { ok: false, message: summaryOf(wording), ...report(all, truncated, wording, scope), ...rest };
  }

  function checkVariables(values: unknown): FormResult {
    return inScope((scope) => {
      const { sent, issues } = asSent(wrap(values), plan, scope);
      return validateVariables(sent, scope, issues);
    });
  }

  function checkControls(values: unknown): ControlsResult<unknown> {
    return inScope((scope) => {
      const read = readControls(wrap(values), plan, scope);
      const result = validateVariables(read.variables, scope);
      const understood = Object.fromEntries(read.understood.map(([path, text]) => [own(path).join('.'), text]));
      return result.ok ? { ...result, variables: unwrap(read.variables), understood } : { ...result, understood };
    });
  }

  const locale = canonical ? CANONICAL : guessed ? undefined : description.locale;
  if (!options.controls) return { locale, check: checkVariables, ...standardOf(checkVariables) };
  textReaders.set(checkControls, (values) => inScope((scope) => readTexts(wrap(values), plan, scope)));
  return {
    locale,
    check: checkControls,
    fill: (data) => inScope((scope) => unwrap(fillControls(wrap(data ?? {}), plan, scope))),
    convert(values, fromForm) {
      const readings = textReaders.get(fromForm?.check)?.(values);
      if (!readings) throw new TypeError('"fromForm" must be a form that createForm has made with `controls: true`.');
      return inScope((scope) => unwrap(convertControls(wrap(values), readings, plan, scope)));
    },
    errorsOf: (errors, how) => errorsOf(errors, form, how),
    ...standardOf(checkControls),
  };
}

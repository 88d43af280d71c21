import { allOf, andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { PARSE_FAILED, valueOf } from '../model/plan.js';
import type { Field, RawIssue, InputObject, Path, ParseSettings, Values } from '../model/plan.js';
import { parseSettingsOf } from '../model/parseSettings.js';
import type { PendingRule, ValidationResult } from './ValidationResult.js';

/**
 * An issue that the application reports, from a custom rule or in an `InputError`.
 *
 * @example
 * const issue: InputIssue = { path: ['input', 'quantity'], message: 'onlyInStock', params: { count: 3 } };
 */
export interface InputIssue {
  /**
   * Where the issue is. In an `InputError` the path starts with the argument's name, and in a rule it starts below the
   * checked value. An empty path means all the arguments, or the checked value itself.
   */
  readonly path?: Path;
  /** A key in the `validation` catalog, else literal text. */
  readonly message: string;
  readonly code?: string;
  /** Values for the message's placeholders. `count` selects its plural. */
  readonly params?: Readonly<Record<string, unknown>>;
}

/**
 * What a custom rule is told beside its value.
 *
 * @example
 * const inStock = (quantity: number, { parent }: RuleInfo<Context, LineInput>) => quantity <= stockOf(parent.sku);
 */
export interface RuleInfo<Context = unknown, Parent = Record<string, unknown>> {
  readonly context: Context;
  /** The input object or the arguments that hold the value, as read. Unreadable siblings are left out. */
  readonly parent: Readonly<Partial<Parent>>;
  /** The locale that the value was read in. */
  readonly locale: string;
  readonly path: Path;
}

/** `true` or nothing passes. `false`, a message key and issues fail. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a rule that passes need not return anything
export type RuleResult = boolean | string | InputIssue | readonly InputIssue[] | null | undefined | void;

/**
 * A rule that `@constraint(rule:)` names. It passes by returning `true` or nothing, and fails by returning `false`, a
 * message key, or issues. It may be asynchronous.
 *
 * `Value` and `Parent` type the checked value and the object that holds it. The type is declared as a method so that a
 * rule with narrower types still fits the option `rules`.
 *
 * @example
 * const freeEmail: CustomRule<Context, string> = async (email, { context }) =>
 *   (await context.users.has(email)) ? 'emailTaken' : true;
 */
export type CustomRule<Context = unknown, Value = unknown, Parent = Record<string, unknown>> = {
  check(value: Value, info: RuleInfo<Context, Parent>): RuleResult | PromiseLike<RuleResult>;
}['check'];

/** Starts every rule before it waits for any, so that a DataLoader can batch them. The issues keep the input's order. */
export function runCustomRules(
  { pending, complete }: ValidationResult,
  rules: Readonly<Record<string, CustomRule>>,
  context: unknown,
): MaybePromise<RawIssue[]> {
  const cleaned = new Set<Values>();
  const results = pending.map((call) => {
    const { check, value, parent, parseSettings, path } = call;
    if (!complete) dropFailures(parent, call.field.parent, cleaned);
    try {
      const result = rules[check.name]?.(value, { context, parent, locale: parseSettings.locale, path });
      return andThen(result, (settled) => issuesOf(settled, call));
    } catch (error) {
      // The error joins the rules that are already running, so that none of their rejections goes unhandled.
      return Promise.reject(error as Error);
    }
  });
  return andThen(allOf(results), (issues) => issues.flat());
}

/** Takes the values that could not be parsed out of an object, at every depth, before an application's rule sees it. */
function dropFailures(values: Values, object: InputObject, cleaned: Set<Values>): void {
  if (cleaned.size === cleaned.add(values).size) return;
  function clean(value: unknown, field: Field, lists: number): unknown {
    if (value === PARSE_FAILED) return undefined;
    if (lists > 0 && Array.isArray(value)) value.forEach((item, at) => (value[at] = clean(item, field, lists - 1)));
    else if (value != null && field.object) dropFailures(value as Values, field.object, cleaned);
    return value;
  }
  for (const field of object.fields) {
    const value = clean(valueOf(values, field), field, field.nonNull.length - 1);
    if (value === undefined) Reflect.deleteProperty(values, field.name);
  }
}

function issuesOf(result: RuleResult, { check, field, path, parseSettings, sent }: PendingRule): RawIssue[] {
  if (result === true || result == null) return [];
  const base = { code: check.name, path, field, parseSettings, params: {}, custom: true };
  if (result === false) return [{ ...base, sent, message: check.message, keys: [check.name, 'invalidValue'] }];
  if (typeof result === 'string') return [{ ...base, sent, message: check.message ?? result }];
  return [result].flat().map((issue) => {
    if (typeof issue?.message !== 'string') {
      throw new TypeError(`The rule "${check.name}" must return a boolean, a message key, or issues with a message.`);
    }
    const below = issue.path ?? [];
    const found = applicationIssue({ code: check.name, ...issue }, field.object, parseSettings, field);
    return { ...found, path: [...path, ...below], sent: below.length === 0 ? sent : undefined };
  });
}

/**
 * Converts an application's issue to a `RawIssue`. It looks up the field at the issue's path, since the message needs
 * that field's label and locale.
 */
export function applicationIssue(
  issue: InputIssue,
  root: InputObject | undefined,
  parseSettings: ParseSettings,
  field?: Field,
): RawIssue {
  const { path = [], message, code = message, params = {} } = issue;
  let object = root;
  for (const name of path) {
    if (typeof name === 'number' || /^\d+$/.test(name)) continue;
    field = object?.byName.get(name);
    object = field?.object;
    if (field) parseSettings = parseSettingsOf(field, parseSettings);
  }
  const count = typeof params.count === 'number' ? params.count : undefined;
  return { path, code, message, params, count, field, object, parseSettings, custom: true };
}

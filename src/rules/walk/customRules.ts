import { allOf, andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { PARSE_FAILED } from '../model/plan.js';
import type { Field, RawIssue, InputObject, Path, ParseSettings } from '../model/plan.js';
import { parseSettingsOf } from '../model/parseSettings.js';
import type { PendingRule } from './ValidationResult.js';

/** A mistake that the application found. */
export interface InputIssue {
  /** From the argument's name in an `InputError`, and from the checked value in a rule. Empty for the whole. */
  readonly path?: Path;
  /** A key in the `validation` catalog, else literal text. */
  readonly message: string;
  readonly code?: string;
  /** Values for the message's placeholders. `count` selects its plural. */
  readonly params?: Readonly<Record<string, unknown>>;
}

export interface RuleInfo<Context> {
  readonly context: Context;
  /** The input object or the arguments that hold the value, as read. Unreadable siblings are left out. */
  readonly parent: Readonly<Record<string, unknown>>;
  /** The locale that the value was read in. */
  readonly locale: string;
  readonly path: Path;
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a rule that passes need not return anything
export type RuleResult = boolean | string | InputIssue | readonly InputIssue[] | null | undefined | void;

/** Declared as a method so that a rule may narrow its value: `(email: string, { context }) => ...`. */
export type CustomRule<Context = unknown> = {
  check(value: unknown, info: RuleInfo<Context>): RuleResult | PromiseLike<RuleResult>;
}['check'];

/** Starts every rule before it waits for any, so that a DataLoader can batch them. The findings keep the input's order. */
export function runCustomRules(
  pending: readonly PendingRule[],
  rules: Readonly<Record<string, CustomRule>>,
  context: unknown,
  /** Given if some values could not be read: the objects that those have been taken out of. */
  cleaned: WeakSet<object> | undefined,
): MaybePromise<RawIssue[]> {
  const results = pending.map((call) => {
    const { check, value, parseSettings, path } = call;
    const parent = call.owner.values;
    if (cleaned) dropUnread(parent, call.field.parent, cleaned);
    try {
      const verdict = rules[check.name]?.(value, { context, parent, locale: parseSettings.locale, path });
      return andThen(verdict, (settled) => issuesOf(settled, call));
    } catch (error) {
      // Joins the rules that are already running, so that none of their rejections goes unhandled.
      return Promise.reject(error as Error);
    }
  });
  return andThen(allOf(results), (issues) => issues.flat());
}

function dropUnread(value: unknown, object: InputObject | undefined, cleaned: WeakSet<object>): void {
  if (typeof value !== 'object' || value === null || cleaned.has(value)) return;
  cleaned.add(value);
  const isList = Array.isArray(value);
  if (!isList && !object) return;
  for (const [key, item] of Object.entries(value)) {
    if (item !== PARSE_FAILED) dropUnread(item, isList ? object : object?.byName.get(key)?.object, cleaned);
    else if (isList) Reflect.set(value, key, undefined);
    else Reflect.deleteProperty(value, key);
  }
}

function issuesOf(verdict: RuleResult, { check, field, path, parseSettings, sent }: PendingRule): RawIssue[] {
  if (verdict === true || verdict == null) return [];
  const base = { code: check.name, path, field, parseSettings, params: {}, custom: true };
  if (verdict === false) return [{ ...base, sent, message: check.message, keys: [check.name, 'invalidValue'] }];
  if (typeof verdict === 'string') return [{ ...base, sent, message: check.message ?? verdict }];
  return [verdict].flat().map((issue) => {
    if (typeof issue?.message !== 'string') {
      throw new TypeError(`The rule "${check.name}" must return a boolean, a message key, or issues with a message.`);
    }
    const below = issue.path ?? [];
    const found = applicationIssue({ code: check.name, ...issue }, field.object, parseSettings, field);
    return { ...found, path: [...path, ...below], sent: below.length === 0 ? sent : undefined };
  });
}

/** Finds the field at the issue's path, for its label and its locale. */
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
  return { path, code, message, params, count, field, parseSettings, custom: true };
}

import type { RawIssue, Path, RequestScope } from '../rules/model/plan.js';
import { isDecimal } from '../rules/scalars/numbers.js';
import { adviceFor } from './advice.js';
import { placeholdersFor } from './placeholders.js';
import { fill, type Placeholders, type Wording } from './wording.js';

/**
 * One validation problem with its message. Programs should go by `code` and `params`, since the message is localized.
 *
 * @example
 * ```ts
 * const issue: Issue = { path: ['price'], code: 'min', params: { min: '1' }, message: 'Price must be at least 1.' };
 * ```
 */
export interface Issue {
  /** The path to the value, starting with the argument's name. It is empty for an issue of the input as a whole. */
  readonly path: Path;
  /** The name of the rule that failed, or the reason why the value could not be parsed. */
  readonly code: string;
  /** The values behind the message, such as a rule's bound. They are not localized. */
  readonly params: Readonly<Record<string, unknown>>;
  /** The sentence to show to the user. */
  readonly message: string;
}

/** All issues of one field's arguments. */
export interface Report {
  /** The messages by dotted path, such as `input.lines.1.price`. */
  readonly validation: Readonly<Record<string, readonly string[]>>;
  readonly issues: readonly Issue[];
  /** Present if validation stopped at the limit `issues`, so that there may be more issues than are listed. */
  readonly truncated?: true;
}

/**
 * Fills the issue's own message, or else the message under `keys`. Returns `undefined` if an application has used a
 * bundled key without the values that its message needs.
 */
function fillMessage(
  issue: RawIssue,
  keys: readonly string[],
  values: Placeholders,
  wording: Wording,
): string | undefined {
  const { code, count, message, field, custom, params } = issue;
  const bundledKey = wording.bundledKeyOf?.(issue);
  if (bundledKey === undefined) {
    if (message !== undefined) return wording.message([message], count, values) ?? fill(message, values);
    if (custom || field?.leaf?.kind !== 'custom') return wording.message(keys, count, values) ?? code;
  }

  // An application's issue or scalar may use a bundled key, such as `invalidTime`, without the values that its message
  // needs. A rule such as `minLength` has its count in the parameter of its own name.
  const limit = bundledKey && params[bundledKey];
  const number = count ?? (typeof limit === 'number' ? limit : undefined);
  const unfilled: string[] = [];
  const filled = wording.message(message === undefined ? keys : [message], number, (name) => {
    const value = values(name) ?? (name === 'count' && bundledKey ? values(bundledKey) : undefined);
    if (name === 'example' ? value?.text : value) return value;
    unfilled.push(`{{${name}}}`);
    return undefined;
  });
  if (filled === undefined) return custom ? undefined : code;
  return unfilled.some((placeholder) => filled.includes(placeholder)) ? undefined : filled;
}

/** Makes an issue's message. If a value that the message needs is missing, the general `invalidValue` stands in. */
function messageOf(issue: RawIssue, wording: Wording, scope: RequestScope): string {
  const { code, field, rules = field?.rules, parseSettings } = issue;
  const target = field && rules && { field, rules, parseSettings, scope };
  const advice = adviceFor(issue, target, wording);
  const placeholders = placeholdersFor({ issue, target, advice, wording, scope });
  let lacksValue = false;
  const values: Placeholders = (name) => {
    if (name === 'reason' && advice.reasons) {
      return { text: [...new Set(advice.reasons.map((reason) => messageOf(reason, wording, scope)))].join(' ') };
    }
    const value = placeholders(name);
    if (value?.isUnavailable) lacksValue = true;
    return value;
  };
  const message = fillMessage(issue, advice.keys, values, wording);
  if (message !== undefined && !lacksValue) return message;
  // `invalidValue` starts with a label, which the input as a whole does not have.
  if (!field && issue.path.length === 0) return summaryOf(wording);
  return wording.message(['invalidValue'], undefined, values) ?? code;
}

/** Makes a parameter fit for JSON, which would throw on a bigint and write a large Decimal with an exponent. */
function toJson(value: unknown): unknown {
  if (isDecimal(value)) return value.toFixed();
  if (typeof value === 'bigint') return value.toString();
  return (value as { toJSON?: () => unknown } | null | undefined)?.toJSON?.() ?? value;
}

/** Returns the message of the error as a whole, such as "Please correct your input." */
export function summaryOf(wording: Wording): string {
  return wording.message(['summary'], undefined, () => undefined) ?? '';
}

/** Gives each raw issue its message, and groups the messages by path. */
export function report(issues: readonly RawIssue[], truncated: boolean, wording: Wording, scope: RequestScope): Report {
  const byPath = new Map<string, string[]>();
  const withMessages = issues.map((issue): Issue => {
    const { path, code } = issue;
    const message = messageOf(issue, wording, scope);
    const key = path.join('.');
    const messages = byPath.get(key) ?? [];
    // Several rules may share one `message`, which the user needs to read only once.
    if (!messages.includes(message)) byPath.set(key, [...messages, message]);
    const params = Object.fromEntries(Object.entries(issue.params).map(([name, value]) => [name, toJson(value)]));
    return { path, code, params, message };
  });
  return { validation: Object.fromEntries(byPath), issues: withMessages, ...(truncated && { truncated }) };
}

// Lets an `InputError` or a custom rule use a bundled message with the `params` that the built-in rule would have.
import type { RawIssue } from '../rules/model/plan.js';
import type { NamedFields } from './wording.js';

/** Returns the rule that a bundled key belongs to, such as `lessThan` for `lessThan_date`. */
function ruleOf(key: string): string {
  return key.split('_')[0] ?? key;
}

/**
 * Returns what an application's issue names for `{{other}}` or `{{fields}}`, from the parameter of that name or else
 * from the one that is named after the rule. A name that is no field stays text, since it may already be a label.
 */
export function namedFields(issue: RawIssue, key: string, placeholder: string): NamedFields | undefined {
  const { params, field } = issue;
  const rule = ruleOf(key);
  const names = [params[placeholder] ?? params[rule] ?? []].flat();
  if (names.length === 0 || !names.every((name) => typeof name === 'string')) return undefined;
  // `{{other}}` is a sibling. `{{fields}}` are the fields of the object at the issue's path, or else siblings too.
  const [inner, outer] = [issue.object, field?.parent];
  const objects = placeholder === 'other' ? [outer, inner] : [inner, outer];
  const object = objects.find((own) => names.every((name) => own?.byName.has(name))) ?? objects.find(Boolean);
  return { rule, fields: names.map((name) => object?.byName.get(name) ?? name) };
}

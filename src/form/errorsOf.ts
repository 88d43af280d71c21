import type { InputObject } from '../rules/model/plan.js';
import type { FormPlan } from './compileForm.js';
import { isObject } from './mapLeaves.js';

/** The options of `form.errorsOf`. */
export interface ErrorsOptions {
  /**
   * The path of the argument that holds the form's values. It is removed from the start of each error's path, so that
   * the rest matches a control's name. A form for an input type needs it.
   *
   * @example
   * ```ts
   * // The server reports `input.lines.0.price`, and the control is named `lines.0.price`.
   * form.errorsOf(response.errors, { argument: 'input' });
   * ```
   */
  readonly argument?: string;
}

/**
 * Returns the list of errors in a response, or in what a client library has thrown. Apollo Client keeps the response's
 * errors under `errors`, while urql and Apollo Client 3 keep them under `graphQLErrors`.
 */
function flatten(errors: unknown): unknown[] {
  if (errors == null) return [];
  if (Array.isArray(errors)) return errors;
  const { graphQLErrors, errors: inner = graphQLErrors } = Object(errors) as Record<string, unknown>;
  if (Array.isArray(inner) && inner.length > 0) return inner;
  return isObject(errors) && !('message' in errors) ? [] : [errors];
}

/** Whether a dotted path names a field of the form. List indexes in the path are skipped. */
function leadsToField(key: string, root: InputObject): boolean {
  let object: InputObject | undefined = root;
  for (const name of key.split('.')) {
    if (/^\d+$/.test(name)) continue;
    if (!object?.byName.has(name)) return false;
    object = object.byName.get(name)?.object;
  }
  return true;
}

/** Groups the errors' messages by control name. Messages that belong to no control go under `""`, so none is lost. */
export function errorsOf(
  errors: unknown,
  { plan, type }: FormPlan,
  { argument }: ErrorsOptions = {},
): Record<string, string[]> {
  const prefix = argument ? `${argument}.` : '';
  const byName = new Map<string, Set<string>>();
  for (const error of flatten(errors)) {
    const { message = error, extensions } = Object(error) as {
      message?: unknown;
      extensions?: { validation?: unknown };
    };
    const keyed = isObject(extensions?.validation) ? Object.entries(extensions.validation) : [];
    for (const [key, messages] of keyed.length > 0 ? keyed : [['', message] as const]) {
      const below = key.slice(prefix.length);
      const name = key.startsWith(prefix) && leadsToField(type ? below : key, type ?? plan) ? below : '';
      byName.set(name, new Set([...(byName.get(name) ?? []), ...[messages].flat().map(String)]));
    }
  }
  return Object.fromEntries(Array.from(byName, ([name, messages]) => [name, [...messages]]));
}

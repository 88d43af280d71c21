import type { InputObject } from '../rules/model/plan.js';
import type { FormPlan } from './compileForm.js';
import { isObject } from './mapLeaves.js';

export interface ErrorsOptions {
  /** The path of the argument that the controls' names start below: `input` for `input.lines.0.price`. */
  readonly argument?: string;
}

/** Apollo Client's error holds the response's under `errors`, and urql's and Apollo Client 3's under `graphQLErrors`. */
function flatten(errors: unknown): unknown[] {
  if (errors == null) return [];
  if (Array.isArray(errors)) return errors;
  const { graphQLErrors, errors: inner = graphQLErrors } = Object(errors) as Record<string, unknown>;
  if (Array.isArray(inner) && inner.length > 0) return inner;
  return isObject(errors) && !('message' in errors) ? [] : [errors];
}

function leadsToField(key: string, root: InputObject): boolean {
  let object: InputObject | undefined = root;
  for (const name of key.split('.')) {
    if (/^\d+$/.test(name)) continue;
    if (!object?.byName.has(name)) return false;
    object = object.byName.get(name)?.object;
  }
  return true;
}

/** Messages by control name. Those that belong to no control are under `""`, so that none is lost. */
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

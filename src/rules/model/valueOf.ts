import type { Field, Values } from './plan.js';

/** A field's value, and never what an object inherits under the same name, such as `constructor`. */
export function valueOf(values: Values, field: Field): unknown {
  const value = values[field.name];
  return typeof value === 'function' && !Object.hasOwn(values, field.name) ? undefined : value;
}

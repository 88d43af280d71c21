import type { InputObject } from './plan.js';

/** Counts how many objects can be nested in an input type, itself included. The count of a recursive type is infinite. */
export function maxHeightOf(object: InputObject): number {
  if (object.cachedHeight === 0) {
    // A field that leads back to this object finds this value, which is the right one for a recursive type.
    object.cachedHeight = Infinity;
    const below = object.fields.reduce(
      (most, field) => Math.max(most, field.object ? maxHeightOf(field.object) : 0),
      0,
    );
    object.cachedHeight = 1 + below;
  }
  return object.cachedHeight;
}

/**
 * Returns a value's string tag, such as `Date`. We use it in place of `instanceof`, which fails between two copies of
 * Temporal and for a Date from another realm.
 */
export function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

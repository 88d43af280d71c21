/** A value's tag, such as `Date`. `instanceof` fails between copies of Temporal, and for a Date from another realm. */
export function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

import { Carried } from '../../rules/walk/Carried.js';

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The second test also holds for an object of another realm.
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether two coerced inputs are certainly the same. A variable's value is one object, so it takes no walk. */
export function sameInput(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a instanceof Carried) return b instanceof Carried && a.origin === b.origin && sameInput(a.unread, b.unread);
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && sameInput(a[key], b[key]));
}

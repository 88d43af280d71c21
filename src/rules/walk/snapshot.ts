// A wrapper around a resolver may write to the arguments between two rows, at any depth. A snapshot is a private copy
// of the arguments, against which such a write shows. Taking and comparing snapshots is charged to the budget.
import type { Values } from '../model/plan.js';
import type { Budget } from './Budget.js';
import { RawValue } from './RawValue.js';

/** A client can nest JSON deeper than the stack goes. Beyond this depth, objects are kept and compared by identity. */
const MOST_NESTING = 300;

/** Whether this is a list or a plain object, of whichever realm. An instance of a class may hold more than it shows. */
export function isPlainData(value: unknown): value is Values {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Array.isArray(value) || Object.getPrototypeOf(prototype) === null;
}

/** A shallow copy with the same prototype. Executors give some objects none, so that `constructor` can be absent. */
export function copyOf(values: Values): Values {
  const prototype = Object.getPrototypeOf(values) as object | null;
  return prototype === Object.prototype ? { ...values } : Object.setPrototypeOf({ ...values }, prototype);
}

/** Copies lists and plain objects at every depth. Once the budget is exceeded, it leaves the rest as it is. */
export function snapshotOf<Value>(value: Value, budget: Budget, room = MOST_NESTING): Value {
  if (!isPlainData(value) || room === 0 || budget.isExceeded) return value;
  const keys = Array.isArray(value) ? value : Object.keys(value);
  budget.chargeCopy(keys.length);
  if (Array.isArray(value)) return value.map((item) => snapshotOf(item, budget, room - 1)) as Value;
  const copy = copyOf(value);
  for (const key of keys) copy[key] = snapshotOf(value[key], budget, room - 1);
  return copy as Value;
}

/** Whether a value certainly holds the same as a snapshot does. It runs for each row, so it avoids closures. */
export function matchesSnapshot(value: unknown, snapshot: unknown, budget: Budget, room = MOST_NESTING): boolean {
  if (value === snapshot) return true;
  if (!isObject(value) || !isObject(snapshot) || room === 0 || budget.isExceeded) return false;
  if (Array.isArray(value)) {
    if (!Array.isArray(snapshot) || value.length !== snapshot.length) return false;
    budget.chargeComparison(value.length);
    for (let at = 0; at < value.length; at++)
      if (!matchesSnapshot(value[at], snapshot[at], budget, room - 1)) return false;
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.getPrototypeOf(snapshot)) return false;
  if (!(value instanceof RawValue) && !isPlainData(value)) {
    // The executor parses a literal of another library's scalar anew for each row, and may make a `Date` of it.
    const [own, other] = [value, snapshot] as { toJSON?: () => unknown }[];
    return typeof own?.toJSON === 'function' && matchesSnapshot(own.toJSON(), other?.toJSON?.(), budget, room - 1);
  }
  let size = 0;
  for (const key in snapshot) {
    size++;
    const own = (value as Values)[key];
    if (own === undefined && !(key in value)) return false;
    if (!matchesSnapshot(own, snapshot[key], budget, room - 1)) return false;
  }
  budget.chargeComparison(size);
  // The loop does not see symbols, so an object that has one as a key, such as an ORM's operator, never matches.
  return size === Object.keys(value).length + Object.getOwnPropertySymbols(value).length;
}

function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null;
}

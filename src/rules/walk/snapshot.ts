// A wrapper around a resolver may write to the arguments between two rows, at any depth. A snapshot is a private copy
// of the arguments, against which such a write shows. Taking and comparing snapshots is charged to the budget.
import type { Values } from '../model/plan.js';
import type { Budget } from './Budget.js';
import { RawValue } from './RawValue.js';

/** A client can nest JSON deeper than the stack goes. Beyond this depth, objects are kept and compared by identity. */
const MOST_NESTING = 300;

/** Whether this is a list or a plain object, of whichever realm. An instance of a class may hold more than it shows. */
export function isPlainData(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false;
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

/** Whether a value certainly holds the same as a snapshot does. */
export function matchesSnapshot(value: unknown, snapshot: unknown, budget: Budget, room = MOST_NESTING): boolean {
  if (value === snapshot) return true;
  if (!isObject(value) || !isObject(snapshot) || room === 0 || budget.isExceeded) return false;
  if (Object.getPrototypeOf(value) !== Object.getPrototypeOf(snapshot)) return false;
  const matches = (own: unknown, other: unknown): boolean => matchesSnapshot(own, other, budget, room - 1);
  if (Array.isArray(value)) {
    budget.chargeComparison(value.length);
    return value.length === snapshot.length && value.every((item, index) => matches(item, snapshot[index]));
  }
  if (value instanceof RawValue || isPlainData(value)) {
    const [keys, snapshotKeys] = [Object.keys(value), Object.keys(snapshot)];
    budget.chargeComparison(keys.length);
    return (
      keys.length === snapshotKeys.length &&
      keys.every((key, index) => key === snapshotKeys[index] && matches((value as Values)[key], snapshot[key]))
    );
  }
  // The executor parses a literal of another library's scalar anew for each row, and may make a `Date` of it.
  const [own, other] = [value, snapshot] as { toJSON?: () => unknown }[];
  return typeof own?.toJSON === 'function' && matches(own.toJSON(), other?.toJSON?.());
}

function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null;
}

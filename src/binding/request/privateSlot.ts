/** A base class whose constructor returns another object makes its subclass put its private fields on that object. */
const ReturnsTarget = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

/**
 * Keeps a value with objects that are not ours, as a `WeakMap` would. The value is stored in a private field on the
 * object, which is just as invisible. A `WeakMap` nearly doubles the time of a minimal execution, because each entry is
 * work for the garbage collector.
 */
export function privateSlot<Value>(): {
  get(target: object): Value | undefined;
  set(target: object, value: Value): void;
} {
  return class Slot extends ReturnsTarget {
    #value: Value | undefined;

    static get(target: object): Value | undefined {
      return #value in target ? target.#value : undefined;
    }

    static set(target: object, value: Value): void {
      (#value in target ? target : new Slot(target)).#value = value;
    }
  };
}

export type MaybePromise<Value> = Value | Promise<Value>;

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Continues with a value, synchronously unless it is a promise. */
export function andThen<Value, Next>(
  value: Value | PromiseLike<Value>,
  next: (value: Value) => MaybePromise<Next>,
): MaybePromise<Next> {
  return isPromise(value) ? Promise.resolve(value as PromiseLike<Value>).then(next) : next(value);
}

export function allOf<Value>(values: readonly (Value | PromiseLike<Value>)[]): MaybePromise<Value[]> {
  return values.some(isPromise) ? Promise.all(values) : (values as Value[]);
}

/** Runs an action, and gives what `onError` returns if the action throws or rejects. It stays synchronous if it can. */
export function recover<Value>(
  action: () => MaybePromise<Value>,
  onError: (error: unknown) => Value,
): MaybePromise<Value> {
  try {
    const result = action();
    return isPromise(result) ? Promise.resolve(result).catch(onError) : result;
  } catch (error) {
    return onError(error);
  }
}

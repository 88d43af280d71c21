import { andThen } from '../../basics/maybePromise.js';
import type { InputObject } from '../../rules/model/plan.js';
import type { Readings } from './Readings.js';
import type { Requests } from './Requests.js';
import { localizeError, type Resolver } from './wrapResolver.js';

/** By subscription, the executor's variables when it was opened. */
const openedWith = new WeakMap<Readings, object>();

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Partial<AsyncIterable<unknown>> | null | undefined)?.[Symbol.asyncIterator] === 'function';
}

/**
 * Watches a subscription's stream, so that each event finds the subscription's state. It also localizes an `InputError`
 * from the body of `async *subscribe()`, which only runs once its first event is asked for.
 */
export function withStream(subscribe: Resolver, plan: InputObject | undefined, requests: Requests): Resolver {
  return (source, args, context, info) => {
    const readings = requests.of(context, info, true);
    openedWith.set(readings, info.variableValues);
    const count = (change: number): void => requests.countEvents(change, readings, context, info);
    return andThen(subscribe(source, args, context, info), (stream) => {
      if (!isAsyncIterable(stream)) return stream;
      const events = stream[Symbol.asyncIterator]();
      const close = (end: AsyncIterator<unknown>['return']): AsyncIterator<unknown>['return'] =>
        end &&
        ((value) => {
          count(-Infinity);
          return end.call(events, value);
        });
      // A generator in its place could not be closed while it waits for an event.
      const watched: AsyncIterableIterator<unknown> = {
        next: () =>
          Promise.resolve(events.next()).then(
            (step) => {
              if (!step.done) count(1);
              return step;
            },
            (error) => localizeError(error, plan, () => readings, info),
          ),
        return: close(events.return),
        throw: close(events.throw),
        [Symbol.asyncIterator]: () => watched,
      };
      return watched;
    });
  };
}

/** For the `resolve` of a subscription's field, with which each event begins. */
export function withEvent(resolve: Resolver, requests: Requests): Resolver {
  return (source, args, context, info) => {
    if (!info.path.prev) {
      const readings = requests.of(context, info);
      // An executor that keeps the variables for all events has found the state without the count.
      if (openedWith.get(readings) === info.variableValues) requests.countEvents(-1, readings, context, info);
      if (openedWith.has(readings)) readings.beginEvent(info);
    }
    return resolve(source, args, context, info);
  };
}

import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import type { InputObject } from '../../rules/model/plan.js';
import type { ExecutionFinder } from './ExecutionFinder.js';
import { localizeError, type Resolver } from './wrapResolver.js';

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Partial<AsyncIterable<unknown>> | null | undefined)?.[Symbol.asyncIterator] === 'function';
}

/**
 * Watches a subscription's stream, so that each event finds the subscription's state. It also localizes an `InputError`
 * from the body of `async *subscribe()`, which only runs once its first event is asked for.
 */
export function withStream(subscribe: Resolver, plan: InputObject | undefined, finder: ExecutionFinder): Resolver {
  return (source, args, context, info) => {
    const opening = finder.enter(context, info, true);
    const queue = finder.opened(opening, context, info);
    return andThen(subscribe(source, args, context, info), (stream) => {
      if (!isAsyncIterable(stream)) return stream;
      const events = stream[Symbol.asyncIterator]();
      const localize = (error: unknown): MaybePromise<never> => localizeError(error, plan, () => opening, info);
      function counted(step: IteratorResult<unknown>): IteratorResult<unknown> {
        if (!step.done) queue.add(opening);
        return step;
      }
      const closing = (end: AsyncIterator<unknown>['return']): AsyncIterator<unknown>['return'] =>
        end &&
        ((value) => {
          queue.clear(opening);
          return end.call(events, value);
        });
      // This is no generator, because a generator cannot be closed while it waits for an event.
      const watched: AsyncIterableIterator<unknown> = {
        next: () => Promise.resolve(events.next()).then(counted, localize),
        return: closing(events.return),
        throw: closing(events.throw),
        [Symbol.asyncIterator]: () => watched,
      };
      return watched;
    });
  };
}

/**
 * Wraps the `resolve` of a subscription's field, so that each event is taken from the queue even if it needs no state.
 */
export function withEvent(resolve: Resolver, finder: ExecutionFinder): Resolver {
  return (source, args, context, info) => {
    if (!info.path.prev) finder.enter(context, info);
    return resolve(source, args, context, info);
  };
}

import { getNullableType, isListType, type GraphQLType } from 'graphql';
import { andThen, isPromise } from '../../basics/maybePromise.js';

type MapLeaf = (item: unknown) => unknown;
type Step = IteratorResult<unknown>;

/** How many lists are around a type. */
export function listDepth(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + listDepth(nullable.ofType) : 0;
}

/**
 * Maps an iterator lazily. It is not written as a generator, because a generator cannot be closed while its source
 * waits.
 */
function mapIterator(source: Iterator<unknown> | AsyncIterator<unknown>, map: MapLeaf): object {
  const mapStep = (step: Step): Step => (step.done ? step : { done: false, value: map(step.value) });
  return {
    next: () => andThen<Step, Step>(source.next(), mapStep),
    return: source.return?.bind(source),
    throw: source.throw?.bind(source),
  };
}

/**
 * Maps an iterable. The result stays both sync and async iterable if it was, since executors differ in which they use.
 */
function mapIterable(result: object, map: MapLeaf): object {
  const ways = [Symbol.iterator, Symbol.asyncIterator].flatMap((way) => {
    const open: unknown = Reflect.get(result, way);
    return typeof open === 'function' ? [[way, () => mapIterator(open.call(result), map)]] : [];
  });
  return ways.length > 0 ? Object.fromEntries(ways) : result;
}

/**
 * Adds an empty rejection handler to a promise. An executor may never await a promise that we made, and Node would end
 * the process over an unhandled rejection.
 */
function withRejectionHandled(result: unknown): unknown {
  if (isPromise(result)) result.then(undefined, () => undefined);
  return result;
}

/**
 * Maps the leaves of whatever an executor takes as a result: promises, iterables and errors at any level. A leaf that
 * fails becomes an error in its place, so that it does not take the whole list with it.
 */
export function mapResult(result: unknown, depth: number, map: MapLeaf): unknown {
  if (result == null || result instanceof Error) return result;
  if (isPromise(result)) return andThen(result, (value) => mapResult(value, depth, map));
  if (depth === 0) {
    try {
      return map(result);
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }
  if (typeof result !== 'object') return result;
  const mapItem = (item: unknown): unknown => withRejectionHandled(mapResult(item, depth - 1, map));
  return Array.isArray(result) ? Array.from(result, mapItem) : mapIterable(result, mapItem);
}

/**
 * Adds a rejection handler to each promise in a result, so that the result can wait before the executor sees it.
 * Otherwise Node would end the process if an item rejected in the meantime.
 */
export function withItemRejectionsHandled(result: unknown, depth: number): unknown {
  if (isPromise(result))
    return withRejectionHandled(andThen(result, (value) => withItemRejectionsHandled(value, depth)));
  const isList = depth > 0 && typeof result === 'object' && result !== null && Symbol.iterator in result;
  return isList && !(Symbol.asyncIterator in result)
    ? Array.from(result as Iterable<unknown>, (item) => withItemRejectionsHandled(item, depth - 1))
    : result;
}

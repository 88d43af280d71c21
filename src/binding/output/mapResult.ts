import { getNullableType, isListType, type GraphQLType } from 'graphql';
import { isPromise } from '../../basics/maybePromise.js';

/** How many lists are around a type. */
export function listDepth(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + listDepth(nullable.ofType) : 0;
}

async function* mapStream(items: AsyncIterable<unknown>, map: (item: unknown) => unknown): AsyncIterable<unknown> {
  for await (const item of items) yield map(item);
}

/**
 * Maps the leaves of whatever an executor takes as a result: promises, iterables and errors at any level. A leaf that
 * fails becomes an error in its place, so that it does not take the whole list with it.
 */
export function mapResult(result: unknown, depth: number, map: (leaf: unknown) => unknown): unknown {
  if (result == null || result instanceof Error) return result;
  if (isPromise(result)) return result.then((value) => mapResult(value, depth, map));
  if (depth === 0) {
    try {
      return map(result);
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }
  const mapItem = (item: unknown): unknown => mapResult(item, depth - 1, map);
  if (typeof result !== 'object') return result;
  if (Symbol.iterator in result) return Array.from(result as Iterable<unknown>, mapItem);
  return Symbol.asyncIterator in result ? mapStream(result as AsyncIterable<unknown>, mapItem) : result;
}

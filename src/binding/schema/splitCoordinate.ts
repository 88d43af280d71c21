/**
 * Splits a coordinate into the names of its type, field and argument. An argument may be written as in start-up errors,
 * `Query.orders(first:)`, or as in labels, `Query.orders.first`.
 */
export function splitCoordinate(coordinate: string): string[] {
  return coordinate.replace(/\((\w+):\)$/, '.$1').split('.');
}

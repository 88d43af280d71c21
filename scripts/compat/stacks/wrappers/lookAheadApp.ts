import type { Decimal } from 'graphql-localized-input';

export interface OrderFilter {
  first: number;
  over: Decimal;
}

/** Each load, as the filters that a query builder would have been given. */
export const loads: string[][] = [];

export function loadCustomer(filters: Map<string, OrderFilter>): object {
  loads.push(Array.from(filters, ([alias, { first, over }]) => `${alias}: ${first} over ${over.toFixed()}`));
  return { name: 'Ada' };
}

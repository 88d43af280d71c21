import { Decimal, InputError, Temporal } from 'graphql-localized-input';
import type { LineInput, OrderInput, Resolvers } from './types.generated.js';

export type StoredLine = LineInput;
export type StoredOrder = OrderInput & { readonly id: string; readonly total: Decimal };

const MOST_TOTAL = new Decimal(100_000_000);

function priced(id: string, input: OrderInput): StoredOrder {
  const sum = Decimal.sum(...input.lines.map(({ price, quantity }) => price.times(quantity)));
  const total = sum.minus(sum.times(input.discount ?? 0)).toDecimalPlaces(2);
  // No one field is at fault, so the message is for the form as a whole.
  if (total.gt(MOST_TOTAL)) throw new InputError([{ message: 'orderTooLarge', params: { most: MOST_TOTAL } }]);
  return { ...input, id, total };
}

function exampleOrder(): StoredOrder {
  const due = new Temporal.PlainDate(new Date().getUTCFullYear() + 1, 3, 4);
  return priced('example', {
    lines: [{ sku: 'DSK-1', price: new Decimal('1234.5'), quantity: 2500, due }],
    discount: 0.125,
    shipping: 'EXPRESS',
    deliverAfter: new Temporal.PlainTime(9),
    deliverBefore: new Temporal.PlainTime(14, 30),
    callAt: due.subtract({ days: 1 }).toZonedDateTime({ timeZone: 'UTC', plainTime: '12:00' }),
  });
}

export const orderResolvers: Resolvers = {
  Query: {
    order: (_, { id }, { store }) => store.orders.find(id),
    orders: (_, { first, minTotal, maxTotal }, { store }) =>
      store.orders
        .newestFirst()
        .filter(({ total }) => total.gte(minTotal ?? total) && total.lte(maxTotal ?? total))
        .slice(0, first),
    exampleOrder,
  },
  Mutation: {
    createOrder: (_, { input }, { store }) => store.orders.save(priced(store.orders.nextId(), input)),
    updateOrder(_, { id, input }, { store }) {
      if (!store.orders.find(id)) throw new InputError([{ path: ['id'], message: 'unknownOrder' }]);
      return store.orders.save(priced(id, input));
    },
  },
  Order: { totalText: ({ total }) => total, exact: (order) => order },
  ExactOrder: {
    discount: ({ discount }) => (discount == null ? null : new Decimal(discount)),
    deliverAfter: ({ deliverAfter }) => deliverAfter?.toString() ?? null,
    deliverBefore: ({ deliverBefore }) => deliverBefore?.toString() ?? null,
  },
  Line: { exact: (line) => line },
  ExactLine: { quantity: ({ quantity }) => new Decimal(quantity) },
};

import { Decimal, InputError, Temporal } from 'graphql-localized-input';
import type { NewOrder, StoredOrder } from './database/Store.js';
import type { OrderInput, Resolvers } from './types.generated.js';

const MOST_TOTAL = new Decimal(100_000_000);

/** Works out the total. A field that was left out becomes null, so that an update clears it. */
function toOrder(input: OrderInput): NewOrder {
  const sum = Decimal.sum(...input.lines.map(({ price, quantity }) => price.times(quantity)));
  const total = sum.minus(sum.times(input.discount ?? 0)).toDecimalPlaces(2);
  // No one field is at fault, so the message is for the form as a whole.
  if (total.gt(MOST_TOTAL)) throw new InputError([{ message: 'orderTooLarge', params: { most: MOST_TOTAL } }]);
  return {
    email: input.email ?? null,
    discount: input.discount == null ? null : new Decimal(input.discount),
    shipping: input.shipping ?? null,
    deliverAfter: input.deliverAfter ?? null,
    deliverBefore: input.deliverBefore ?? null,
    callAt: input.callAt?.toInstant() ?? null,
    lines: input.lines.map(({ sku, price, quantity, due }) => ({ sku, price, quantity, due: due ?? null })),
    total,
  };
}

function exampleOrder(): StoredOrder {
  const due = new Temporal.PlainDate(new Date().getUTCFullYear() + 1, 3, 4);
  const order = toOrder({
    lines: [{ sku: 'DSK-1', price: new Decimal('1234.5'), quantity: 2500, due }],
    discount: 0.125,
    shipping: 'EXPRESS',
    deliverAfter: new Temporal.PlainTime(9),
    deliverBefore: new Temporal.PlainTime(14, 30),
    callAt: due.subtract({ days: 1 }).toZonedDateTime({ timeZone: 'UTC', plainTime: '12:00' }),
  });
  return { ...order, id: 'example' };
}

export const orderResolvers: Resolvers = {
  Query: {
    order: (_, { id }, { store }) => store.findOrder(id),
    orders: (_, filter, { store }) => store.findOrders(filter),
    exampleOrder,
  },
  Mutation: {
    async createOrder(_, { input, idempotencyKey }, { store }) {
      const { order, differs } = await store.addOrder(toOrder(input), idempotencyKey);
      if (differs) throw new InputError([{ message: 'alreadyPlaced', params: { id: String(order.id) } }]);
      return order;
    },
    async updateOrder(_, { id, input }, { store }) {
      const order = await store.replaceOrder(id, toOrder(input));
      if (!order) throw new InputError([{ path: ['id'], message: 'unknownOrder' }]);
      return order;
    },
  },
  Order: { totalText: ({ total }) => total },
};

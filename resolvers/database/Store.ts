import { createHash } from 'node:crypto';
import { and, desc, eq, gte, inArray, lte, type SQL } from 'drizzle-orm';
import type { Decimal } from 'graphql-localized-input';
import type { Database } from './openDatabase.js';
import { customers, orderLines, orders } from './tables.js';

export type StoredLine = Omit<typeof orderLines.$inferSelect, 'orderId' | 'position'>;
export type NewOrder = Omit<typeof orders.$inferSelect, 'id' | 'createdAt' | 'idempotencyKey' | 'fingerprint'> & {
  readonly lines: StoredLine[];
};
export type StoredOrder = NewOrder & { readonly id: number | 'example' };
type OrderRow = typeof orders.$inferSelect & { readonly lines: StoredLine[] };
export type NewCustomer = typeof customers.$inferInsert;
export type StoredCustomer = typeof customers.$inferSelect;

export interface OrderFilter {
  readonly first: number;
  readonly minTotal?: Decimal | null;
  readonly maxTotal?: Decimal | null;
}

/** A client may send any text as an ID. Text that is no row's number becomes 0, which no row has. */
function rowId(id: string): number {
  return /^[1-9]\d{0,14}$/.test(id) ? Number(id) : 0;
}

async function insertLines(tx: Database, orderId: number, lines: readonly StoredLine[]): Promise<void> {
  await tx.insert(orderLines).values(lines.map((line, position) => ({ ...line, orderId, position })));
}

/** Reads the newest orders with their lines in one statement, so that no update can come between the two. */
async function selectOrders(db: Database, where: SQL | undefined, limit = 1): Promise<OrderRow[]> {
  const ids = db.select({ id: orders.id }).from(orders).where(where).orderBy(desc(orders.id)).limit(limit);
  const rows = await db
    .select({ order: orders, line: orderLines })
    .from(orders)
    .innerJoin(orderLines, eq(orderLines.orderId, orders.id))
    .where(inArray(orders.id, ids))
    .orderBy(desc(orders.id), orderLines.position);
  const found: OrderRow[] = [];
  for (const { order, line } of rows) {
    const last = found.at(-1);
    if (last?.id === order.id) last.lines.push(line);
    else found.push({ ...order, lines: [line] });
  }
  return found;
}

/** All of the application's SQL. */
export class Store {
  constructor(private readonly db: Database) {}

  async findOrder(id: string): Promise<StoredOrder | null> {
    const [order] = await selectOrders(this.db, eq(orders.id, rowId(id)));
    return order ?? null;
  }

  findOrders({ first, minTotal, maxTotal }: OrderFilter): Promise<StoredOrder[]> {
    const where = and(
      minTotal ? gte(orders.total, minTotal) : undefined,
      maxTotal ? lte(orders.total, maxTotal) : undefined,
    );
    return selectOrders(this.db, where, first);
  }

  /**
   * Stores an order, unless one with this key exists. That one is then returned, and `differs` says whether it was sent
   * with other values. The unique constraint decides, so two requests that arrive together also store one order.
   */
  addOrder(order: NewOrder, idempotencyKey?: string | null): Promise<{ order: StoredOrder; differs: boolean }> {
    const { lines, ...details } = order;
    const fingerprint = createHash('sha256').update(JSON.stringify(order)).digest('hex');
    return this.db.transaction(async (tx) => {
      const [added] = await tx
        .insert(orders)
        .values({ ...details, idempotencyKey, fingerprint })
        .onConflictDoNothing({ target: orders.idempotencyKey })
        .returning({ id: orders.id });
      if (added) await insertLines(tx, added.id, lines);
      const where = added ? eq(orders.id, added.id) : eq(orders.idempotencyKey, idempotencyKey ?? '');
      const [stored] = await selectOrders(tx, where);
      if (!stored) throw new Error('The order with this key has just been deleted.');
      return { order: stored, differs: stored.fingerprint !== fingerprint };
    });
  }

  /** Returns null if there is no such order. */
  replaceOrder(id: string, { lines, ...details }: NewOrder): Promise<StoredOrder | null> {
    return this.db.transaction(async (tx) => {
      const [row] = await tx
        .update(orders)
        .set(details)
        .where(eq(orders.id, rowId(id)))
        .returning();
      if (!row) return null;
      await tx.delete(orderLines).where(eq(orderLines.orderId, row.id));
      await insertLines(tx, row.id, lines);
      return { ...row, lines };
    });
  }

  async findCustomer(id: string): Promise<StoredCustomer | null> {
    const [customer] = await this.db
      .select()
      .from(customers)
      .where(eq(customers.id, rowId(id)));
    return customer ?? null;
  }

  /** Returns null if the email address is taken. */
  async addCustomer(customer: NewCustomer): Promise<StoredCustomer | null> {
    const [added] = await this.db.insert(customers).values(customer).onConflictDoNothing().returning();
    return added ?? null;
  }
}

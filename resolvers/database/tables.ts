// After a change here, write a migration: npx drizzle-kit generate --config resolvers/database/drizzle.config.ts
import { sql } from 'drizzle-orm';
import { bigint, index, integer, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import type { Currency, Shipping } from '../types.generated.js';
import { decimal, instant, plainDate, plainTime } from './columns.js';

export const orders = pgTable(
  'orders',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    createdAt: instant('created_at')
      .notNull()
      .default(sql`now()`),
    idempotencyKey: uuid('idempotency_key').unique(),
    /** A digest of the order as it was first sent, which tells a repeated request from a changed one. */
    fingerprint: text('fingerprint').notNull(),
    email: text('email'),
    discount: decimal('discount'),
    shipping: text('shipping').$type<Shipping>(),
    deliverAfter: plainTime('deliver_after'),
    deliverBefore: plainTime('deliver_before'),
    callAt: instant('call_at'),
    total: decimal('total', { precision: 14, scale: 2 }).notNull(),
  },
  (table) => [index('orders_total_index').on(table.total)],
);

export const orderLines = pgTable(
  'order_lines',
  {
    orderId: bigint('order_id', { mode: 'number' })
      .notNull()
      .references(() => orders.id, { onDelete: 'cascade' }),
    position: integer('position').notNull(),
    sku: text('sku').notNull(),
    price: decimal('price', { precision: 14, scale: 2 }).notNull(),
    quantity: integer('quantity').notNull(),
    due: plainDate('due'),
  },
  (table) => [primaryKey({ columns: [table.orderId, table.position] })],
);

export const customers = pgTable(
  'customers',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    createdAt: instant('created_at')
      .notNull()
      .default(sql`now()`),
    name: text('name').notNull(),
    email: text('email'),
    country: text('country'),
    postalCode: text('postal_code'),
    phone: text('phone'),
    birthday: plainDate('birthday'),
    creditLimit: decimal('credit_limit'),
    currency: text('currency').$type<Currency>(),
  },
  (table) => [uniqueIndex('customers_email_unique').on(sql`lower(${table.email})`)],
);

import type { StoredOrder } from './orders.js';
import type { Customer } from './types.generated.js';

const MOST_ROWS = 1000;

/** Rows in memory. When it is full, the oldest goes. */
class Table<Row extends { readonly id: string }> {
  private readonly rows = new Map<string, Row>();
  private lastId = 0;

  nextId(): string {
    return String(++this.lastId);
  }

  save(row: Row): Row {
    this.rows.set(row.id, row);
    const [oldest] = this.rows.keys();
    if (this.rows.size > MOST_ROWS && oldest !== undefined) this.rows.delete(oldest);
    return row;
  }

  find(id: string): Row | null {
    return this.rows.get(id) ?? null;
  }

  newestFirst(): Row[] {
    return [...this.rows.values()].reverse();
  }
}

export class Store {
  readonly orders = new Table<StoredOrder>();
  readonly customers = new Table<Customer>();
}

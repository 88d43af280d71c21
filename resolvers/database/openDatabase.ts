import { join } from 'node:path';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { lockFolder } from './lockFolder.js';

export type Database = PgDatabase<PgQueryResultHKT>;

export interface OpenDatabase {
  readonly db: Database;
  close(): Promise<void>;
}

/** A PostgreSQL server's URL, or else the folder of an embedded PGlite. */
export interface DatabaseLocation {
  readonly url?: string | undefined;
  readonly folder: string;
}

async function openServer(url: string, migrationsFolder: string): Promise<OpenDatabase> {
  const { drizzle } = await import('drizzle-orm/node-postgres');
  const { migrate } = await import('drizzle-orm/node-postgres/migrator');
  const db = drizzle({ connection: { connectionString: url, connectionTimeoutMillis: 10_000 } });
  // Without these listeners, a restart of the database would end this process. The pool replaces a lost connection.
  db.$client.on('connect', (client) => client.on('error', (error) => console.error(`Database: ${error.message}`)));
  db.$client.on('error', () => {});
  await migrate(db, { migrationsFolder });
  return { db, close: () => db.$client.end() };
}

async function openEmbedded(folder: string, migrationsFolder: string): Promise<OpenDatabase> {
  const { drizzle } = await import('drizzle-orm/pglite');
  const { migrate } = await import('drizzle-orm/pglite/migrator');
  const unlock = lockFolder(folder);
  const db = drizzle(join(folder, 'postgres'));
  await migrate(db, { migrationsFolder });
  return { db, close: () => db.$client.close().finally(unlock) };
}

/** Drizzle wraps the driver's error, and Node wraps those of a host that has several addresses. */
function reasonOf(error: unknown): string {
  // This is all that PGlite reports when PostgreSQL gives up on its files.
  if (error instanceof WebAssembly.RuntimeError) return 'Its files seem damaged. Move the folder away to start afresh.';
  const { cause, errors, message } = Object(error) as Partial<AggregateError>;
  const inner: unknown = cause ?? errors?.[0];
  return inner ? reasonOf(inner) : message || JSON.stringify(error);
}

/** Opens the database and applies the migrations that it lacks. `root` is the folder that holds resolvers/. */
export async function openDatabase(root: string, { url, folder }: DatabaseLocation): Promise<OpenDatabase> {
  const migrations = join(root, 'resolvers/database/migrations');
  try {
    return await (url ? openServer(url, migrations) : openEmbedded(folder, migrations));
  } catch (cause) {
    // The URL is left out, because it may hold a password.
    throw new Error(`Cannot open the database ${url ? 'at DATABASE_URL' : `in ${folder}`}: ${reasonOf(cause)}`, {
      cause,
    });
  }
}

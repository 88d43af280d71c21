// Migrates the tests' database, makes it refuse one article so that a write can fail halfway, and prints its columns.
import { openDatabase } from '../../resolvers/database/openDatabase.js';

const { db, close } = await openDatabase('.', { url: process.env.DATABASE_URL, folder: process.env.DATA_DIR });
await db.execute("alter table order_lines add constraint out_of_order check (sku <> 'ERR-1')");
const { rows } = await db.execute(`
  select table_name || '.' || column_name as name, data_type as type
  from information_schema.columns where table_schema = 'public'`);
console.log(JSON.stringify(Object.fromEntries(rows.map(({ name, type }) => [name, type]))));
await close();

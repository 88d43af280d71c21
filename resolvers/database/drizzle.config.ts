import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'postgresql',
  schema: 'resolvers/database/tables.ts',
  out: 'resolvers/database/migrations',
});

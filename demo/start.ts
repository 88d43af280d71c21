import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openDatabase } from '../resolvers/database/openDatabase.js';

function exitWith(message: string): never {
  console.error(message);
  process.exit(1);
}

const root = fileURLToPath(new URL('..', import.meta.url));
const { DATABASE_URL, DATA_DIR, PORT } = process.env;
const port = PORT || '4000';

const location = { url: DATABASE_URL, folder: DATA_DIR || join(root, 'demo/data') };
const database = await openDatabase(root, location).catch((error: Error) => exitWith(error.message));

// The rest takes seconds to load, so a database that cannot be opened is reported first.
const { startServer } = await import('./startServer.js');
const server = await startServer(root, Number(port), database.db).catch(async (error: Error) => {
  await database.close();
  if (!('code' in error) || !/^(EADDRINUSE|EACCES|ERR_SOCKET_BAD_PORT)$/.test(String(error.code))) throw error;
  return exitWith(`Cannot listen on port ${port} (${error.code}). Set PORT to a free port.`);
});

// Ctrl-C arrives twice, from the terminal and from npm.
let stopping: Promise<void> | undefined;
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.on(signal, () => (stopping ??= server.stop().then(database.close)));
}

const due = `04.03.${new Date().getUTCFullYear() + 5}`;
console.log(`The form is at ${server.url}/ and the API at ${server.url}/graphql. Try:

curl -s ${server.url}/graphql -H 'Content-Type: application/json' -H 'Accept-Language: de-DE' -d '{
  "query": "mutation($input: OrderInput!) { createOrder(input: $input) { id total lines { price quantity due } } }",
  "variables": { "input": { "lines": [{ "sku": "DSK-1", "price": "1.234,56 €", "quantity": "2.500", "due": "${due}" }] } }
}'
`);

import { fileURLToPath } from 'node:url';
import { startServer } from './startServer.js';

const port = Number(process.env.PORT || 4000);
const server = await startServer(fileURLToPath(new URL('..', import.meta.url)), port).catch((error: Error) => {
  if (!('code' in error) || !/^(EADDRINUSE|EACCES|ERR_SOCKET_BAD_PORT)$/.test(String(error.code))) throw error;
  console.error(`Cannot listen on port ${process.env.PORT || port} (${error.code}). Set PORT to a free port.`);
  return process.exit(1);
});

for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => void server.stop());

const due = `04.03.${new Date().getUTCFullYear() + 5}`;
console.log(`The form is at ${server.url}/ and the API at ${server.url}/graphql. Try:

curl -s ${server.url}/graphql -H 'Content-Type: application/json' -H 'Accept-Language: de-DE' -d '{
  "query": "mutation($input: OrderInput!) { createOrder(input: $input) { total lines { price exact { quantity due } } } }",
  "variables": { "input": { "lines": [{ "sku": "DSK-1", "price": "1.234,56 €", "quantity": "2.500", "due": "${due}" }] } }
}'
`);

import type { IncomingMessage, ServerResponse } from 'node:http';
import { HeaderMap, type ApolloServer, type BaseContext } from '@apollo/server';

const MOST_BYTES = 16 * 1024 * 1024;

export function sendError(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ errors: [{ message }] }));
}

/** `undefined` if the body is too large. The rest is read and dropped, so that the client gets to see the answer. */
async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes <= MOST_BYTES) chunks.push(chunk);
  }
  return bytes <= MOST_BYTES ? Buffer.concat(chunks).toString() : undefined;
}

/** Joins Apollo Server to `node:http`. Its standalone server would leave no route for the page. */
export async function handleGraphql<Context extends BaseContext>(
  apollo: ApolloServer<Context>,
  context: Context,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const text = await readBody(request);
  if (text === undefined) return sendError(response, 413, `The request is larger than ${MOST_BYTES} bytes.`);
  let body: unknown;
  try {
    body = text && request.headers['content-type']?.includes('json') ? JSON.parse(text) : undefined;
  } catch {
    return sendError(response, 400, 'The request is not valid JSON.');
  }
  const headers = new HeaderMap(Object.entries(request.headers).map(([name, value]) => [name, String(value)]));
  const { search } = new URL(request.url ?? '/', 'http://localhost');
  const result = await apollo.executeHTTPGraphQLRequest({
    httpGraphQLRequest: { method: request.method ?? 'GET', headers, search, body },
    context: async () => context,
  });
  response.writeHead(result.status ?? 200, Object.fromEntries(result.headers));
  if (result.body.kind === 'complete') response.write(result.body.string);
  else for await (const chunk of result.body.asyncIterator) response.write(chunk);
  response.end();
}

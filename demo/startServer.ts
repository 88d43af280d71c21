import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginLandingPageDisabled } from '@apollo/server/plugin/disabled';
import { ApolloServerPluginDrainHttpServer } from '@apollo/server/plugin/drainHttpServer';
import { describeInputs } from 'graphql-localized-input';
import { localizedInputPlugin } from 'graphql-localized-input/apollo';
import type { Context } from '../resolvers/context.js';
import { createSchema } from '../resolvers/createSchema.js';
import { Store } from '../resolvers/store.js';
import { TENANTS } from '../resolvers/tenants.js';
import { handleGraphql, sendError } from './graphqlHandler.js';
import { pageFiles, type PageFile } from './pageFiles.js';

export interface RunningServer {
  readonly url: string;
  stop(): Promise<void>;
}

function send(response: ServerResponse, { type, content }: PageFile): void {
  response.setHeader('content-security-policy', "default-src 'self'; img-src data:");
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(content);
}

/** Serves the reference API at /graphql and its form page at /, on loopback. */
export async function startServer(root: string, port: number): Promise<RunningServer> {
  const schema = createSchema(root);
  const store = new Store();
  const files = await pageFiles(root);
  const http = createServer();
  const apollo = new ApolloServer<Context>({
    schema,
    plugins: [
      localizedInputPlugin(),
      ApolloServerPluginDrainHttpServer({ httpServer: http, stopGracePeriodMillis: 2000 }),
      // It would load from a CDN.
      ApolloServerPluginLandingPageDisabled(),
    ],
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
  });

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
    const tenantName = request.headers['x-tenant'];
    const context = { store, tenant: TENANTS.get(String(tenantName)) };
    if (tenantName && !context.tenant) return sendError(response, 400, 'X-Tenant names no tenant. Try "wholesale".');
    if (pathname === '/graphql') return handleGraphql(apollo, context, request, response);
    if (pathname === '/form.json') {
      const locale = searchParams.get('locale') || undefined;
      const description = await describeInputs(schema, { locale, context, fields: ['Mutation.createOrder'] });
      return send(response, { type: 'application/json', content: JSON.stringify(description) });
    }
    const file = files.get(pathname);
    return file ? send(response, file) : sendError(response, 404, 'The form is at / and the API at /graphql.');
  }

  http.on('request', (request: IncomingMessage, response: ServerResponse) => {
    route(request, response).catch((error: Error) => {
      // describeInputs refuses an unknown locale with a RangeError.
      if (response.headersSent) response.destroy();
      else sendError(response, error instanceof RangeError ? 400 : 500, error.message);
    });
  });
  await apollo.start();
  await once(http.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(http.address() as AddressInfo).port}`, stop: () => apollo.stop() };
}

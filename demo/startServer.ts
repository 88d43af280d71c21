import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginDrainHttpServer } from '@apollo/server/plugin/drainHttpServer';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type Request } from 'express';
import { describeInputs } from 'graphql-localized-input';
import { localizedInputPlugin } from 'graphql-localized-input/apollo';
import type { Context } from '../resolvers/context.js';
import { createSchema } from '../resolvers/createSchema.js';
import { Store } from '../resolvers/store.js';
import { TENANTS } from '../resolvers/tenants.js';
import { answerError, sendError } from './errors.js';
import { graphiqlPlugin } from './graphiqlPlugin.js';
import { pageRoutes } from './pageRoutes.js';

export interface RunningServer {
  readonly url: string;
  stop(): Promise<void>;
}

/** Serves the reference API at /graphql and its form page at /, on loopback. */
export async function startServer(root: string, port: number): Promise<RunningServer> {
  const schema = createSchema(root);
  const store = new Store();
  const contextOf = (request: Request): Context => ({ store, tenant: TENANTS.get(request.get('X-Tenant') ?? '') });

  const app = express().disable('x-powered-by');
  const httpServer = createServer(app);
  const apollo = new ApolloServer<Context>({
    schema,
    plugins: [
      localizedInputPlugin({ vary: ['X-Tenant'] }),
      ApolloServerPluginDrainHttpServer({ httpServer, stopGracePeriodMillis: 2000 }),
      graphiqlPlugin(),
    ],
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
  });
  await apollo.start();

  app.use((request, response, next) => {
    if (!request.get('X-Tenant') || contextOf(request).tenant) return next();
    sendError(response, 400, 'X-Tenant names no tenant. Try "wholesale".');
  });
  app.all(
    '/graphql',
    express.json({ limit: '16mb' }),
    expressMiddleware(apollo, { context: async ({ req }) => contextOf(req) }),
  );
  app.get('/form.json', async (request, response) => {
    const description = await describeInputs(schema, {
      locale: request.query.locale?.toString() || undefined,
      context: { ...contextOf(request), timeZone: request.get('Time-Zone') },
      fields: ['Mutation.createOrder'],
    });
    response.vary('Time-Zone, X-Tenant').json(description);
  });
  app.use(await pageRoutes(root));
  app.use((_, response) => sendError(response, 404, 'The form is at / and the API at /graphql.'));
  app.use(answerError);

  await once(httpServer.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(httpServer.address() as AddressInfo).port}`, stop: () => apollo.stop() };
}

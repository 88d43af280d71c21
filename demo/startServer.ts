import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginDrainHttpServer } from '@apollo/server/plugin/drainHttpServer';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type Request } from 'express';
import { GraphQLError } from 'graphql';
import { describeInputs, Temporal } from 'graphql-localized-input';
import { localizedInputPlugin } from 'graphql-localized-input/apollo';
import type { Context } from '../resolvers/context.js';
import { createSchema } from '../resolvers/createSchema.js';
import type { Database } from '../resolvers/database/openDatabase.js';
import { Store } from '../resolvers/database/Store.js';
import { loadTenant } from '../resolvers/tenants.js';
import { answerError, maskError, sendError } from './errors.js';
import { graphiqlPlugin } from './graphiqlPlugin.js';
import { pageRoutes } from './pageRoutes.js';

export interface RunningServer {
  readonly url: string;
  stop(): Promise<void>;
}

/** Returns the zone that a request names, if that is a real one. */
function timeZoneOf(request: Request): string | undefined {
  const name: unknown = request.body?.extensions?.timeZone || request.get('Time-Zone');
  try {
    return typeof name === 'string' ? Temporal.Now.zonedDateTimeISO(name).timeZoneId : undefined;
  } catch {
    return undefined;
  }
}

/** Whether this is the refusal of a tenant or a locale that the client has named. */
function isUnknownName(error: unknown): error is Error {
  if (error instanceof GraphQLError) return error.extensions.code === 'UNKNOWN_TENANT';
  return error instanceof RangeError && error.message.startsWith('Unknown locale');
}

/** Serves the reference API at /graphql and its form page at /, on loopback. */
export async function startServer(root: string, port: number, db: Database): Promise<RunningServer> {
  const schema = createSchema(root);
  const store = new Store(db);
  const contextOf = (request: Request): Context => ({
    store,
    timeZone: timeZoneOf(request),
    tenantName: request.get('X-Tenant'),
  });

  const app = express().disable('x-powered-by');
  const httpServer = createServer(app);
  const apollo = new ApolloServer<Context>({
    schema,
    plugins: [
      localizedInputPlugin({ vary: ['X-Tenant'] }),
      ApolloServerPluginDrainHttpServer({ httpServer, stopGracePeriodMillis: 2000 }),
      graphiqlPlugin(),
    ],
    formatError: maskError,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
  });
  await apollo.start();

  app.all(
    '/graphql',
    express.json({ limit: '1mb' }),
    expressMiddleware(apollo, { context: async ({ req }) => contextOf(req) }),
  );
  app.get('/form.json', async (request, response) => {
    const context = contextOf(request);
    const locale = request.query.locale?.toString() || undefined;
    try {
      // `describeInputs` does not call `authorize`.
      context.tenant = await loadTenant(context.tenantName);
      const description = await describeInputs(schema, { locale, context, fields: ['Mutation.createOrder'] });
      response.vary('Time-Zone, X-Tenant').json(description);
    } catch (error) {
      if (!isUnknownName(error)) throw error;
      sendError(response, 400, error.message);
    }
  });
  app.use(await pageRoutes(root));
  app.use((_, response) => sendError(response, 404, 'The form is at / and the API at /graphql.'));
  app.use(answerError);

  await once(httpServer.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(httpServer.address() as AddressInfo).port}`, stop: () => apollo.stop() };
}

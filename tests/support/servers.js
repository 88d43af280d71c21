import { once } from 'node:events';
import { createServer } from 'node:http';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { localizedInputPlugin } from 'graphql-localized-input/apollo';
import { useLocalizedInput } from 'graphql-localized-input/envelop';
import { createYoga } from 'graphql-yoga';

export async function listen(handler) {
  const http = createServer(handler);
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const stop = () => new Promise((resolve) => http.close(resolve).closeAllConnections());
  return { http, url: `http://127.0.0.1:${http.address().port}/graphql`, stop };
}

export async function serveApollo(config, context) {
  const server = new ApolloServer({ includeStacktraceInErrorResponses: false, ...config });
  const { url } = await startStandaloneServer(server, { listen: { port: 0, host: '127.0.0.1' }, context });
  return { url, stop: () => server.stop() };
}

export function startApollo(schema, { context, options, plugins = [], ...config } = {}) {
  return serveApollo({ schema, plugins: [localizedInputPlugin(options), ...plugins], ...config }, context);
}

export function startYoga(schema, { options, plugins = [], ...config } = {}) {
  return listen(createYoga({ schema, logging: false, plugins: [useLocalizedInput(options), ...plugins], ...config }));
}

/** Gives a function that awaits a server, and has it stopped when the test ends. */
export function stoppedAfterEach() {
  const started = [];
  afterEach(() => Promise.all(started.splice(0).map((server) => server.stop())));
  return async (starting) => {
    const server = await starting;
    started.push(server);
    return server;
  };
}

export const SERVERS = [
  ['Apollo Server', startApollo],
  ['Yoga', startYoga],
];

/** `body` may be JSON text already. */
export async function post(url, body, headers = { 'accept-language': 'de-DE' }) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, headers: response.headers, ...JSON.parse(await response.text()) };
}

export function codesOf({ errors = [] }) {
  return errors.flatMap(({ extensions }) => extensions.issues.map(({ path, code }) => `${path.join('.')} ${code}`));
}

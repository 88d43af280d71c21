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

export function startApollo(schema, { context, plugins = [], ...config } = {}) {
  return serveApollo({ schema, plugins: [localizedInputPlugin(), ...plugins], ...config }, context);
}

export function startYoga(schema, { plugins = [], ...config } = {}) {
  return listen(createYoga({ schema, logging: false, plugins: [useLocalizedInput(), ...plugins], ...config }));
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

import { ApolloServer, HeaderMap } from '@apollo/server';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { createYoga } from 'graphql-yoga';
import { localizeSchema, typeDefs } from '../dist/node/index.js';
import { localizedInputPlugin } from '../dist/node/servers/apollo.js';
import { useLocalizedInput } from '../dist/node/servers/envelop.js';

/** Starts Apollo Server, and gives a function that runs one German request through its whole pipeline. */
export async function serve(schema, plugins = []) {
  const server = new ApolloServer({ schema, plugins, stopOnTerminationSignals: false });
  await server.start();
  return async (query, variables, locale = 'de-DE') => {
    const http = { method: 'POST', search: '', headers: new HeaderMap([['accept-language', locale]]) };
    const { body } = await server.executeOperation({ query, variables, http }, { contextValue: { tag: locale } });
    return body.singleResult;
  };
}

/** Does the same with Yoga, whose pipeline includes the JSON of the request and the response. */
function serveYoga(schema, plugins = []) {
  const yoga = createYoga({ schema, plugins });
  return async (query, variables, locale = 'de-DE') => {
    const headers = { 'content-type': 'application/json', 'accept-language': locale };
    const body = JSON.stringify({ query, variables });
    return (await yoga.fetch('http://localhost/graphql', { method: 'POST', headers, body })).json();
  };
}

export const APOLLO = { name: 'Apollo Server', serve, ourPlugin: localizedInputPlugin };
export const YOGA = { name: 'Yoga', serve: serveYoga, ourPlugin: useLocalizedInput };

export function serveOurs(sdl, resolvers, options, host = APOLLO) {
  const schema = localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }), options);
  return host.serve(schema, [host.ourPlugin()]);
}

export function serveBare(sdl, resolvers, host = APOLLO) {
  return host.serve(makeExecutableSchema({ typeDefs: sdl, resolvers }));
}

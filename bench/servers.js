import { ApolloServer, HeaderMap } from '@apollo/server';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { localizeSchema, typeDefs } from '../dist/node/index.js';
import { localizedInputPlugin } from '../dist/node/servers/apollo.js';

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

export function serveOurs(sdl, resolvers, options) {
  const schema = localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }), options);
  return serve(schema, [localizedInputPlugin()]);
}

export function serveBare(sdl, resolvers) {
  return serve(makeExecutableSchema({ typeDefs: sdl, resolvers }));
}

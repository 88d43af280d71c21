// Loads the package and a server with the given function, `import` or `require`, and runs the main job.
const assert = require('node:assert/strict');
const { createServer } = require('node:http');
const mainJob = require('./mainJob.cjs');

const LOOPBACK = { port: 0, host: '127.0.0.1' };

function overHttp(url, stop) {
  async function send(query, variables) {
    const headers = { 'content-type': 'application/json', 'accept-language': 'de-DE' };
    const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) });
    assert.deepEqual([response.status, response.headers.get('content-language')], [200, 'de-DE']);
    return response.json();
  }
  return { send, stop, checksTypes: true };
}

const SERVERS = {
  async graphql(load, schema) {
    const { graphql } = await load('graphql');
    const send = (source, variableValues) =>
      graphql({ schema, source, variableValues, contextValue: { locale: 'de-DE' } });
    return { send, stop() {} };
  },
  async execute(load, schema) {
    const { parse } = await load('graphql');
    const { execute } = await load('graphql-localized-input/execute');
    const { negotiateLocale } = await load('graphql-localized-input');
    const contextValue = negotiateLocale({ headers: { 'accept-language': 'de-DE' } });
    const send = (source, variableValues) => execute({ schema, document: parse(source), variableValues, contextValue });
    return { send, stop() {}, checksTypes: true };
  },
  async '@apollo/server'(load, schema) {
    const { localizedInputPlugin } = await load('graphql-localized-input/apollo');
    const server = new (await load('@apollo/server')).ApolloServer({ schema, plugins: [localizedInputPlugin()] });
    const { url } = await (await load('@apollo/server/standalone')).startStandaloneServer(server, { listen: LOOPBACK });
    return overHttp(url, () => server.stop());
  },
  async 'apollo-server'(load, schema) {
    const { localizedInputPlugin } = await load('graphql-localized-input/apollo');
    const server = new (await load('apollo-server')).ApolloServer({ schema, plugins: [localizedInputPlugin()] });
    const { port } = await server.listen(LOOPBACK);
    return overHttp(`http://127.0.0.1:${port}/`, () => server.stop());
  },
  async 'graphql-yoga'(load, schema) {
    const { useLocalizedInput } = await load('graphql-localized-input/envelop');
    const http = createServer((await load('graphql-yoga')).createYoga({ schema, plugins: [useLocalizedInput()] }));
    await new Promise((resolve) => http.listen(LOOPBACK, resolve));
    return overHttp(`http://127.0.0.1:${http.address().port}/graphql`, () => http.close().closeAllConnections());
  },
};

module.exports = async function consume(load, server) {
  await mainJob({
    library: await load('graphql-localized-input'),
    text: await load('graphql-localized-input/text'),
    time: await load('graphql-localized-input/time'),
    form: await load('graphql-localized-input/form'),
    tools: await load('@graphql-tools/schema'),
    graphql: await load('graphql'),
    serve: (schema) => SERVERS[server](load, schema),
  });
};

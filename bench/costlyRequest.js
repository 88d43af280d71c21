// Answers one costly request in a process of its own, so that running out of memory is a result:
// node costlyRequest.js <name> <bytes> <ours | plain>
import { GCProfiler } from 'node:v8';
import { ApolloServer, HeaderMap } from '@apollo/server';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { localizeSchema, typeDefs } from '../dist/node/index.js';
import { localizedInputPlugin } from '../dist/node/servers/apollo.js';
import { COSTLY_REQUESTS, MORE_OPTIONS, OPTIONS, RESOLVERS, SDL } from './costlyRequests.js';

const [name, bytes, side] = process.argv.slice(2);
const schema = makeExecutableSchema({ typeDefs: [typeDefs, SDL], resolvers: RESOLVERS });
const [, more] = Object.entries(MORE_OPTIONS).find(([words]) => name.includes(words)) ?? [];
const ours = () => ({ schema: localizeSchema(schema, { ...OPTIONS, ...more }), plugins: [localizedInputPlugin()] });
const server = new ApolloServer(side === 'ours' ? ours() : { schema });
await server.start();

async function answer(text) {
  const headers = new HeaderMap(
    Object.entries({ 'content-type': 'application/json', 'accept-language': 'de-DE', 'time-zone': 'Europe/Berlin' }),
  );
  const httpGraphQLRequest = { method: 'POST', search: '', headers, body: JSON.parse(text) };
  return (await server.executeHTTPGraphQLRequest({ httpGraphQLRequest, context: async () => ({}) })).body.string;
}

const request = COSTLY_REQUESTS[name](Number(bytes));
const text = typeof request === 'string' ? request : JSON.stringify(request);
await answer(JSON.stringify({ query: '{ sum(xs: ["?"]) }' }));

const profiler = new GCProfiler();
profiler.start();
const before = process.cpuUsage();
const response = await answer(text);
const { user, system } = process.cpuUsage(before);
const peaks = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
const heap = Math.max(process.memoryUsage().heapUsed, ...peaks);

const { errors = [] } = JSON.parse(response);
const codes = errors.flatMap(
  ({ message, extensions }) => extensions.issues?.map(({ code }) => code) ?? message.slice(0, 40),
);
console.log(JSON.stringify({ cpu: user + system, heap, size: response.length, codes: [...new Set(codes)] }));
await server.stop();

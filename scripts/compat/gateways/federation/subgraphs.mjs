// The subgraphs that both gateways stand in front of: the guide's, and one with the echo schema and some defaults.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { composeServices } from '@apollo/composition';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse } from 'graphql';
import { localizeSchema, typeDefs } from 'graphql-localized-input';
import { useLocalizedInput } from 'graphql-localized-input/envelop';
import { createYoga } from 'graphql-yoga';
import * as echo from '../shared/echo.mjs';
import { dataOf, listen, post } from '../shared/http.mjs';
import { subgraph as guide } from './subgraph.js';

/** The library's warnings so far, each as its code and its message. */
export const warnings = [];
process.on('warning', ({ code, message }) => code?.startsWith('LOCALIZED_') && warnings.push(`${code} ${message}`));

const MORE = `
  input Parcel { id: ID, kilos: LocalizedNumber = 1.500 }
  extend type Query {
    quoted(n: LocalizedNumber = "1.500"): Float
    unquoted(
      n: LocalizedNumber = 1.500
      price: Decimal = 1.500 @localized(currency: "KWD")
      rate: Decimal = 0.125 @localized(percent: true)
      day: LocalizedDate = "2031-03-04"
      parcel: Parcel
    ): String
    slow(n: LocalizedNumber!): Float
    calls: Int
    cookie: String
  }
  type Subscription { once(n: LocalizedNumber!): Float }`;

let calls = 0;
const resolvers = {
  ...echo.resolvers,
  Query: {
    ...echo.resolvers.Query,
    quoted: (_, { n }) => n,
    unquoted: (_, { n, price, rate, day, parcel }) => [n, price, rate, day, parcel.kilos].join(' '),
    // It lasts long enough for requests that are sent together to overlap in the gateway.
    slow: (_, { n }) => sleep(1500, n),
    calls: () => ++calls,
    cookie: (_, __, { request }) => request.headers.get('cookie'),
  },
  Subscription: {
    once: {
      async *subscribe(_, { n }) {
        yield { once: n };
      },
    },
  },
};

const yogaOf = (schema) => createYoga({ schema, plugins: [useLocalizedInput()] });
const echoServer = (requireLocale) => {
  const schema = buildSubgraphSchema([{ typeDefs }, { typeDefs: parse(echo.sdl + MORE), resolvers }]);
  return yogaOf(localizeSchema(schema, { scalars: echo.scalars, requireLocale }));
};
const [strict, lenient] = [true, false].map(echoServer);
let current = strict;

/** Chooses whether the echo subgraph has `requireLocale` from now on. */
export const setRequireLocale = (requireLocale) => void (current = requireLocale ? strict : lenient);

const services = [];
for (const [name, handler] of Object.entries({ guide: yogaOf(guide), echo: (...args) => current(...args) })) {
  const { url } = await listen(handler);
  const { sdl } = dataOf(await post(url, { query: '{ _service { sdl } }' }))._service;
  services.push({ name, url, typeDefs: parse(sdl) });
}
const composition = composeServices(services);
assert.equal(composition.errors, undefined);
export const { supergraphSdl } = composition;

import { ApolloClient, CombinedGraphQLErrors, HttpLink, InMemoryCache } from '@apollo/client';
import { Client, fetchExchange } from '@urql/core';
import { parse } from 'graphql';
import { schemaOf } from '../support/execute.js';
import { SERVERS } from '../support/servers.js';

const schema = schemaOf(
  'type Query { a: Int } type Mutation { save(n: Int, price: Decimal @constraint(min: 1)): Int }',
);
const mutation = parse('mutation Save($n: Int, $price: Decimal) { save(n: $n, price: $price) }');
const headers = { 'accept-language': 'de-DE' };

const CLIENTS = {
  async 'Apollo Client'(uri, variables) {
    const client = new ApolloClient({ link: new HttpLink({ uri, headers }), cache: new InMemoryCache() });
    const error = await client.mutate({ mutation, variables }).catch((thrown) => thrown);
    expect(CombinedGraphQLErrors.is(error)).toBe(true);
    return error.errors;
  },
  async urql(url, variables) {
    const { error } = await new Client({ url, exchanges: [fetchExchange], fetchOptions: { headers } }).mutation(
      mutation,
      variables,
    );
    expect(error.networkError).toBeUndefined();
    return error.graphQLErrors;
  },
};

describe.each(SERVERS)('from %s', (_, start) => {
  let server;
  beforeAll(async () => void (server = await start(schema)));
  afterAll(() => server.stop());

  test.each(Object.keys(CLIENTS))(
    '%s gets the map as a GraphQL error, whichever step found the mistake',
    async (name) => {
      const price = ['Price muss mindestens 1 betragen.'];
      const validation = async (variables) => (await CLIENTS[name](server.url, variables))[0].extensions.validation;
      expect(await validation({ price: '0,5' })).toEqual({ price });
      expect(await validation({ price: '0,5', n: 'abc' })).toEqual({
        price,
        n: [expect.stringContaining('ganze Zahl')],
      });
    },
  );
});

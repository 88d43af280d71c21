import { parse } from 'graphql';
import { runExample } from '../docs/runExample.js';
import { schemaOf } from '../support/execute.js';
import { SERVERS } from '../support/servers.js';

const schema = schemaOf(
  'type Query { a: Int } type Mutation { save(n: Int, price: Decimal @constraint(min: 1)): Int }',
);
const mutation = parse('mutation Save($n: Int, $price: Decimal) { save(n: $n, price: $price) }');

describe.each(SERVERS)('from %s', (_, start) => {
  let server;
  beforeAll(async () => void (server = await start(schema)));
  afterAll(() => server.stop());

  test.each(['Apollo Client', 'urql'])(
    '%s gets the map as a GraphQL error, whichever step found the mistake',
    async (name) => {
      const price = ['Price: Der Wert muss mindestens 1 betragen.'];
      const validation = async (variables) =>
        (await runExample('docs/stacks/clients.md', name, { url: server.url, mutation, variables })).validation;
      expect(await validation({ price: '0,5' })).toEqual({ save: { price } });
      expect(await validation({ price: '0,5', n: 'abc' })).toEqual({
        save: { price, n: [expect.stringContaining('ganze Zahl')] },
      });
    },
  );

  test.each(['Apollo Client', 'urql'])('%s gets the map of every refused field', async (name) => {
    const twice = parse('mutation { a: save(price: "0,5") b: save(price: "x") }');
    const given = { url: server.url, mutation: twice, variables: {} };
    const messages = { price: [expect.any(String)] };
    expect((await runExample('docs/stacks/clients.md', name, given)).validation).toEqual({ a: messages, b: messages });
  });
});

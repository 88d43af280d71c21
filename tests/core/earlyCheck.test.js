// The early check reads all root fields of a mutation before the first of them writes.
import { schemaOf } from '../support/execute.js';
import { codesOf, post, SERVERS, stoppedAfterEach } from '../support/servers.js';

const started = stoppedAfterEach();

describe.each(SERVERS)('on %s', (_, start) => {
  const SDL = `type Query { a: Int }
    type Mutation { save(n: [LocalizedNumber] @constraint(max: 100), notes: [String]): Int, touch: Int }`;

  /** Gives the response, and the numbers of each call of `save`. */
  async function mutate(query, { options, variables, wrap = (schema) => schema, headers } = {}) {
    const writes = [];
    const Mutation = { save: (_, { n }) => writes.push(n), touch: () => writes.push('touch') };
    const server = await started(start(wrap(schemaOf(SDL, options, { Mutation }))));
    return { ...(await post(server.url, { query, variables }, headers)), writes };
  }

  test("a tenant's rules apply to what has passed the early check", async () => {
    const options = { dynamicRules: () => ({ 'Mutation.save(n:)': { max: 5 } }) };
    const result = await mutate('mutation { a: save(n: 1) b: save(n: 6) }', { options });
    expect(codesOf(result)).toEqual(['n.0 max']);
    expect(result.writes).toEqual([[1]]);
  });
});

// The early check reads all root fields of a mutation before the first of them writes.
import { createInstance } from 'i18next';
import { parse } from 'graphql';
import { execute } from 'graphql-localized-input/execute';
import { schemaOf } from '../support/execute.js';
import { codesOf, post, SERVERS, stoppedAfterEach } from '../support/servers.js';
import { wrapFields } from '../support/wrappers.js';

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

  test.each([
    ['no tenant', {}],
    ['any rule of a tenant', { dynamicRules: () => ({ 'Mutation.save(n:)': { min: 0 } }) }],
  ])('with %s, what has passed the limit on values once passes it again', async (_, options) => {
    const query = `mutation ($a: [LocalizedNumber], $b: [LocalizedNumber], $notes: [String], $more: [String]) {
      a: save(n: $a, notes: $notes) b: save(n: $b, notes: $more)
    }`;
    const [numbers, texts] = [Array(50).fill(1), Array(50).fill('a')];
    const variables = { a: numbers, b: numbers, notes: texts, more: texts };
    const { data } = await mutate(query, { variables, options: { ...options, limits: { values: 100 } } });
    expect(data).toEqual({ a: 1, b: 2 });
  });

  const inGerman = (resolve, source, args, context, info) =>
    resolve(source, args, Object.assign(context, { locale: 'de-DE' }), info);

  describe.each([
    ['a copy of the schema', (schema) => wrapFields(schema, ['save', 'touch'], inGerman)],
    [
      'the schema itself',
      (schema) => {
        for (const field of Object.values(schema.getMutationType().getFields())) {
          const { resolve } = field;
          field.resolve = (...given) => inGerman(resolve, ...given);
        }
        return schema;
      },
    ],
  ])('if a wrapper in %s sets the locale', (_, wrap) => {
    const headers = { 'accept-language': 'en-US' };

    test.each(['save(n: "1")', 'touch'])('%s does not write before a later field is refused', async (first) => {
      const result = await mutate(`mutation { a: ${first} b: save(n: "2.500") }`, { wrap, headers });
      expect(result.writes).toEqual([]);
      expect(result.data).toBeUndefined();
      expect(result.errors).toMatchObject([
        { path: ['b'], extensions: { locale: 'de-DE', issues: [{ code: 'max' }] } },
      ]);
    });

    test('good input is written', async () => {
      const { writes } = await mutate('mutation { a: save(n: "50") b: save(n: "1") }', { wrap, headers });
      expect(writes).toEqual([[50], [1]]);
    });
  });
});

describe('a failure in the early check of /execute is an error in the result', () => {
  const sdl = `type Query { a: Int }
    type Mutation { save(zip: String @constraint(patternKey: "zip"), n: Int): Int }`;
  const save = jest.fn();
  const run = (options, source, variableValues) =>
    execute({ schema: schemaOf(sdl, options), document: parse(source), rootValue: { save }, variableValues });
  const TWO_WRITES = 'mutation { a: save(zip: "1") b: save(zip: "2") }';
  const down = async () => Promise.reject(new Error('Down.'));

  function withFailingBackend() {
    const instance = createInstance().use({
      type: 'backend',
      init() {},
      read: (_, __, done) => setImmediate(done, 'Down.'),
    });
    instance.init({ lng: 'en', ns: [] });
    return instance;
  }

  test.each([
    ['a backend that is down', () => ({ i18n: withFailingBackend() }), 'No pattern "zip"'],
    ['an instance that cannot be had', () => ({ i18n: down }), 'Down.'],
    ['a locale that cannot be had', () => ({ locale: ({ user }) => user }), 'user'],
  ])('for %s', async (_, options, message) => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const { errors } = await run(options(), TWO_WRITES);
    warn.mockRestore();
    expect(errors).toMatchObject([{ message: expect.stringContaining(message) }]);
    expect(save).not.toHaveBeenCalled();
  });

  test("beside the executor's own error, if it comes while rejected variables are explained", async () => {
    const { errors } = await run({ i18n: down }, 'mutation ($n: Int) { save(n: $n) }', { n: 'x' });
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/^Variable "\$n"/), 'Down.']);
  });
});

// What toPayload does without a plugin, and the refusals that it does not answer.
import { parse, subscribe } from 'graphql';
import { readArguments } from 'graphql-localized-input';
import { execute as executeGuarded } from 'graphql-localized-input/execute';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

const SDL = `type Payload { saved: Boolean, userErrors: [String] }
  type Row { total(n: Int @constraint(min: 1)): Payload }
  type Query { rows: [Row] }
  type Mutation { save(n: Int @constraint(min: 1)): Payload, plain(n: Int @constraint(min: 1)): Boolean }
  type Subscription { watch(n: Int @constraint(min: 1)): Payload }`;

function setUp(options) {
  const [writes, asked] = [[], []];
  function toPayload({ issues, field, coordinate }) {
    asked.push(coordinate);
    return String(field.type) === 'Payload' ? { userErrors: issues.map(({ code }) => code) } : undefined;
  }
  const save = (_, __, ___, { path }) => ({ saved: writes.push(path.key) > 0 });
  const resolvers = { Query: { rows: () => Array(1100).fill({}) }, Mutation: { save } };
  return { writes, asked, schema: schemaOf(SDL, { toPayload, ...options }, resolvers) };
}
const guarded = (schema, source) => executeGuarded({ schema, document: parse(source), contextValue: {} });

describe.each([
  ['graphql-js', execute],
  ['/execute', guarded],
])('under %s', (_, run) => {
  test('a refused field gets a payload, and the other fields write', async () => {
    const { schema, writes } = setUp();
    const { data, errors } = await run(schema, 'mutation { a: save { saved } b: save(n: 0) { userErrors } }');
    expect([data.b.userErrors, errors, writes]).toEqual([['min'], undefined, ['a']]);
  });
});

test.each([
  ['graphql-js has no early check, and writes', execute, ['a']],
  ['/execute writes nothing', guarded, []],
])('before a field that keeps its error, %s', async (_, run, expected) => {
  const { schema, writes } = setUp();
  await run(schema, 'mutation { a: save { saved } plain(n: 0) }');
  expect(writes).toEqual(expected);
});

test('it is asked twice about one refusal in a mutation with several fields', async () => {
  const { schema, asked } = setUp();
  await guarded(schema, 'mutation { a: save { saved } b: save(n: 0) { userErrors } }');
  expect(asked).toEqual(['Mutation.save', 'Mutation.save']);
});

test('the option authorize comes first', async () => {
  const { schema, asked } = setUp({ authorize: () => Promise.reject(new Error('Sign in.')) });
  const { errors } = await guarded(schema, 'mutation { a: save { saved } b: save(n: 0) { userErrors } }');
  expect([errors.map(({ message }) => message), asked]).toEqual([['Sign in.', 'Sign in.'], []]);
});

test("a subscription's refusal stays an error", async () => {
  const document = parse('subscription { watch(n: 0) { saved } }');
  expect(codesOf(await subscribe({ schema: setUp().schema, document, contextValue: {} }))).toEqual(['n min']);
});

test('the refusal of readArguments stays an error', async () => {
  const { schema } = setUp();
  const field = schema.getMutationType().getFields().save;
  const { resolve } = field;
  field.resolve = async (source, args, context, info) =>
    resolve(source, await readArguments(args, { coordinate: 'Mutation.save', context, info }), context, info);
  expect(codesOf(await execute(schema, 'mutation { save(n: 0) { userErrors } }'))).toEqual(['n min']);
});

test('the error that stands for all refusals after the first thousand stays an error', async () => {
  const { data, errors } = await guarded(setUp().schema, '{ rows { total(n: 0) { userErrors } } }');
  expect([data.rows[999].total.userErrors, data.rows[1099].total]).toEqual([['min'], null]);
  expect(errors).toMatchObject([{ extensions: { truncated: true, issues: [{ code: 'min' }] } }]);
});

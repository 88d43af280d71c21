import * as graphql from 'graphql';
import { localizeSchema, typeDefs } from 'graphql-localized-input';
import { execute, subscribe } from 'graphql-localized-input/execute';
import { codesOf } from '../support/servers.js';
import { differentialTests } from './differential.js';

jest.mock('graphql', () => require('graphql-17'));

const build = (sdl) => graphql.buildASTSchema(graphql.concatAST([typeDefs, graphql.parse(sdl)]));
const contextValue = { locale: 'de-DE' };

test('these tests run on version 17', () => {
  expect(graphql.versionInfo.major).toBe(17);
});

differentialTests(Number(process.env.CASES ?? 40));

describe('a mutation with several root fields', () => {
  const paid = [];
  const schema = build(`scalar Code type Query { a: Int }
    type Mutation { first: Int, pay(x: Decimal! @constraint(min: 1), code: Code @constraint(minLength: 2)): Int }`);
  Object.assign(schema.getType('Code'), {
    parseLiteral: () => undefined,
    coerceInputValue: String,
    coerceInputLiteral: ({ value }) => value.toUpperCase(),
  });
  const rootValue = { first: () => paid.push('first'), pay: ({ x, code }) => paid.push(`${x} ${code}`) };
  const localized = localizeSchema(schema);
  const send = (source, variableValues) =>
    execute({
      schema: localized,
      document: graphql.parse(source, { experimentalFragmentArguments: true }),
      rootValue,
      contextValue,
      variableValues,
    });
  const FRAGMENTS = `fragment Outer($y: Decimal! = "2,5") on Mutation { ...Pay(x: $y) }
    fragment Pay($x: Decimal!, $skip: Boolean! = false) on Mutation { pay(x: $x, code: "ab") @skip(if: $skip) }`;
  beforeEach(() => void (paid.length = 0));

  test.each([
    ['{ first ...Outer }', {}, ['first', '2.5 AB']],
    ['($x: Decimal!) { first ...Outer(y: $x) }', { x: '1.000,5' }, ['first', '1000.5 AB']],
    ['{ first ...Pay(x: "0", skip: true) }', {}, ['first']],
  ])('reads fragment arguments and coerceInputLiteral: %s', (source, variables, writes) => {
    expect([send(`mutation ${source} ${FRAGMENTS}`, variables).errors, paid]).toEqual([undefined, writes]);
  });

  test.each([
    ['{ first ...Outer(y: "0") }', {}, ['x min']],
    ['($n: Boolean!) { first @skip(if: $n) ...Outer(y: "0") }', { n: 'x' }, ['x min', 'n invalidBoolean']],
    ['($x: Decimal!) { first ...Outer(y: $x) }', {}, ['x required']],
  ])('writes nothing if one of them is wrong: %s', (source, variables, codes) => {
    expect([codesOf(send(`mutation ${source} ${FRAGMENTS}`, variables)), paid]).toEqual([codes, []]);
  });
});

test('a streamed list is closed while its source waits', async () => {
  const closed = jest.fn(async () => ({ done: true }));
  const steps = [Promise.resolve({ value: 1.5 }), new Promise(() => {})];
  const source = { [Symbol.asyncIterator]: () => ({ next: () => steps.shift(), return: closed }) };
  const { initialResult, subsequentResults } = await graphql.experimentalExecuteIncrementally({
    schema: localizeSchema(
      build(
        'directive @stream(initialCount: Int! = 0, if: Boolean! = true, label: String) on FIELD type Query { f: [LocalizedNumber] }',
      ),
    ),
    document: graphql.parse('{ f @stream(initialCount: 1) }'),
    rootValue: { f: () => source },
    contextValue,
  });
  const waiting = subsequentResults.next();
  await new Promise(setImmediate);
  await subsequentResults.return();
  await waiting;
  expect([initialResult.data.f, closed.mock.calls.length]).toEqual([['1,5'], 1]);
});

test("a subscription's events keep its reading", async () => {
  const context = { locale: 'en-US' };
  const stream = await subscribe({
    schema: localizeSchema(build('type Query { a: Int } type Subscription { s(n: LocalizedNumber): LocalizedNumber }')),
    document: graphql.parse('subscription { s(n: "1.500") }'),
    contextValue: context,
    rootValue: {
      async *s() {
        context.locale = 'de-DE';
        yield* Array(2).fill({ s: ({ n }) => n });
      },
    },
  });
  const events = [];
  for await (const { data } of stream) events.push(data.s);
  expect(events).toEqual(['1.5', '1.5']);
});

test.each([
  ['a custom rule', (wait) => ({ rules: { slow: wait } })],
  ['authorize', (wait) => ({ rules: { slow() {} }, authorize: wait })],
  ['dynamicRules', (wait) => ({ rules: { slow() {} }, dynamicRules: wait })],
])('a request that is aborted while %s is awaited writes nothing', async (_, optionsWith) => {
  const controller = new AbortController();
  const save = jest.fn();
  const wait = () => new Promise(setImmediate).then(() => controller.abort());
  const sdl = 'type Query { a: Int } type Mutation { save(n: Int @constraint(rule: "slow")): Int }';
  const running = graphql.execute({
    schema: localizeSchema(build(sdl), optionsWith(wait)),
    document: graphql.parse('mutation { save(n: 1) }'),
    rootValue: { save },
    abortSignal: controller.signal,
  });
  await expect(running).rejects.toThrow('aborted');
  await new Promise(setImmediate);
  expect(save).not.toHaveBeenCalled();
});

test('a default keeps nothing of an earlier request', () => {
  const schema = localizeSchema(
    build('input F { owner: ID, n: Int @constraint(min: 1) } type Query { f(f: F = {}): ID }'),
  );
  const ask = (user) =>
    execute({ schema, document: graphql.parse('{ f }'), rootValue: { f: ({ f }) => (f.owner ??= user) } });
  ask('first');
  expect(ask('second').data.f).toBe('second');
});

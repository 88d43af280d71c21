// Each event of a subscription is an execution of its own.
import { normalizedExecutor } from '@graphql-tools/executor';
import * as graphql from 'graphql';
import * as guarded from 'graphql-localized-input/execute';
import { schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

describe.each([
  ['graphql-js', graphql.subscribe],
  ['/execute', guarded.subscribe],
  ["Yoga's executor", normalizedExecutor],
])('on %s', (_, subscribe) => {
  const SDL = `type Row { f(n: [Decimal] @constraint(min: 1), code: String @constraint(patternKey: "code")): Int }
    type Query { a: Int } type Subscription { s: Row }`;

  async function eventsOf(source, options, { sdl = SDL, payload = { f: 1 }, variables } = {}) {
    async function* s() {
      yield* Array(3).fill({ s: payload });
    }
    const stream = await subscribe({
      schema: schemaOf(sdl, options),
      document: graphql.parse(source),
      rootValue: { s },
      contextValue: {},
      variableValues: variables,
    });
    const events = [];
    for await (const event of stream) events.push(event);
    return events;
  }

  test('each event has the whole limit on values', async () => {
    const events = await eventsOf('subscription { s { f(n: "1e9") } }', { limits: { values: 10 } });
    expect(events.map(({ data }) => data.s.f)).toEqual([1, 1, 1]);
  });

  test('each event has the whole limit on issues', async () => {
    const events = await eventsOf('subscription { s { f(n: [0, 0, 0]) } }', { limits: { issues: 3 } });
    expect(events.map((event) => codesOf(event).length)).toEqual([3, 3, 3]);
  });

  /** A function of the context that rejects the first time that it is asked about anything below the root. */
  function failingOnce(result) {
    let hasFailed = false;
    return async (_, { coordinate = 'Row.f' } = {}) => {
      if (hasFailed || coordinate !== 'Row.f') return result;
      hasFailed = true;
      throw new Error('Down.');
    };
  }

  test.each(['dynamicRules', 'authorize', 'i18n'])('a later event asks %s again after it has failed', async (name) => {
    const options = { [name]: failingOnce(), resources: { en: { validation: { code: '^a$' } } } };
    const events = await eventsOf('subscription { s { f(code: "a") } }', options);
    expect(events.map(({ data }) => data.s.f)).toEqual([null, 1, 1]);
  });

  test("a later event keeps the tenant's rules that an earlier one has loaded", async () => {
    let max = 5;
    const events = await eventsOf('subscription { s { f(n: 5) } }', {
      dynamicRules: () => ({ 'Row.f.n': { max: max-- } }),
    });
    expect(events.map(({ data }) => data.s.f)).toEqual([1, 1, 1]);
  });

  test('what a resolver writes to a variable in one event does not reach the next', async () => {
    const payload = { f: ({ n }) => n.push(1) };
    const events = await eventsOf(
      'subscription ($n: [Decimal]) { s { f(n: $n) } }',
      {},
      { payload, variables: { n: [1] } },
    );
    expect(events.map(({ data }) => data.s.f)).toEqual([2, 2, 2]);
  });

  test('a custom rule that let the subscription open does not end it later', async () => {
    let isFree = true;
    const rules = { free: () => [isFree, (isFree = false)][0] };
    const sdl = 'type Query { a: Int } type Subscription { s(name: String @constraint(rule: "free")): Int }';
    const events = await eventsOf('subscription { s(name: "a") }', { rules }, { sdl, payload: 1 });
    expect(events.map(({ data }) => data.s)).toEqual([1, 1, 1]);
  });

  test('two events that run at once have a limit each', async () => {
    const stream = await subscribe({
      schema: schemaOf(SDL, { limits: { values: 10 } }),
      document: graphql.parse('subscription { s { f(n: "1e9") } }'),
      rootValue: {
        async *s() {
          yield* Array(2).fill({ s: () => new Promise((resolve) => setTimeout(resolve, 5, { f: 1 })) });
        },
      },
      contextValue: {},
    });
    const steps = await Promise.all([stream.next(), stream.next()]);
    expect(steps.map(({ value }) => value.data.s.f)).toEqual([1, 1]);
  });
});

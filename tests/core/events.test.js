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
});

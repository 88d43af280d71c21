// graphql 17 keeps one object of variables for all events of a subscription. Its `subscribe` runs one event at a time,
// but a server that executes the events itself may run two at once.
import * as graphql from 'graphql';
import { localizeSchema, typeDefs } from 'graphql-localized-input';

jest.mock('graphql', () => require('graphql-17'));

test('a field belongs to its own event, though a later event has begun', async () => {
  const sdl = 'type Event { n(x: Decimal): Int } type Query { a: Int } type Subscription { s: Event }';
  const schema = graphql.buildASTSchema(graphql.concatAST([typeDefs, graphql.parse(sdl)]));
  const later = new Promise((resolve) => setImmediate(resolve, { n: 1 }));
  const args = graphql.validateSubscriptionArgs({
    schema: localizeSchema(schema, { limits: { values: 10 } }),
    document: graphql.parse('subscription { s { n(x: "1e9") } }'),
    rootValue: { s: { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: { s: later } }) }) } },
  });
  const events = await graphql.createSourceEventStream(args);
  const runNext = async () => graphql.executeSubscriptionEvent({ ...args, rootValue: (await events.next()).value });
  const results = await Promise.all([runNext(), runNext()]);
  expect(results.map(({ data }) => data.s.n)).toEqual([1, 1]);
});

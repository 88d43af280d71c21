// graphql 17 keeps one object of variables for all events of a subscription, and two events may be running at once.
import * as graphql from 'graphql';
import { localizeSchema, typeDefs } from 'graphql-localized-input';

jest.mock('graphql', () => require('graphql-17'));

test('a field belongs to its own event, though a later event has begun', async () => {
  const sdl = 'type Event { n(x: Decimal): Int } type Query { a: Int } type Subscription { s: Event }';
  const schema = graphql.buildASTSchema(graphql.concatAST([typeDefs, graphql.parse(sdl)]));
  const later = new Promise((resolve) => setImmediate(resolve, { n: 1 }));
  const events = await graphql.subscribe({
    schema: localizeSchema(schema, { limits: { values: 1 } }),
    document: graphql.parse('subscription { s { n(x: 1) } }'),
    rootValue: { s: { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: { s: later } }) }) } },
  });
  const steps = await Promise.all([events.next(), events.next()]);
  expect(steps.map(({ value }) => value.data.s.n)).toEqual([1, 1]);
});

import { envelop, useEngine, useSchema } from '@envelop/core';
import * as engine from 'graphql';
import { useLocalizedInput } from 'graphql-localized-input/envelop';
import * as dropIns from 'graphql-localized-input/execute';
import { schemaOf } from '../support/execute.js';

const schema = schemaOf(
  'type Query { total(n: Decimal): LocalizedNumber } type Subscription { ticks(n: Decimal): LocalizedNumber }',
);
const getEnveloped = envelop({ plugins: [useEngine(engine), useSchema(schema), useLocalizedInput()] });

describe.each([
  ['/execute', () => dropIns],
  ['Envelop', getEnveloped],
])('under %s', (_, executorFor) => {
  function run(name, source) {
    const contextValue = { locale: 'de' };
    return executorFor(contextValue)[name]({
      schema,
      document: engine.parse(source),
      contextValue,
      fieldResolver: (event, { n }) => n.times(event ?? 2),
      async *subscribeFieldResolver(_, { n }) {
        yield* [n, 4];
      },
    });
  }

  test("the server's fieldResolver gets read arguments, and its result is written", async () => {
    expect(await run('execute', '{ total(n: "1.000,25") }')).toEqual({ data: { total: '2.000,5' } });
  });

  test('its subscribeFieldResolver opens the stream, and its fieldResolver serves each event', async () => {
    const ticks = [];
    for await (const { data } of await run('subscribe', 'subscription { ticks(n: "1,5") }')) ticks.push(data.ticks);
    expect(ticks).toEqual(['2,25', '6']);
  });
});

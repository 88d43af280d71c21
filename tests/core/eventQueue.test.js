// Subscriptions that share a context and a document must not take each other's events.
import { normalizedExecutor } from '@graphql-tools/executor';
import * as graphql from 'graphql';
import { schemaOf } from '../support/execute.js';

const SDL = `type Event { n(x: LocalizedNumber): Float } type Query { a: Int }
  type Subscription { s: Event }`;
const document = graphql.parse('subscription { s { n(x: "1.500") } }');
const EVENT = { s: { n: ({ x }) => x } };

/** A stream of so many events, with only the methods that it is given. */
function streamOf(count, methods = {}) {
  const next = async () => (count-- > 0 ? { value: EVENT } : { done: true });
  return { [Symbol.asyncIterator]: () => ({ next, ...methods }) };
}

describe.each([
  ['graphql-js', graphql.subscribe],
  ["Yoga's executor", normalizedExecutor],
])('on %s', (_, subscribe) => {
  /** Gives a function that opens a subscription in a locale. All of them have one context. */
  function connection() {
    const schema = schemaOf(SDL);
    const contextValue = {};
    return async (locale, stream = streamOf(5)) => {
      contextValue.locale = locale;
      const events = await subscribe({ schema, document, contextValue, rootValue: { s: () => stream } });
      // The first event settles the locale.
      await events.next();
      return events;
    };
  }
  const next = async (events) => (await events.next()).value.data.s.n;

  test('several events of one subscription may be due at once', async () => {
    const open = connection();
    const [german, english] = [await open('de-DE'), await open('en-US')];
    expect(await Promise.all([german, german, german, english].map(next))).toEqual([1500, 1500, 1500, 1.5]);
  });

  test('the fields of one event share its limits, though a later event has begun', async () => {
    const later = { s: new Promise((resolve) => setImmediate(resolve, { n: 1 })) };
    const events = await subscribe({
      schema: schemaOf(SDL, { limits: { values: 1 } }),
      document: graphql.parse('subscription { s { a: n(x: 1) b: n(x: 2) } }'),
      rootValue: { s: streamOf(2, { next: async () => ({ value: later }) }) },
    });
    const steps = await Promise.all([events.next(), events.next()]);
    expect(steps.map(({ value }) => ({ ...value.data.s }))).toEqual(Array(2).fill({ a: 1, b: null }));
  });

  test('authorize is not asked again about a field that it has let through', async () => {
    const asked = new Set();
    function authorize(_, { coordinate }) {
      if (asked.size === asked.add(coordinate).size) throw new Error('Asked again.');
    }
    const schema = schemaOf(SDL, { authorize });
    const events = await subscribe({ schema, document, contextValue: {}, rootValue: { s: streamOf(2) } });
    expect([await next(events), await next(events)]).toEqual([1.5, 1.5]);
  });

  test('an event that has been executed is no longer due', async () => {
    const open = connection();
    const [german, english] = [await open('de-DE'), await open('en-US')];
    expect([await next(german), await next(english), await next(german)]).toEqual([1500, 1.5, 1500]);
  });

  test('the end of a stream is no event', async () => {
    const open = connection();
    const [german, english] = [await open('de-DE', streamOf(1)), await open('en-US')];
    await german.next();
    expect(await next(english)).toBe(1.5);
  });

  test.each(['return', 'throw'])("%s reaches the application's stream", async (method) => {
    const end = jest.fn(async () => ({ done: true }));
    const events = await connection()('de-DE', streamOf(5, { return: end, throw: end }));
    await Promise.allSettled([events[method](new Error('Closed.'))]);
    expect(end).toHaveBeenCalled();
  });

  test('a stream that cannot be closed may be left', async () => {
    const events = await connection()('de-DE');
    expect(await events.return()).toMatchObject({ done: true });
  });
});

describe('with a server that executes the events itself', () => {
  const close = async () => ({ done: true });

  function connection(resolvers) {
    const contextValue = {};
    const args = { schema: schemaOf(SDL, {}, resolvers), document, contextValue };
    const executeEvent = () => graphql.execute({ ...args, rootValue: EVENT }).data.s.n;
    async function open(locale) {
      contextValue.locale = locale;
      const events = await graphql.createSourceEventStream({
        ...args,
        rootValue: { s: streamOf(5, { return: close }) },
      });
      await events.next();
      executeEvent();
      return events;
    }
    return { args, open, executeEvent };
  }

  test('the events of a subscription that has been closed are no longer due', async () => {
    const { open, executeEvent } = connection();
    const [german, english] = [await open('de-DE'), await open('en-US')];
    await german.next();
    await german.return();
    await english.next();
    expect(executeEvent()).toBe(1.5);
  });

  test('an event that reads nothing is no longer due', async () => {
    const resolvers = { Subscription: { s: { subscribe: (root) => root.s, resolve: (event) => event.s } } };
    const { args, open, executeEvent } = connection(resolvers);
    const [german, english] = [await open('de-DE'), await open('en-US')];
    await german.next();
    graphql.execute({ ...args, rootValue: { s: null } });
    await english.next();
    expect(executeEvent()).toBe(1.5);
  });

  test('a subscription that opens does not take an event that is due', async () => {
    const { args, open, executeEvent } = connection();
    const german = await open('de-DE');
    await german.next();
    args.contextValue.locale = 'en-US';
    await graphql.createSourceEventStream({ ...args, rootValue: { s: streamOf(5) } });
    expect(executeEvent()).toBe(1500);
  });

  test("an execution with another context does not take this one's event", async () => {
    const { args, open } = connection();
    await (await open('de-DE')).next();
    expect(graphql.execute({ ...args, contextValue: { locale: 'en-US' }, rootValue: EVENT }).data.s.n).toBe(1.5);
  });
});

test.each([[undefined], [1]])('a subscribe that returns %j gets the error of graphql-js', async (s) => {
  await expect(graphql.subscribe({ schema: schemaOf(SDL), document, rootValue: { s } })).rejects.toThrow(
    'must return Async Iterable',
  );
});

// An output field's `@localized` holds for the arguments below it, and nowhere else in the response.
import * as graphql from 'graphql';
import { compileQuery } from 'graphql-jit';
import { localizedDateTime } from 'graphql-localized-input/time';
import { execute, schemaOf } from '../support/execute.js';

const BELOW = `own: Node, all: [Node], n(x: LocalizedNumber): Float, at(x: [At]): String
  us: Node @localized(locale: "en-US"), tokyo: Node @localized(timeZone: "Asia/Tokyo")`;
const node = () => ({});
const fields = {
  own: node,
  us: node,
  tokyo: node,
  all: () => [{}, {}],
  n: (_, { x }) => x,
  at: (_, { x }) => x[0].toString(),
};
const schema = schemaOf(
  `scalar At type Node { ${BELOW} } type Query { ${BELOW} }`,
  { scalars: { At: localizedDateTime } },
  { Node: fields, Query: fields },
);
const context = () => ({ locale: 'de-DE', timeZone: 'Europe/Berlin' });

describe.each([
  ['graphql-js', (source, variables) => execute(schema, source, { context: context(), variables, root: {} })],
  ['graphql-jit', (source, variables) => compileQuery(schema, graphql.parse(source)).query({}, context(), variables)],
])('under %s, a pinned locale', (_, run) => {
  const N = 'n(x: "1.500")';

  test('holds at every depth below its field', async () => {
    const { data } = await run(`{ us { ${N} own { all { ${N} } } } }`);
    expect(data.us).toEqual({ n: 1.5, own: { all: [{ n: 1.5 }, { n: 1.5 }] } });
  });

  test('does not hold beside its field', async () => {
    const { data } = await run(`{ own { us { ${N} } ${N} own { ${N} } } ${N} }`);
    expect(data).toEqual({ own: { us: { n: 1.5 }, n: 1500, own: { n: 1500 } }, n: 1500 });
  });

  test('is kept below a field that pins the zone', async () => {
    const { data } = await run('{ us { tokyo { at(x: ["3/4/2031 10:00"]) } } }');
    expect(data.us.tokyo.at).toBe('2031-03-04T10:00:00+09:00[Asia/Tokyo]');
  });
});

test("a fragment's variable is read again below a pinned zone", async () => {
  const source = 'query ($x: [At]) { own { ...F } tokyo { ...F } } fragment F on Node { at(x: $x) }';
  const { data } = await execute(schema, source, { context: context(), variables: { x: ['4.3.2031 10:00'] } });
  expect([data.own.at, data.tokyo.at]).toEqual([
    '2031-03-04T10:00:00+01:00[Europe/Berlin]',
    '2031-03-04T10:00:00+09:00[Asia/Tokyo]',
  ]);
});

test.each([
  ['locale', 'us', 'LocalizedNumber', '1.500', (x) => x > 2],
  ['zone', 'tokyo', 'At', '4.3.2031 10:00', (x) => x.offset === '+01:00'],
])('a custom rule judges equal text again below a pinned %s', async (_, pinned, type, text, own) => {
  const sdl = `scalar At type Node { f(x: ${type} @constraint(rule: "own")): Int }
    type Query { own: Node, us: Node @localized(locale: "en-US"), tokyo: Node @localized(timeZone: "Asia/Tokyo") }`;
  const ruled = schemaOf(sdl, { scalars: { At: localizedDateTime }, rules: { own } });
  const source = `{ own { ...F } other: ${pinned} { ...F } } fragment F on Node { f(x: "${text}") }`;
  const { data } = await execute(ruled, source, { context: context(), root: { own: { f: 1 }, [pinned]: { f: 1 } } });
  expect(data).toEqual({ own: { f: 1 }, other: { f: null } });
});

test('under graphql-jit, a pinned locale holds below the root of each event', async () => {
  async function* s() {
    yield* Array(2).fill({ s: {} });
  }
  const sdl = `type Node { n(x: LocalizedNumber): Float } type Query { a: Int }
    type Subscription { s: Node @localized(locale: "en-US") }`;
  const own = schemaOf(sdl, {}, { Node: { n: fields.n }, Subscription: { s: { subscribe: s, resolve: node } } });
  const stream = await compileQuery(own, graphql.parse('subscription { s { n(x: "1.500") } }')).subscribe(
    {},
    context(),
  );
  const events = [];
  for await (const { data } of stream) events.push(data.s.n);
  expect(events).toEqual([1.5, 1.5]);
});

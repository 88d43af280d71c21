import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { graphqlSync } from 'graphql';
import { execute, field, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

test('the error holds every mistake, for people and for programs', async () => {
  const schema = schemaOf(
    `input LineInput { price: Decimal! @localized(currency: "EUR") @constraint(min: 0.01) }
     input OrderInput { lines: [LineInput!]! }
     type Query { createOrder(input: OrderInput!): Boolean }`,
    { resources: { de: { labels: { price: 'Preis' } } } },
  );
  const message = 'Preis: Der Wert muss mindestens 0,01\u00a0€ betragen.';
  expect(await execute(schema, '{ createOrder(input: { lines: [{ price: "1" }, { price: "0" }] }) }')).toEqual({
    data: { createOrder: null },
    errors: [
      {
        message: 'Bitte korrigieren Sie Ihre Eingaben.',
        locations: [{ line: 1, column: 3 }],
        path: ['createOrder'],
        extensions: {
          code: 'BAD_USER_INPUT',
          locale: 'de-DE',
          validation: { 'input.lines.1.price': [message] },
          issues: [{ path: ['input', 'lines', 1, 'price'], code: 'min', params: { min: '0.01' }, message }],
        },
      },
    ],
  });
});

test('recursive inputs, nested lists and single values for lists are read', async () => {
  const tree = field('node: Node', { types: 'input Node { next: [Node!], grid: [[Decimal]] }' });
  expect((await tree.send({ node: { next: { next: [{ grid: [['1,5', null], null] }] }, grid: '2' } })).got).toEqual({
    node: { next: [{ next: [{ grid: [['Decimal 1.5', null], null] }] }], grid: [['Decimal 2']] },
  });
  expect((await tree.send({ node: { next: [{ grid: [[], ['x']] }] } })).codes).toEqual([
    'node.next.0.grid.1.0 numberWord',
  ]);
});

test('types that refer to each other are read whichever comes first', async () => {
  const cycle = field('b: B', { types: 'input A { b: B, d: Decimal } input B { a: A }' });
  expect((await cycle.send({ b: { a: { b: { a: { d: '1,5' } } } } })).got.b.a.b.a.d).toBe('Decimal 1.5');
});

test('fields named like members of Object are ordinary fields', async () => {
  const odd = field('o: Odd', {
    types: 'input Odd { constructor: Decimal, toString: Decimal @constraint(required: true) }',
  });
  expect((await odd.run('{ f(o: {}) }')).codes).toEqual(['o.toString required']);
});

describe('on fields below the root', () => {
  const sdl = `
    interface Priced { over(limit: Decimal! @constraint(min: 0)): Boolean }
    type Item implements Priced { id: Int, over(limit: Decimal!): Boolean }
    type Query { items: [Priced] }`;
  const item = { __typename: 'Item', id: 1, over: ({ limit }) => limit.lt(2) };
  const root = { items: [item, item] };

  test('default resolvers get values, under aliases, fragments and @skip', async () => {
    const source = `{ items { __typename ...F b: over(limit: "2,5") c: over(limit: "x") @skip(if: true) } }
      fragment F on Priced { a: over(limit: "1,5") }`;
    const row = { __typename: 'Item', a: true, b: false };
    expect(await execute(schemaOf(sdl), source, { root })).toEqual({ data: { items: [row, row] } });
  });

  test("an interface's rules hold, and only the refused field is lost", async () => {
    const result = await execute(schemaOf(sdl), '{ items { ... on Item { id over(limit: -1) } } }', { root });
    expect(codesOf(result)).toEqual(['limit min', 'limit min']);
    expect(result.data.items[1]).toEqual({ id: 1, over: null });
  });

  test('arguments are checked once for all rows', async () => {
    const counted = jest.fn();
    const schema = schemaOf(sdl.replace('min: 0', 'rule: "counted"'), { rules: { counted } });
    const { data } = await execute(schema, '{ items { over(limit: "1,5") } }', {
      root: { items: Array(500).fill(item) },
    });
    expect([data.items.length, counted.mock.calls.length]).toEqual([500, 1]);
  });

  test('arguments that a wrapper changes for each row are read for each row', async () => {
    const wrapped = mapSchema(schemaOf(sdl), {
      [MapperKind.OBJECT_FIELD]: (config, name) =>
        name === 'over'
          ? { ...config, resolve: (row, _, ...rest) => config.resolve(row, { limit: row.id }, ...rest) }
          : config,
    });
    const { data } = await execute(wrapped, '{ items { over(limit: 0) } }', {
      root: { items: [item, { ...item, id: 3 }] },
    });
    expect(data.items).toEqual([{ over: true }, { over: false }]);
  });
});

test('a variable that two fields read differently is not changed by the first', async () => {
  const schema = schemaOf(
    'input I { n: LocalizedNumber } type Query { de(i: I): Float, us(i: I @localized(locale: "en-US")): Float }',
  );
  const root = { de: ({ i }) => i.n, us: ({ i }) => i.n };
  const variables = Object.freeze({ i: Object.freeze({ n: '1.500' }) });
  expect(await execute(schema, 'query ($i: I) { de(i: $i) us(i: $i) }', { root, variables })).toEqual({
    data: { de: 1500, us: 1.5 },
  });
});

test('execution stays synchronous, with mistakes too, and needs no context', () => {
  const { schema } = field('d: Decimal @constraint(min: 1)');
  const { data, errors } = graphqlSync({
    schema,
    source: '{ a: f(d: "1,000.5") b: f(d: "0") }',
    rootValue: { f: true },
  });
  expect([{ ...data }, errors[0].extensions.validation]).toEqual([
    { a: true, b: null },
    { d: ['D must be at least 1.'] },
  ]);
});

test('fields that need no work are not wrapped', () => {
  const schema = schemaOf('type T { name: String, price: Decimal, due: LocalizedDate } type Query { t: T }');
  const wrapped = Object.values(schema.getType('T').getFields()).filter(({ resolve }) => resolve);
  expect(wrapped.map(({ name }) => name)).toEqual(['due']);
});

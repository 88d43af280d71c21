import assert from 'node:assert/strict';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { localizeSchema, Temporal, typeDefs } from '../dist/node/index.js';
import { median, printTable, race, time, times } from './measure.js';
import { MUTATION, ourServer } from './orders.js';
import { serveBare, serveOurs } from './servers.js';

async function duration(call) {
  const start = performance.now();
  await call();
  return (performance.now() - start) * 1000;
}

async function mistakes() {
  const send = await ourServer();
  const order = (sku) => ({
    input: { lines: Array(50).fill({ sku, price: '0', quantity: '1.5', due: '31.02.2031' }) },
  });
  const refused = (sku) => async () =>
    assert.equal((await send(MUTATION, order(sku))).errors[0].extensions.issues.length, 200);
  const { rules, types } = await race({ rules: refused('abc'), types: refused(5) }, 15);
  return [
    ['A request with 200 mistakes', time(rules)],
    ['The same, when graphql-js rejects 50 of them first', time(types)],
  ];
}

async function response() {
  const first = new Temporal.PlainDate(2027, 1, 1);
  const rows = Array.from({ length: 5000 }, (_, index) => ({ amount: index * 12.25, day: first.add({ days: index }) }));
  const texts = rows.map(({ amount, day }) => ({ amount: String(amount), day: String(day) }));
  const sdl = (number, date) => `type Row { amount: ${number}, day: ${date} } type Query { rows: [Row] }`;
  const load = (send) => async () => assert.equal((await send('{ rows { amount day } }')).data.rows.length, 5000);
  const { ours, bare } = await race(
    {
      ours: load(await serveOurs(sdl('LocalizedNumber', 'LocalizedDate'), { Query: { rows: () => rows } })),
      bare: load(await serveBare(sdl('String', 'String'), { Query: { rows: () => texts } })),
    },
    15,
  );
  return [['A response of 10,000 localized values', `${time(ours)}, ${times(ours / bare)} the time of ready strings`]];
}

async function unrelated() {
  const sdl = 'type User { id: ID, name: String } type Query { users(first: Int): [User] }';
  const users = Array.from({ length: 20 }, (_, id) => ({ id, name: `User ${id}` }));
  const resolvers = { Query: { users: (_, { first }) => users.slice(0, first) } };
  const [ours, bare] = [await serveOurs(sdl, resolvers), await serveBare(sdl, resolvers)];
  const rows = [];
  for (const first of [1, 20]) {
    const load = (send) => async () =>
      assert.equal(
        (await send('query ($first: Int) { users(first: $first) { id name } }', { first })).data.users.length,
        first,
      );
    const result = await race({ ours: load(ours), bare: load(bare) }, 81);
    const more = ((result.ours / result.bare - 1) * 100).toFixed(1);
    rows.push([
      `A query with none of our types, ${first} of 20 rows`,
      `${time(result.ours)} against ${time(result.bare)}: ${more}% more`,
    ]);
  }
  return rows;
}

async function startUp() {
  const pair = (_, index) => `
    input In${index} { name: String @constraint(maxLength: 9), price: Decimal = 1 @constraint(min: 0), due: LocalizedDate }
    type Out${index} { id: ID, price: LocalizedNumber, related(filter: In${index}): Out${(index + 1) % 1000} }`;
  const sdl = `${Array.from({ length: 1000 }, pair).join('')} type Query { first: Out0 }`;
  let schema;
  const making = await duration(() => (schema = makeExecutableSchema({ typeDefs: [typeDefs, sdl] })));
  const localizing = await duration(() => localizeSchema(schema));
  return [
    ['`localizeSchema` on 2,000 types', `${time(localizing)}, after ${time(making)} for \`makeExecutableSchema\``],
  ];
}

async function newLocales() {
  const send = await ourServer();
  const firstIn = (locales, due) =>
    locales.reduce(async (before, locale) => {
      const order = { input: { lines: [{ sku: 'ABC-1', price: '12', quantity: '3', due }] } };
      return [
        ...(await before),
        await duration(async () => assert((await send(MUTATION, order, locale)).data.createOrder)),
      ];
    }, []);
  await firstIn(['en-GB'], '13 March 2031');
  const range = (all) => `${time(median(all))} (median), ${time(Math.max(...all))} at most`;
  return [
    [
      'The first request in a new locale',
      range(await firstIn(['fr', 'ja', 'ru', 'ar-EG', 'hi', 'pt-BR', 'tr'], '2031-03-04')),
    ],
    [
      'The same, with a month name',
      range(await firstIn(['it', 'ko', 'pl', 'ar-SA', 'th', 'es-MX', 'nl'], '13 March 2031')),
    ],
  ];
}

async function growth() {
  const rows = (count) => Array(count).fill({ over: true });
  const send = await serveOurs(
    `type Row { over(limits: [Decimal]): Boolean }
     type Query { unique(list: [Decimal] @constraint(uniqueItems: true)): Int, rows(count: Int): [Row] }`,
    { Query: { unique: (_, { list }) => list.length, rows: (_, { count }) => rows(count) } },
  );
  const tenfold = async (query, size, items) => {
    const call = (count) => {
      const list = Array.from({ length: items ?? count }, (_, index) => `${index},5`);
      return async () => assert.equal((await send(query, { list, count })).errors, undefined);
    };
    const { small, large } = await race({ small: call(size), large: call(size * 10) }, 5);
    return `${time(small)} and ${time(large)}: ${times(large / small)}`;
  };
  const underRows = 'query ($list: [Decimal], $count: Int) { rows(count: $count) { over(limits: $list) } }';
  return [
    [
      '`uniqueItems` on 10,000 and 100,000 items',
      await tenfold('query ($list: [Decimal]) { unique(list: $list) }', 10_000),
    ],
    ['1,000 and 10,000 rows, each with 1,000 items in an argument', await tenfold(underRows, 1000, 1000)],
  ];
}

export async function benchCosts() {
  const rows = [];
  for (const part of [unrelated, mistakes, response, startUp, newLocales, growth]) rows.push(...(await part()));
  printTable('Other costs', ['Case', 'Time'], rows);
}

import assert from 'node:assert/strict';
import { makeExecutableSchema } from '@graphql-tools/schema';
import apolloDirective from 'graphql-constraint-directive/apollo4.js';
import directive from 'graphql-constraint-directive';
import { readInput } from '../dist/node/index.js';
import { cycle, numbers, printTable, race, time, times } from './measure.js';
import { ajvReader, handMadeReader, PATTERN, valibotReader, zodReader } from './peers.js';
import { APOLLO, serveBare, serveOurs, YOGA } from './servers.js';

export const MUTATION = 'mutation ($input: OrderInput!) { createOrder(input: $input) }';
const JSON_MUTATION = 'mutation ($input: Json!) { importOrder(input: $input) }';
const OUR_LINE = `
  sku: String! @constraint(pattern: "${PATTERN}")
  price: Decimal! @constraint(min: 0.01, max: 100000)
  quantity: LocalizedNumber! @constraint(min: 1, max: 10000)
  due: LocalizedDate!`;
const sdlWith = (line) => `
  input LineInput { ${line} }
  input OrderInput { lines: [LineInput!]! }
  type Query { a: Int }
  type Mutation { createOrder(input: OrderInput!): Int }`;
const counting = (read = (input) => input) => ({
  Mutation: { createOrder: (_, { input }) => read(input).lines.length },
});

export const ourServer = (host) => serveOurs(sdlWith(OUR_LINE), counting(), undefined, host);

/** The order is one JSON scalar, which graphql-js passes on without looking into it. */
function readInputServer(host) {
  const sdl = `${sdlWith(OUR_LINE)} scalar Json extend type Mutation { importOrder(input: Json!): Int }`;
  const importOrder = async (_, { input }, context, info) =>
    (await readInput(info.schema, 'OrderInput', input, { context, info })).value.lines.length;
  return serveOurs(sdl, { Mutation: { importOrder } }, undefined, host);
}

function constraintDirectiveServer(host) {
  const sdl = sdlWith(`
    sku: String! @constraint(pattern: "${PATTERN}")
    price: Float! @constraint(min: 0.01, max: 100000)
    quantity: Float! @constraint(min: 1, max: 10000)
    due: String! @constraint(format: "date")`);
  const schema = makeExecutableSchema({
    typeDefs: [directive.constraintDirectiveTypeDefs, sdl],
    resolvers: counting(),
  });
  const plugin =
    host === APOLLO
      ? apolloDirective.createApollo4QueryValidationPlugin()
      : directive.createEnvelopQueryValidationPlugin();
  return host.serve(schema, [plugin]);
}

const DAY = 86_400_000;

/** Orders as JSON text: each in German, and with plain numbers and ISO dates. */
export function ordersOf(size, days = 3650) {
  const next = numbers();
  const [money, count] = [{ minimumFractionDigits: 2 }, {}].map((options) => new Intl.NumberFormat('de-DE', options));
  return Array.from({ length: Math.ceil(100_000 / Math.max(size, 20)) }, () => {
    const lines = Array.from({ length: size }, () => ({
      sku: `ABC-${next(100_000)}`,
      price: (1 + next(9_999_999)) / 100,
      quantity: 1 + next(9999),
      due: new Date(Date.UTC(2027, 0, 1) + next(days) * DAY).toISOString().slice(0, 10),
    }));
    const german = lines.map(({ sku, price, quantity, due }) => ({
      sku,
      price: money.format(price),
      quantity: count.format(quantity),
      due: due.split('-').reverse().join('.'),
    }));
    return { plain: JSON.stringify({ input: { lines } }), german: JSON.stringify({ input: { lines: german } }) };
  });
}

/** Each server, with the form of order that it takes. Ours is first and the bare one second. */
async function serversOn(host) {
  const strings = sdlWith('sku: String!, price: String!, quantity: String!, due: String!');
  const plain = sdlWith('sku: String!, price: Float!, quantity: Float!, due: String!');
  return [
    ['This library', 'german', await ourServer(host)],
    ['A bare server, which checks nothing', 'german', await serveBare(strings, counting(), host)],
    ['This library, with one JSON scalar and `readInput`', 'german', await readInputServer(host), JSON_MUTATION],
    ['Ajv', 'plain', await serveBare(plain, counting(ajvReader()), host)],
    ['valibot', 'plain', await serveBare(plain, counting(valibotReader()), host)],
    ['zod, making `Decimal`s and `PlainDate`s', 'plain', await serveBare(plain, counting(zodReader()), host)],
    ['graphql-constraint-directive', 'plain', await constraintDirectiveServer(host)],
    [
      'zod, luxon and @internationalized/number',
      'german',
      await serveBare(strings, counting(handMadeReader('de-DE')), host),
    ],
  ];
}

// The library keeps the dates that it has made. The last size has more days than it can keep.
const SIZES = [
  ['1 line', 1],
  ['20 lines', 20],
  ['1,000 lines', 1000],
  ['1,000 lines, with days not seen before', 1000, 2_000_000],
];

async function benchOrdersOn(host, sizes) {
  const servers = await serversOn(host);
  const rows = servers.map(([name]) => [name]);
  for (const [, size, days] of sizes) {
    const orders = ordersOf(size, days);
    const contenders = servers.map(([name, form, send, mutation = MUTATION]) => {
      const next = cycle(orders.map((order) => order[form]));
      return [
        name,
        async () => assert.deepEqual(Object.values((await send(mutation, JSON.parse(next()))).data), [size]),
      ];
    });
    const taken = Object.values(await race(Object.fromEntries(contenders)));
    taken.forEach((own, at) => rows[at].push(`${time(own)} (${times(own / taken[1])})`));
  }
  const title = `An order through ${host.name}, with each time as a multiple of the bare server's`;
  printTable(title, ['Server', ...sizes.map(([label]) => label)], rows);
}

export async function benchOrders() {
  await benchOrdersOn(APOLLO, SIZES);
  await benchOrdersOn(YOGA, SIZES.slice(1, 3));
}

import assert from 'node:assert/strict';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { NumberParser } from '@internationalized/number';
import rival from 'graphql-constraint-directive/apollo4.js';
import { DateTime } from 'luxon';
import { z } from 'zod';
import { cycle, numbers, printTable, race, time, times } from './measure.js';
import { serve, serveBare, serveOurs } from './servers.js';

export const MUTATION = 'mutation ($input: OrderInput!) { createOrder(input: $input) }';
const PATTERN = '^[A-Z]{3}-[0-9]+$';
const sdlWith = (line) => `
  input LineInput { ${line} }
  input OrderInput { lines: [LineInput!]! }
  type Query { a: Int }
  type Mutation { createOrder(input: OrderInput!): Int }`;
const counting = (read = (input) => input) => ({
  Mutation: { createOrder: (_, { input }, { tag }) => read(input, tag).lines.length },
});

export const ourServer = () =>
  serveOurs(
    sdlWith(`
      sku: String! @constraint(pattern: "${PATTERN}")
      price: Decimal! @constraint(min: 0.01, max: 100000)
      quantity: LocalizedNumber! @constraint(min: 1, max: 10000)
      due: LocalizedDate!`),
    counting(),
  );

function constraintDirectiveServer() {
  const sdl = sdlWith(`
    sku: String! @constraint(pattern: "${PATTERN}")
    price: Float! @constraint(min: 0.01, max: 100000)
    quantity: Float! @constraint(min: 1, max: 10000)
    due: String! @constraint(format: "date")`);
  const schema = makeExecutableSchema({ typeDefs: [rival.constraintDirectiveTypeDefs, sdl], resolvers: counting() });
  return serve(schema, [rival.createApollo4QueryValidationPlugin()]);
}

/** The number parser and the zod schema are made once. If `tuned`, so is luxon's format parser. */
function handMadeReader(locale, tuned) {
  const parser = new NumberParser(locale);
  const number = (min, max) =>
    z
      .string()
      .transform((text) => parser.parse(text))
      .pipe(z.number().min(min).max(max));
  const format = DateTime.buildFormatParser('d.M.yyyy', { locale });
  const options = { locale, zone: 'utc' };
  const due = z
    .string()
    .transform((text) =>
      tuned ? DateTime.fromFormatParser(text, format, options) : DateTime.fromFormat(text, 'd.M.yyyy', options),
    )
    .refine((date) => date.isValid);
  const line = z.object({
    sku: z.string().regex(new RegExp(PATTERN)),
    price: number(0.01, 100000),
    quantity: number(1, 10000),
    due,
  });
  const order = z.object({ lines: z.array(line) });
  return (input) => order.parse(input);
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

export async function benchOrders() {
  const strings = sdlWith('sku: String!, price: String!, quantity: String!, due: String!');
  const servers = {
    ours: await ourServer(),
    directive: await constraintDirectiveServer(),
    handMade: await serveBare(strings, counting(handMadeReader('de-DE', false))),
    tuned: await serveBare(strings, counting(handMadeReader('de-DE', true))),
    bare: await serveBare(strings, counting()),
  };
  const rows = [];
  // The library keeps the dates that it has made. The last row has more days than it can keep.
  for (const [label, size, days] of [
    ['1', 1],
    ['20', 20],
    ['1,000', 1000],
    ['1,000, days not seen before', 1000, 2_000_000],
  ]) {
    const orders = ordersOf(size, days);
    const contenders = Object.entries(servers).map(([name, send]) => {
      const next = cycle(orders.map((order) => (name === 'directive' ? order.plain : order.german)));
      return [name, async () => assert.equal((await send(MUTATION, JSON.parse(next()))).data.createOrder, size)];
    });
    const { ours, directive, handMade, tuned, bare } = await race(Object.fromEntries(contenders));
    const beside = (other) => `${time(other)} (${times(other / ours)})`;
    rows.push([
      label,
      time(ours),
      beside(directive),
      beside(handMade),
      beside(tuned),
      `${time(bare)} (ours is ${times(ours / bare)})`,
    ]);
  }
  printTable(
    'An order through Apollo Server',
    ['Lines', 'Ours', 'graphql-constraint-directive', 'Hand-made', 'Hand-made, tuned', 'Bare'],
    rows,
  );
}

// Runs the guides for whole applications. A section has its SDL, a block that exports `options`, `resolvers` and
// `context` or else a whole `schema`, and requests. The requests of one section go to one server, in their order.
import { makeExecutableSchema } from '@graphql-tools/schema';
import { localizeSchema, readInput, typeDefs } from 'graphql-localized-input';
import { execute, schemaOf } from '../support/execute.js';
import { post, SERVERS, stoppedAfterEach } from '../support/servers.js';
import { blocksOf, EXCHANGE, exchangesOf, read, withPlainSpaces } from './pages.js';
import { runExample } from './runExample.js';

const GUIDES = ['money', 'imports', 'partial-updates', 'user-errors', 'generated-schemas', 'own-scalars', 'logging'];
const serve = stoppedAfterEach();

async function setUp(page, heading, text) {
  const [sdl] = blocksOf(text.replace(EXCHANGE, ''), 'graphql');
  const example = blocksOf(text, 'ts').length > 0 ? await runExample(page, heading) : {};
  const { schema, options, resolvers, context } = example;
  if (schema) return { schema };
  // A guide leaves out the `Query` that every schema needs, and a generated schema has none of our definitions.
  const parts = [options?.annotations ? [] : typeDefs, sdl, sdl.includes('type Query') ? [] : 'type Query { a: Int }'];
  return { schema: localizeSchema(makeExecutableSchema({ typeDefs: parts.flat(), resolvers }), options), context };
}

/** Each of these gives a function that sends a request of a guide. */
const CLIENTS = [
  ...SERVERS.map(([name, start]) => [
    name,
    async (schema, context) => {
      const { url } = await serve(start(schema, { context: async () => ({ ...context }) }));
      return ({ query, headers }) => post(url, { query }, headers);
    },
  ]),
  [
    'graphql-js',
    (schema, context) =>
      ({ query, headers }) =>
        execute(schema, query, { context: { ...context, locale: headers['Accept-Language'] } }),
  ],
];

describe.each(GUIDES.map((name) => `docs/guides/${name}.md`))('%s', (page) => {
  const sections = read(page)
    .split(/^## /m)
    .map((text) => ({ heading: text.split('\n')[0], text, exchanges: exchangesOf(text) }))
    .filter(({ exchanges }) => exchanges.length > 0);

  test('every response has a request or a file', () => {
    const inputs = sections.flatMap(({ exchanges }) => exchanges).concat(blocksOf(read(page), 'csv'));
    expect(inputs).toHaveLength(blocksOf(read(page), 'json').length);
  });

  describe.each(CLIENTS)('on %s', (_, connect) => {
    test.each(sections)('$heading', async ({ heading, text, exchanges }) => {
      const { schema, context } = await setUp(page, heading, text);
      const send = await connect(schema, context);
      for (const exchange of exchanges) {
        const { data, errors } = await send(exchange);
        const shown = errors ? (errors[0].extensions?.validation ?? errors) : data;
        expect(withPlainSpaces(shown)).toEqual(exchange.expected);
      }
    });
  });
});

describe('what the warnings say', () => {
  async function schemaIn(name, heading) {
    const page = `docs/guides/${name}.md`;
    return (await setUp(page, heading, read(page).split(`## ${heading}\n`)[1])).schema;
  }

  test('a VAT rate of "0,19" is 0.19 %', async () => {
    const input = { currency: 'EUR', vatRate: '0,19', lines: [{ quantity: 1, price: 1 }] };
    const { value } = await readInput(await schemaIn('money', 'An invoice'), 'InvoiceInput', input, { locale: 'de' });
    expect(String(value.vatRate)).toBe('0.0019');
  });

  test.each([
    ['Decimal', 'ambiguousNumber'],
    ['Decimal @localized(canonical: false)', '1250'],
    ['LocalizedNumber', '1250'],
  ])('under a German locale, %s makes %s of a stored 1.250', async (type, expected) => {
    const schema = schemaOf(`input Row { price: ${type} } type Query { a: Int }`);
    const { value, issues } = await readInput(schema, 'Row', { price: '1.250' }, { locale: 'de-DE' });
    expect(issues?.[0].code ?? String(value.price)).toBe(expected);
  });

  test.each([
    [{ minutes: 90 }, undefined],
    [{ minutes: 900 }, 'max'],
    [new Date(0), 'invalidHours'],
    [90, 'invalidHours'],
  ])('with parseOther, readInput checks the hours %j', async (worked, code) => {
    const { options } = await runExample('docs/guides/own-scalars.md', 'Hours such as 1:30');
    const schema = schemaOf(
      'scalar Hours input Day { worked: Hours @constraint(max: 10) } type Query { a: Int }',
      options,
    );
    expect((await readInput(schema, 'Day', { worked })).issues?.[0].code).toBe(code);
  });
});

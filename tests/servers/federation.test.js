import { ApolloGateway, IntrospectAndCompose, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServerPluginInlineTraceDisabled } from '@apollo/server/plugin/disabled';
import { runExample } from '../docs/runExample.js';
import { codesOf, post, serveApollo, startApollo } from '../support/servers.js';

const LINK = `extend schema @link(
  url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@external", { name: "@requires", as: "@needs" }]
)`;

const PAGE = 'docs/stacks/federation.md';

// The gateway would report its use to its makers.
process.env.APOLLO_TELEMETRY_DISABLED = 'true';

async function subgraph(sdl, resolvers) {
  return (await runExample(PAGE, 'A subgraph', { sdl: `${LINK} ${sdl}`, resolvers })).subgraph;
}

describe('two subgraphs behind a gateway', () => {
  const servers = [];
  const send = (query, variables) => post(servers.at(-1).url, { query, variables });

  beforeAll(async () => {
    const products = await subgraph(
      `type Product @key(fields: "id") { id: ID!, price: Decimal! }
       type Query { product(price: Decimal! @constraint(min: 1), n: Int, fee: Decimal = "1.500"): Product }`,
      { Query: { product: (_, { price, fee }) => ({ id: '1', price: price.plus(fee) }) } },
    );
    const shipping = await subgraph(
      `type Product @key(fields: "id") {
         id: ID!
         price: Decimal! @external
         insured: LocalizedNumber @needs(fields: "price")
         arrives(after: LocalizedDate!): LocalizedDate
       }`,
      {
        Product: {
          __resolveReference: (reference) => ({ ...reference, days: 2 }),
          insured: ({ price }) => price,
          arrives: ({ days }, { after }) => after.add({ days }),
        },
      },
    );
    for (const schema of [products, shipping]) {
      servers.push(await startApollo(schema, { plugins: [ApolloServerPluginInlineTraceDisabled()] }));
    }
    const supergraphSdl = new IntrospectAndCompose({
      subgraphs: servers.map(({ url }, index) => ({ name: `s${index}`, url })),
    });
    const willSendRequest = ({ request, context }) =>
      request.http.headers.set('accept-language', context.req?.headers['accept-language'] ?? '*');
    const buildService = ({ url }) => new RemoteGraphQLDataSource({ url, willSendRequest });
    const gateway = new ApolloGateway({ supergraphSdl, buildService });
    servers.push(await serveApollo({ gateway }, async ({ req }) => ({ req })));
  });
  afterAll(() => Promise.all(servers.map(({ stop }) => stop())));

  test('read and write in the forwarded locale, and resolve references', async () => {
    const { data } = await send('{ product(price: "1.000,25") { price insured arrives(after: "30.12.2030") } }');
    expect(data).toEqual({ product: { price: '1001.75', insured: '1.001,75', arrives: '01.01.2031' } });
  });

  test('deliver the map from a root field and from an entity', async () => {
    const { errors } = await send('query ($price: Decimal!) { product(price: $price) { id } }', { price: '0,5' });
    expect(errors[0].extensions.validation).toEqual({ price: ['Price: Der Wert muss mindestens 1 betragen.'] });
    expect(codesOf(await send('{ product(price: 1) { arrives(after: "31.02.2030") } }'))).toEqual(['after noSuchDay']);
  });

  test('refuse a Decimal literal that the gateway may have rounded', async () => {
    expect(codesOf(await send('{ product(price: 1.2345678901234567891) { price } }'))).toEqual([
      'price inexactJsonNumber',
    ]);
  });

  test('leave a wrong built-in type to the gateway, which has no map', async () => {
    const { status, errors } = await send('query ($n: Int) { product(price: 1, n: $n) { id } }', { n: 'abc' });
    expect([status, errors[0].extensions.validation]).toEqual([400, undefined]);
  });
});

test.each([
  ['type T @key(fields: "day") { day: LocalizedDate! }', /^T\.day: .* @key on T/],
  ['type T @key(fields: "size { n }") { size: S! } type S { n: LocalizedNumber! }', /^S\.n: .* @key on T/],
  [
    'type T @key(fields: "id") { id: ID!, n: LocalizedNumber @external, m: Int @needs(fields: "n") }',
    /^T\.n: .* on T\.m/,
  ],
])('locale text in a representation fails at start-up: %s', async (sdl, message) => {
  await expect(subgraph(sdl)).rejects.toThrow(message);
});

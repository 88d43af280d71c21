import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { stitchSchemas } from '@graphql-tools/stitch';
import { localizeSchema, negotiateLocale, typeDefs } from 'graphql-localized-input';
import { graphql } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { listen } from '../shared/http.mjs';
import { clientOf, dataOf, GERMAN, mapOf, serve } from '../client.mjs';
import { createGateway } from './gateway.js';

const service = (sdl, Query) =>
  localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers: { Query } }), { requireLocale: true });
const services = [
  service(
    `type Query { double(net: Decimal = "1.500" @localized(canonical: false) @constraint(min: 0)): LocalizedNumber }`,
    { double: (_, { net }) => net.times(2) },
  ),
  service(
    `input Stay { from: LocalizedDate!, nights: Int! @constraint(max: 30) }
     type Query { until(stay: Stay!): LocalizedDate, same(value: Decimal!): Decimal }`,
    { until: (_, { stay }) => stay.from.add({ days: stay.nights }), same: (_, { value }) => value },
  ),
];

const GATEWAYS = {
  async remote(t) {
    const gateway = await createGateway(await Promise.all(services.map((schema) => serve(t, schema))));
    return (await listen(createYoga({ schema: gateway }))).url;
  },
  local: (t) =>
    serve(t, stitchSchemas({ subschemas: services }), {
      plugins: [],
      context: async ({ req }) => negotiateLocale(req),
    }),
};

for (const [name, start] of Object.entries(GATEWAYS)) {
  test(`${name} subschemas`, async (t) => {
    const client = clientOf(await start(t));
    const send = (query, variables, headers = GERMAN) => client(query, { variables, headers });
    const query = 'query ($net: Decimal, $stay: Stay!) { double(net: $net) until(stay: $stay) }';

    await t.test("read variables once, in each request's locale", async () => {
      const variables = { net: '1,125', stay: { from: '04/03/2031', nights: 1 } };
      assert.deepEqual(dataOf(await send(query, variables)), { double: '2,25', until: '05.03.2031' });
      assert.deepEqual(dataOf(await send(query, variables, { 'accept-language': 'en-US' })), {
        double: '2,250',
        until: '4/4/2031',
      });
    });

    await t.test('read literals and defaults', async () => {
      const literals =
        '{ text: double(net: "1,125") number: double(net: 1.125) double same(value: "0,12345678901234567891") }';
      assert.deepEqual(dataOf(await send(literals)), {
        text: '2,25',
        number: '2,25',
        double: '3',
        same: '0.12345678901234567891',
      });
    });

    await t.test('get a number as a double, and no variable of the wrong type', async () => {
      assert.deepEqual(dataOf(await send('{ same(value: 0.10000000000000000001) }')), { same: '0.1' });
      const { response, errors } = await send(query, { stay: { from: '04.03.2031', nights: 'x' } });
      assert.deepEqual([response.status, errors[0].extensions?.validation], [400, undefined]);
    });

    await t.test('refuse with the map', async () => {
      const map = mapOf(await send(query, { net: '1', stay: { from: '31.02.2031', nights: 31 } }));
      assert.deepEqual(Object.keys(map), ['stay.from', 'stay.nights']);
      assert.deepEqual(map['stay.nights'], ['Nights: Der Wert darf höchstens 30 betragen.']);
    });
  });
}

test("remote subschemas get the locale in an operation's extensions, and refuse to guess one", async (t) => {
  const client = clientOf(await GATEWAYS.remote(t));
  const query = '{ double(net: "1.500") }';
  const doubleIn = async (locale) => dataOf(await client(query, { headers: GERMAN, extensions: { locale } })).double;
  assert.deepEqual(await Promise.all([undefined, 'canonical'].map(doubleIn)), ['3.000', '3']);
  assert.deepEqual(Object.keys(mapOf(await client(query))), ['net']);
});

for (const [type, outcome] of [
  ['String', '1.500'],
  ['Decimal', 'ambiguousNumber'],
  ['LocalizedNumber', '1500'],
  ['Decimal @localized(canonical: false)', '1500'],
]) {
  test(`a Decimal that types are merged by gives ${outcome} in an argument of ${type}`, async () => {
    const parcels = service('type Parcel { kilos: Decimal } type Query { parcel: Parcel }', {
      parcel: () => ({ kilos: '1.500' }),
    });
    const rates = service(`type Parcel { got: String } type Query { byKilos(kilos: ${type}): Parcel }`, {
      byKilos: (_, { kilos }) => ({ got: String(kilos) }),
    });
    const merge = { Parcel: { selectionSet: '{ kilos }', fieldName: 'byKilos', args: ({ kilos }) => ({ kilos }) } };
    const schema = stitchSchemas({ subschemas: [{ schema: parcels }, { schema: rates, merge }] });
    const { data, errors } = await graphql({ schema, source: '{ parcel { got } }', contextValue: { locale: 'de' } });
    assert.equal(data.parcel.got ?? errors[0].extensions.issues[0].code, outcome);
  });
}

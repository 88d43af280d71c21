import { makeExecutableSchema } from '@graphql-tools/schema';
import SchemaBuilder from '@pothos/core';
import { build } from 'esbuild';
import { localizeSchema, typeDefs } from 'graphql-localized-input';
import { GraphQLLocalizedPhone } from '../../src/phone/codeFirst.js';
import { GraphQLLocalizedDateTime, GraphQLLocalizedTime } from '../../src/time/codeFirst.js';
import { execute } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

function pothosSchema() {
  const builder = new SchemaBuilder({});
  builder.addScalarType('Time', GraphQLLocalizedTime);
  builder.addScalarType('LocalizedDateTime', GraphQLLocalizedDateTime);
  builder.addScalarType('LocalizedPhone', GraphQLLocalizedPhone);
  const taking = (t, type, directives) =>
    t.string({ args: { a: t.arg({ type, extensions: { directives } }) }, resolve: (_, { a }) => String(a) });
  builder.queryType({
    fields: (t) => ({
      time: taking(t, 'Time', { constraint: { minTime: '09:00' } }),
      start: taking(t, 'LocalizedDateTime', { localized: { timeZone: 'Europe/Berlin' } }),
      phone: taking(t, 'LocalizedPhone', { localized: { country: 'DE' } }),
    }),
  });
  return localizeSchema(builder.toSchema());
}

test('Pothos gets times and phone numbers without the option scalars, under any name', async () => {
  const query = '{ time(a: "14.30 Uhr") start(a: "4.3.2031 14:30") phone(a: "030 901820") }';
  expect(await execute(pothosSchema(), query)).toEqual({
    data: { time: '14:30:00', start: '2031-03-04T14:30:00+01:00[Europe/Berlin]', phone: '+4930901820' },
  });
});

test('their rules hold', async () => {
  expect(codesOf(await execute(pothosSchema(), '{ time(a: "08:00") }'))).toEqual(['a minTime']);
});

test('a resolver map can hold them, and results are localized', async () => {
  const schema = makeExecutableSchema({
    typeDefs: [typeDefs, 'scalar LocalizedTime type Query { opens: LocalizedTime }'],
    resolvers: { LocalizedTime: GraphQLLocalizedTime, Query: { opens: () => '14:30' } },
  });
  const { data } = await execute(localizeSchema(schema), '{ opens }', { context: { locale: 'fi-FI' } });
  expect(data).toEqual({ opens: '14.30' });
});

test.each([
  ['time/index', false],
  ['phone/index', false],
  ['time/codeFirst', true],
])('%s imports graphql: %s', async (entry, expected) => {
  const { metafile } = await build({
    entryPoints: [`src/${entry}.ts`],
    bundle: true,
    packages: 'external',
    write: false,
    metafile: true,
  });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports.map(({ path }) => path));
  expect(imports.includes('graphql')).toBe(expected);
});

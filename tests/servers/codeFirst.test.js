import SchemaBuilder from '@pothos/core';
import { GraphQLObjectType, GraphQLSchema } from 'graphql';
import * as library from 'graphql-localized-input';
import { runExample } from '../docs/runExample.js';
import { execute } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

const { Decimal, GraphQLDecimal, GraphQLLocalizedDate, localizeSchema, Temporal } = library;

test('a Pothos schema gives the directives through extensions', async () => {
  const builder = new SchemaBuilder({});
  builder.addScalarType('Decimal', GraphQLDecimal);
  builder.addScalarType('LocalizedDate', GraphQLLocalizedDate);
  const Line = builder.inputType('Line', {
    fields: (t) => ({
      price: t.field({
        type: 'Decimal',
        extensions: { directives: { localized: { currency: 'EUR' }, constraint: [{ min: 0.01 }, { max: 2000 }] } },
      }),
      fee: t.field({ type: 'Decimal', defaultValue: new Decimal('1.234') }),
      due: t.field({
        type: 'LocalizedDate',
        defaultValue: new Temporal.PlainDate(2031, 3, 4),
        extensions: { directives: [{ name: 'constraint', args: { minDate: '2030-01-01' } }] },
      }),
    }),
  });
  builder.queryType({
    fields: (t) => ({
      total: t.field({
        type: 'Decimal',
        args: { line: t.arg({ type: Line }) },
        resolve: (_, { line }) => line.price.plus(line.fee).plus(line.due.day),
      }),
    }),
  });
  const schema = localizeSchema(builder.toSchema());
  expect(await execute(schema, '{ total(line: { price: "1.000,00 €" }) }')).toEqual({ data: { total: '1005.234' } });
  const refused = await execute(schema, '{ total(line: { price: "0", due: "1.1.2029" }) }');
  expect(codesOf(refused)).toEqual(['line.due minDate', 'line.price min']);
});

test('a graphql-js schema can declare the exported directives', async () => {
  const f = {
    type: library.GraphQLLocalizedNumber,
    extensions: { directives: { localized: { percent: true } } },
    resolve: () => 0.5,
  };
  const directives = Object.entries(library).flatMap(([name, value]) => (name.endsWith('Directive') ? [value] : []));
  const schema = localizeSchema(
    new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields: { f } }), directives }),
  );
  expect(
    schema
      .getDirectives()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['constraint', 'display', 'localized', 'multilingual']);
  expect(await execute(schema, '{ f }')).toEqual({ data: { f: '50\u00a0%' } });
});

test("the manual's Pothos schema reads and checks its argument", async () => {
  const { localized } = await runExample('docs/stacks/code-first.md', 'Pothos');
  expect(await execute(localized, '{ gross(net: "1.000,00 €") }')).toEqual({ data: { gross: '1190' } });
  expect(codesOf(await execute(localized, '{ gross(net: "0") }'))).toEqual(['net min']);
});

import { makeExecutableSchema } from '@graphql-tools/schema';
import { parse } from 'graphql';
import { constraintDirectiveTypeDefs, validateQuery } from 'graphql-constraint-directive';
import { localizeSchema } from 'graphql-localized-input';
import { execute } from '../support/execute.js';
import { codesOf } from '../support/servers.js';
import { runExample } from './runExample.js';

test('the documented set-up enforces the rules of an unchanged schema', async () => {
  const sdl = 'type Query { f(n: Int @constraint(max: 5)): Int }';
  const { localized } = await runExample('docs/migrating.md', 'The steps', { sdl, resolvers: {} });
  expect(codesOf(await execute(localized, '{ f(n: 6) }'))).toEqual(['n max']);
});

test.each([
  ['Float @constraint(multipleOf: 0.01)', '19.99', { there: false, here: true }],
  ['Float @constraint(multipleOf: 0.1)', '0.30000000000000004', { there: true, here: false }],
  ['String @constraint(format: "returnsFalse")', '"a"', { there: true, here: false }],
  ['String @constraint(format: "returnsNull")', '"a"', { there: true, here: false }],
])('%s differs on %s', async (argument, literal, accepted) => {
  const options = { formats: { returnsFalse: () => false, returnsNull: () => null } };
  const schema = makeExecutableSchema({
    typeDefs: [constraintDirectiveTypeDefs, `type Query { f(x: ${argument}): Int }`],
  });
  const source = `{ f(x: ${literal}) }`;
  expect({
    there: validateQuery(schema, parse(source), {}, undefined, options).length === 0,
    here: (await execute(localizeSchema(schema, options), source)).errors === undefined,
  }).toEqual(accepted);
});

import { makeExecutableSchema } from '@graphql-tools/schema';
import fc from 'fast-check';
import { parse } from 'graphql';
import { constraintDirectiveTypeDefs, validateQuery } from 'graphql-constraint-directive';
import { localizeSchema } from 'graphql-localized-input';
import { execute, field } from '../support/execute.js';

const sdl = `
  input Book {
    title: String @constraint(minLength: 2, maxLength: 4, uniqueTypeName: "Title")
    code: ID @constraint(startsWith: "a", endsWith: "b", contains: "1", notContains: "@")
    slug: String @constraint(pattern: "^[a-z1]+$")
    email: String @constraint(format: "email")
    site: String @constraint(format: "uri")
    day: String @constraint(format: "date")
    bytes: String @constraint(format: "byte")
    pages: Int @constraint(min: 1, max: 8, multipleOf: 2)
    weight: Float @constraint(exclusiveMin: 1, exclusiveMax: 4.5)
    tags: [String!]! @constraint(minItems: 1, maxItems: 2, maxLength: 3)
  }
  type Query { add(book: Book): String @constraint(maxLength: 1) }`;
const theirs = makeExecutableSchema({ typeDefs: [constraintDirectiveTypeDefs, sdl] });
const source = 'query ($book: Book) { add(book: $book) }';

test('a schema written for graphql-constraint-directive loads unchanged and gets its verdicts', async () => {
  const ours = localizeSchema(theirs);
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'ab1@.😀'), minLength: 1, maxLength: 5 }),
    fc.constantFrom('a1b', 'a@example.com', 'example.com/a', '2025-01-31', '2025-01-31T10:00:00Z', 'YQ=='),
  );
  const one = fc.oneof(
    fc.tuple(fc.constantFrom('title', 'code', 'slug', 'email', 'site', 'day', 'bytes'), text),
    fc.tuple(fc.constantFrom('pages', 'weight'), fc.integer({ min: -2, max: 10 })),
    fc.tuple(fc.constant('tags'), fc.array(text, { maxLength: 3 })),
  );
  const verdicts = new Set();
  await fc.assert(
    fc.asyncProperty(one, async ([name, value]) => {
      const variables = { book: { tags: ['a'], [name]: value } };
      const { errors } = await execute(ours, source, { variables, root: { add: 'not enforced' } });
      expect(errors !== undefined).toBe(validateQuery(theirs, parse(source), variables).length > 0);
      verdicts.add(errors === undefined);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(verdicts.size).toBe(2);
});

test('errorMessage is message, and rules never rename a type', async () => {
  const { schema, send } = field('x: String @constraint(minLength: 2, errorMessage: "Too short", uniqueTypeName: "X")');
  expect((await send({ x: 'a' })).validation).toEqual({ x: ['Too short'] });
  expect(String(schema.getQueryType().getFields().f.args[0].type)).toBe('String');
});

test('checks go on after __typename', async () => {
  expect((await field('x: Int @constraint(min: 0)').run('{ __typename f(x: -1) }')).codes).toEqual(['x min']);
});

// A response's errors are bounded in bytes, whatever the schema or a tenant puts into their parameters.
import { InputError } from 'graphql-localized-input';
import { execute, schemaOf } from '../support/execute.js';
import { aliases } from '../support/wrappers.js';

const ARTICLES = Array.from({ length: 10_000 }, (_, at) => `article-${at}`);
const SDL = 'type Row { f(skus: [ID]): Int } type Query { f(skus: [ID]): Int, rows: [Row] }';
const issuesOf = ({ errors }) => errors.flatMap(({ extensions }) => extensions.issues);
const withAllowed = (allowed) =>
  schemaOf(SDL, { dynamicRules: () => ({ 'Query.f.skus': { allowed }, 'Row.f.skus': { allowed } }) });
const wrongItems = (count) => `{ f(skus: [${Array(count).fill('"x"')}]) }`;

test('a long list of choices is whole in the first issue', async () => {
  const [first] = issuesOf(await execute(withAllowed(ARTICLES), wrongItems(200)));
  expect(first.params).toEqual({ allowed: ARTICLES });
});

test('later issues hold its beginning, and say so', async () => {
  const [, ...later] = issuesOf(await execute(withAllowed(ARTICLES), wrongItems(200)));
  expect(later.map(({ params }) => params)).toEqual(
    Array(199).fill({ allowed: ARTICLES.slice(0, 10), truncated: true }),
  );
});

test('a short list is whole in every issue', async () => {
  const allowed = ARTICLES.slice(0, 100);
  const issues = issuesOf(await execute(withAllowed(allowed), wrongItems(3)));
  expect(issues.map(({ params }) => params)).toEqual(Array(3).fill({ allowed }));
});

test('aliases under rows do not multiply the list', async () => {
  const source = `{ rows { ${aliases(300, 'f(skus: "x")')} } }`;
  const result = await execute(withAllowed(ARTICLES), source, { root: { rows: Array(10).fill({}) } });
  expect(JSON.stringify(result).length).toBeLessThan(3_000_000);
});

describe("an application's own large parameters", () => {
  const issue = { message: 'Unknown.', params: { known: ARTICLES } };
  const f = () => new InputError(Array(100).fill(issue));

  test('end the list of issues once the bytes are used up', async () => {
    const { errors } = await execute(schemaOf(SDL), '{ f }', { root: { f } });
    expect(errors[0].extensions).toMatchObject({ truncated: true, issues: { length: 14 } });
  });

  test('are not repeated in the errors of later fields', async () => {
    const result = await execute(schemaOf(SDL), `{ ${aliases(100, 'f')} }`, { root: { f } });
    expect(JSON.stringify(result).length).toBeLessThan(3_000_000);
  });
});

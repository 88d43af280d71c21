import { GraphQLScalarType } from 'graphql';
import { BigIntResolver, DateResolver, DateTimeResolver, JSONResolver } from 'graphql-scalars';
import { PositiveFloatResolver, PositiveIntResolver, URLResolver } from 'graphql-scalars';
import GraphQLUpload from 'graphql-upload/GraphQLUpload.mjs';
import processRequest from 'graphql-upload/processRequest.mjs';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf, listen, startYoga } from '../support/servers.js';

const resolvers = {
  BigInt: BigIntResolver,
  Date: DateResolver,
  DateTime: DateTimeResolver,
  JSON: JSONResolver,
  PositiveFloat: PositiveFloatResolver,
  PositiveInt: PositiveIntResolver,
  URL: URLResolver,
};
const declared = Object.keys(resolvers).map((name) => `scalar ${name}`);
const [EARLY, LATE] = ['"2031-03-04T10:00:00+02:00"', '"2031-03-04T09:00:00Z"'];

test.each([
  ['a: PositiveInt, x: PositiveInt', 'greaterThan: "a"', 'a: 9, x: 10', 'a: 10, x: 9'],
  ['a: Decimal, x: PositiveFloat', 'atMost: "a"', 'a: "1,5", x: 1.5', 'a: "1,5", x: 1.51'],
  ['a: PositiveInt, x: Int', 'lessThan: "a"', 'a: 2, x: 1', 'a: 2, x: 2'],
  [
    'a: BigInt, x: BigInt',
    'greaterThan: "a"',
    'a: "9007199254740992", x: "9007199254740993"',
    'a: "9007199254740993", x: "9007199254740992"',
  ],
  ['a: DateTime, x: DateTime', 'greaterThan: "a"', `a: ${EARLY}, x: ${LATE}`, `a: ${LATE}, x: ${EARLY}`],
  ['a: DateTime, x: DateTime', 'sameAs: "a"', `a: ${EARLY}, x: "2031-03-04T08:00:00Z"`, `a: ${EARLY}, x: ${LATE}`],
  ['a: JSON, x: JSON', 'atLeast: "a"', 'a: 1, x: 1', 'a: 1, x: {}'],
  ['x: DateTime', 'minDate: "today"', 'x: "2026-12-21T05:00:00Z"', 'x: "2026-12-21T04:59:59Z"'],
  ['x: DateTime', 'maxDate: "now+PT2H"', 'x: "2026-12-21T14:00:00Z"', 'x: "2026-12-21T14:00:01Z"'],
  ['x: Date', 'minDate: "today"', 'x: "2026-12-21"', 'x: "2026-12-20"'],
  ['x: Date', 'allowed: "2031-03-04"', 'x: "2031-03-04"', 'x: "2031-03-05"'],
  ['x: DateTime', `allowed: ${EARLY}`, 'x: "2031-03-04T08:00:00Z"', 'x: "2031-03-04T08:00:00.001Z"'],
  ['x: URL', 'allowed: "https://example.com"', 'x: "https://EXAMPLE.com/"', 'x: "https://example.com/a"'],
  ['x: PositiveInt', 'allowed: ["1", "5"]', 'x: 5', 'x: 2'],
  ['x: BigInt', 'multipleOf: 3', 'x: "9007199254740993"', 'x: "9007199254740992"'],
  ['x: [DateTime]', 'uniqueItems: true', `x: [${EARLY}, ${LATE}]`, `x: [${EARLY}, "2031-03-04T08:00:00Z"]`],
  ['x: [URL]', 'uniqueItems: true', 'x: ["http://a.test", "http://b.test"]', 'x: ["http://a.test", "http://a.test/"]'],
])('graphql-scalars: %s with %s', async (args, rule, good, bad) => {
  const sdl = `${declared.join(' ')} type Query { f(${args} @constraint(${rule})): Boolean }`;
  const schema = schemaOf(sdl, { timeZone: 'America/New_York' }, resolvers);
  expect(await execute(schema, `{ f(${good}) }`, { root: { f: true } })).toEqual({ data: { f: true } });
  expect(codesOf(await execute(schema, `{ f(${bad}) }`))).toEqual([`x ${rule.split(':')[0]}`]);
});

describe('two uploads with one name are no repeat', () => {
  const sdl = `scalar Upload type Query { a: Int }
    type Mutation { save(files: [Upload!]! @constraint(uniqueItems: true, maxItems: 2)): [String] }`;

  async function upload(start, contents) {
    const body = new FormData();
    const query = 'mutation ($files: [Upload!]!) { save(files: $files) }';
    body.set('operations', JSON.stringify({ query, variables: { files: contents.map(() => null) } }));
    body.set('map', JSON.stringify({ ...contents.map((_, at) => [`variables.files.${at}`]) }));
    for (const [at, content] of contents.entries()) body.set(String(at), new Blob([content]), 'scan.txt');
    const { url, stop } = await start();
    try {
      return await (await fetch(url, { method: 'POST', body })).json();
    } finally {
      await stop();
    }
  }

  function withYoga() {
    const save = (_, { files }) => files.map((file) => file.text());
    return startYoga(schemaOf(sdl, {}, { Upload: new GraphQLScalarType({ name: 'Upload' }), Mutation: { save } }));
  }

  function withGraphqlUpload() {
    const read = async (file) => (await (await file).createReadStream().toArray()).join('');
    const schema = schemaOf(sdl, {}, { Upload: GraphQLUpload, Mutation: { save: (_, { files }) => files.map(read) } });
    return listen(async (request, response) => {
      const { query, variables } = await processRequest(request, response);
      response.end(JSON.stringify(await execute(schema, query, { variables })));
    });
  }

  test.each([withYoga, withGraphqlUpload])('%p', async (start) => {
    expect(await upload(start, ['a', 'b'])).toEqual({ data: { save: ['a', 'b'] } });
    expect(await upload(start, ['', ''])).toEqual({ data: { save: ['', ''] } });
    expect(codesOf(await upload(start, ['a', 'b', 'c']))).toEqual(['files maxItems']);
  });
});

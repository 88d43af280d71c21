import { field, schemaOf } from '../support/execute.js';
import { codesOf, post, SERVERS } from '../support/servers.js';

const sdl = `
  input Tree { child: Tree, list: [Tree], name: String }
  type Row { over(limits: [Decimal] @constraint(min: 1)): Int }
  type Query { f(d: Decimal, t: LocalizedDate, list: [Decimal], ints: [Int], tree: Tree): Int, rows: [Row] }`;
const query = `query ($d: Decimal, $t: LocalizedDate, $list: [Decimal], $ints: [Int], $tree: Tree) {
  f(d: $d, t: $t, list: $list, ints: $ints, tree: $tree)
}`;
const nested = (open, close, depth) => `${open.repeat(depth)}{}${close.repeat(depth)}`;

describe.each(SERVERS)('%s', (_, start) => {
  let server;
  beforeAll(async () => {
    server = await start(schemaOf(sdl, {}, { Query: { f: () => 1, rows: () => Array(1000).fill({}) } }));
  });
  afterAll(() => server.stop());

  /** The refusal must be small and in German, and the server must answer the next request. */
  async function refusal(body) {
    const result = await post(server.url, body);
    expect([result.status, result.errors[0].message]).toEqual([200, 'Bitte korrigieren Sie Ihre Eingaben.']);
    expect(JSON.stringify(result).length).toBeLessThan(100_000);
    expect((await post(server.url, { query })).data).toEqual({ f: 1 });
    return result.errors[0].extensions;
  }
  const withVariables = (json) => `{"query":${JSON.stringify(query)},"variables":${json}}`;
  const codes = ({ issues }) => issues.map(({ code }) => code);

  test('refuses two million characters, and a huge exponent', async () => {
    const long = '1'.repeat(2_000_000);
    expect(codes(await refusal({ query, variables: { d: long, t: long } }))).toEqual(['tooLong', 'tooLong']);
    expect(codes(await refusal({ query: `{ f(d: ${long}) }` }))).toEqual(['tooLong']);
    expect(codes(await refusal({ query, variables: { d: '1e999999999' } }))).toEqual(['numberExponent']);
    expect(codes(await refusal({ query: '{ f(d: 1e999999999) }' }))).toEqual(['numberExponent']);
  });

  test.each(['list', 'ints'])('stops at 200 of 100,000 bad items in %s', async (name) => {
    const { issues, truncated } = await refusal({ query, variables: { [name]: Array(100_000).fill('?') } });
    expect([issues.length, truncated]).toEqual([200, true]);
  });

  test.each([200, 50_000])('refuses input nested %d deep', async (depth) => {
    for (const tree of [nested('{"child":', '}', depth), nested('{"list":[', ']}', depth)]) {
      expect(codes(await refusal(withVariables(`{"tree":${tree}}`)))).toEqual(['tooDeep']);
    }
    expect(codes(await refusal({ query: `{ f(tree: ${nested('{child:', '}', depth)}) }` }))).toEqual(['tooDeep']);
    const asDefault = `query ($tree: Tree = ${nested('{child:', '}', depth)}) { f(tree: $tree) }`;
    expect(codes(await refusal({ query: asDefault }))).toEqual(['tooDeep']);
  });

  test('refuses lists nested 50,000 deep', async () => {
    const lists = nested('[', ']', 50_000);
    const extensions = await refusal(withVariables(`{"d":${lists},"ints":${lists},"tree":${lists}}`));
    expect(codes(extensions)).toEqual(['invalidNumber', 'invalidInt', 'invalidObject']);
  });

  test('takes input nested as deep as the limit', async () => {
    expect((await post(server.url, withVariables(`{"tree":${nested('{"child":', '}', 63)}}`))).data).toEqual({ f: 1 });
  });

  test('treats __proto__ and constructor as unknown fields', async () => {
    const { validation } = await refusal(withVariables('{"tree":{"__proto__":{"polluted":1},"constructor":1}}'));
    expect(Object.keys(validation)).toEqual(['tree.__proto__', 'tree.constructor']);
    expect({}.polluted).toBeUndefined();
  });

  test('shares the limit on issues among the rows of a list', async () => {
    const result = await post(server.url, { query: `{ rows { over(limits: [${Array(50).fill(0)}]) } }` });
    expect([result.errors.length, codesOf(result).length]).toEqual([1000, 200 + 996]);
  });
});

test('the limits are options', async () => {
  const { send } = field('list: [Decimal], box: Box', {
    types: 'input Box { inner: Inner } input Inner { n: Int }',
    limits: { textLength: 3, depth: 1, issues: 2 },
  });
  expect((await send({ list: ['123', '1234'], box: { inner: {} } })).codes).toEqual([
    'list.1 tooLong',
    'box.inner tooDeep',
  ]);
  expect((await send({ list: ['?', '?'] })).truncated).toBeUndefined();
  expect((await send({ list: ['?', '?', '?'] })).truncated).toBe(true);
});

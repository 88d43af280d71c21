// A row that has to wait keeps the arguments that it was called with, and a row that fails leaves nothing to the next.
import { execute, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';
import { changeArguments, wrapFields } from '../support/wrappers.js';

const authorize = async () => {};
const SDL = `scalar Json input Filter { owner: ID, n: Decimal } type Row { f(filter: Filter): ID, json(j: Json): ID }
  type Query { rows: [Row], f(filter: Filter): ID } type Mutation { rows: [Row] }`;
const f = ({ filter }) => filter.owner;
const rows = ['a', 'b'].map((id) => ({ id, f }));
const writeOwner = (resolve, source, args, context, info) => {
  args.filter.owner = source.id ?? info.path.key;
  return resolve(source, args, context, info);
};
const run = (source) =>
  execute(wrapFields(schemaOf(SDL, { authorize }), ['f'], writeOwner), source, {
    root: { rows, f },
    variables: { f: {} },
  });

test("a query's root fields keep what a wrapper wrote for each", async () => {
  const { data } = await run('query ($f: Filter) { a: f(filter: $f) b: f(filter: $f) }');
  expect(data).toEqual({ a: 'a', b: 'b' });
});

test('the rows below a mutation keep what a wrapper wrote for each', async () => {
  const { data } = await run('mutation ($f: Filter) { rows { f(filter: $f) } }');
  expect(data.rows).toEqual([{ f: 'a' }, { f: 'b' }]);
});

describe('a field with no rule', () => {
  async function isSameObject(j) {
    const schema = changeArguments(schemaOf(SDL, { authorize }), 'json', () => ({ j }));
    const { data } = await execute(schema, '{ rows { json } }', {
      root: { rows: [{ json: (args) => `${args.j === j}` }] },
    });
    return data.rows[0].json;
  }

  test('gets the very objects that it was called with, if nothing has changed them', async () => {
    expect(await isSameObject({ a: [{ b: undefined }] })).toBe('true');
  });

  test.each([
    ['lists', (inner) => [inner]],
    ['objects', (inner) => ({ inner })],
  ])('may wait with %s that are nested deeper than the stack goes', async (_, nest) => {
    expect(await isSameObject(Array(20_000).fill().reduce(nest, null))).toBe('true');
  });
});

test('a custom rule that has thrown is asked again by a later row', async () => {
  const known = jest.fn().mockRejectedValueOnce(new Error('Down.'));
  const sdl = 'type Row { f(n: Int @constraint(rule: "known")): Int } type Query { rows: [Row] }';
  const later = new Promise((resolve) => setImmediate(() => setImmediate(resolve, { f: 1 })));
  const { data } = await execute(schemaOf(sdl, { rules: { known } }), '{ rows { f(n: 1) } }', {
    root: { rows: [{ f: 1 }, later] },
  });
  expect(data.rows).toEqual([{ f: null }, { f: 1 }]);
});

describe('a variable that the rows of a field share', () => {
  async function rowsWith(args, argsFor, { x = ['1'], source = 'f(x: $x)', ...options } = {}) {
    const sdl = `type Row { f(${args}, id: ID): String } type Query { rows: [Row] }`;
    const schema = changeArguments(schemaOf(sdl, options), 'f', argsFor);
    const root = { rows: [0, 1].map((id) => ({ id, f: (values) => Object.values(values).join(' ') })) };
    return execute(schema, `query ($x: [Decimal]) { rows { ${source} } }`, { root, variables: { x } });
  }
  const withId = ({ id }, args) => ({ ...args, id });

  test('has its mistake reported for each row', async () => {
    const result = await rowsWith('x: [Decimal] @constraint(min: 2)', withId);
    expect(codesOf(result)).toEqual(['x.0 min', 'x.0 min']);
  });

  test('has its custom rule run for each row whose other arguments differ', async () => {
    const rules = { own: (_, { parent }) => parent.id === 0 };
    const { data } = await rowsWith('x: [Decimal] @constraint(rule: "own")', withId, { rules });
    expect(data.rows).toEqual([{ f: '1 0' }, { f: null }]);
  });

  test("has its custom rule's refusal repeated for an equal row", async () => {
    const result = await rowsWith('x: [Decimal] @constraint(rule: "own")', (_, args) => args, {
      rules: { own: () => false },
    });
    expect(codesOf(result)).toEqual(['x.0 own', 'x.0 own']);
  });

  test("gets another argument's rules if a wrapper moves it there", async () => {
    const result = await rowsWith('x: [Decimal], y: [Decimal] @constraint(min: 2)', ({ id }, { x }) =>
      id ? { y: x } : { x },
    );
    expect(codesOf(result)).toEqual(['y.0 min']);
  });

  test('counts the digits of its exponents for each row', async () => {
    const { data } = await rowsWith('x: [Decimal]', withId, { x: ['1e15'], limits: { values: 20 } });
    expect(data.rows.map(({ f }) => f === null)).toEqual([false, true]);
  });

  test("does not count another argument's digits with its own", async () => {
    const options = { source: 'f(a: "1e15", x: $x)', limits: { values: 30 } };
    expect(codesOf(await rowsWith('a: Decimal, x: [Decimal]', withId, options))).toEqual([]);
  });
});

test('a row does not get the value of another variable that a wrapper has put in its place', async () => {
  const sdl = 'type Row { f(x: [Decimal], y: [Decimal]): String } type Query { rows: [Row] }';
  const schema = changeArguments(schemaOf(sdl), 'f', ({ id }, { x, y }) => ({ x: id ? y : x }));
  const root = { rows: [0, 1].map((id) => ({ id, f: ({ x }) => `${x}` })) };
  const source = 'query ($x: [Decimal], $y: [Decimal]) { rows { f(x: $x, y: $y) } }';
  const { data } = await execute(schema, source, { root, variables: { x: ['1'], y: ['2'] } });
  expect(data.rows).toEqual([{ f: '1' }, { f: '2' }]);
});

describe('a row does not get the value of the row before it, if a wrapper has changed its variable by', () => {
  const ANY = Symbol('any');

  test.each([
    ['a symbol as a key', (j) => (j[ANY] = 1), (filter) => filter[ANY]],
    ['one undefined field for another', (j) => delete j.n && (j.owner = 1), (filter) => filter.owner],
    ['a symbol and a field at once', (j) => (j[ANY] = j.owner = 1), (filter) => filter.owner],
    ['another prototype', (j) => Object.setPrototypeOf(j, { owner: 1 }), (filter) => filter.owner],
  ])('%s', async (_, write, read) => {
    const sdl = `input Filter { owner: Int, n: Decimal } type Row { f(filter: Filter): Int } type Query { rows: [Row] }`;
    const schema = changeArguments(schemaOf(sdl), 'f', ({ id }, args) => {
      if (id) write(args.filter);
      else args.filter.n = undefined;
      return args;
    });
    const root = { rows: [0, 1].map((id) => ({ id, f: ({ filter }) => read(filter) })) };
    const { data } = await execute(schema, 'query ($f: Filter) { rows { f(filter: $f) } }', {
      root,
      variables: { f: {} },
    });
    expect(data.rows).toEqual([{ f: null }, { f: 1 }]);
  });
});

test('a field named constructor stays omitted in a row that has waited', async () => {
  const sdl = 'input I { constructor: Int, n: Decimal } type Query { f(i: I): String }';
  const root = { f: ({ i }) => typeof i.constructor };
  const { data } = await execute(schemaOf(sdl, { authorize }), '{ f(i: { n: 1 }) }', { root });
  expect(data.f).toBe('undefined');
});

test("a row of another type has its own custom rule run, though its arguments equal the last row's", async () => {
  const sdl = `interface Row { f(n: Int): Int } type Query { rows: [Row] }
    type Loose implements Row { f(n: Int @constraint(rule: "yes")): Int }
    type Strict implements Row { f(n: Int @constraint(rule: "no")): Int }`;
  const schema = schemaOf(sdl, { rules: { yes: () => true, no: () => false } });
  const root = { rows: ['Loose', 'Strict'].map((__typename) => ({ __typename, f: 1 })) };
  expect((await execute(schema, '{ rows { f(n: 1) } }', { root })).data.rows).toEqual([{ f: 1 }, { f: null }]);
});

test('a row that equals an earlier one does not get the value of the row between them', async () => {
  const sdl = 'input I { n: Int @constraint(rule: "fine") } type Row { f(i: I): Int } type Query { rows: [Row] }';
  const schema = changeArguments(schemaOf(sdl, { rules: { fine: () => true } }), 'f', ({ n }, args) => {
    args.i.n = n;
    return args;
  });
  const root = { rows: [1, null, 1].map((n) => ({ n, f: ({ i }) => i.n })) };
  const { data } = await execute(schema, 'query ($i: I) { rows { f(i: $i) } }', { root, variables: { i: {} } });
  expect(data.rows).toEqual([{ f: 1 }, { f: null }, { f: 1 }]);
});

test.each([
  ['two objects that show nothing', new Map(), new Map()],
  ['an object that has toJSON after one that has none', new Map(), Object.assign(new Map(), { toJSON: () => 1 })],
])('rows with %s are both answered', async (_, ...values) => {
  const sdl = 'scalar Json type Row { f(j: Json @constraint(rule: "fine")): Int } type Query { rows: [Row] }';
  const schema = changeArguments(schemaOf(sdl, { rules: { fine: () => true } }), 'f', ({ j }) => ({ j }));
  const { data } = await execute(schema, '{ rows { f } }', { root: { rows: values.map((j) => ({ j, f: 1 })) } });
  expect(data.rows).toEqual([{ f: 1 }, { f: 1 }]);
});

test('a row gets its own value after a row that was given a copy of the variable', async () => {
  const sdl = `input F { owner: ID @constraint(rule: "ok") } type Row { f(filter: F): ID } type Query { rows: [Row] }`;
  const schema = changeArguments(schemaOf(sdl, { rules: { ok: () => true } }), 'f', ({ owner, copies }, { filter }) => {
    filter.owner = owner;
    return { filter: copies ? Object.setPrototypeOf({ ...filter }, Object.getPrototypeOf(filter)) : filter };
  });
  const f = ({ filter }) => filter.owner;
  const rows = [
    { owner: 'a', f },
    { owner: 'b', copies: true, f },
    { owner: 'b', f },
  ];
  const source = 'query ($f: F) { rows { f(filter: $f) } }';
  const { data } = await execute(schema, source, { root: { rows }, variables: { f: {} } });
  expect(data.rows.map(({ f }) => f)).toEqual(['a', 'b', 'b']);
});

test('a custom rule judges an empty object again after an instance that shows nothing', async () => {
  const sdl = 'scalar Json type Row { f(j: Json @constraint(rule: "map")): Int } type Query { rows: [Row] }';
  const schema = changeArguments(schemaOf(sdl, { rules: { map: (j) => j instanceof Map } }), 'f', ({ j }) => ({ j }));
  const root = { rows: [new Map(), {}].map((j) => ({ j, f: 1 })) };
  expect((await execute(schema, '{ rows { f } }', { root })).data.rows).toEqual([{ f: 1 }, { f: null }]);
});

// The budget bounds the work that a short request can ask for, and refuses no honest one.
import { parse } from 'graphql';
import * as guarded from 'graphql-localized-input/execute';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';
import { aliases, changeArguments } from '../support/wrappers.js';

const SDL = `input Item { price: Decimal, name: String } input Tree { child: Tree, ids: [ID] }
  input Stock { price: Decimal, sizes: [Int] = [${Array(2000).fill(1)}] }
  type Row { f(items: [Item], owner: ID): Int, ruled(items: [Item] @constraint(rule: "fine")): Int, price: Decimal }
  type Query {
    rows: [Row], sum(n: [Decimal], ids: [ID]): Int, tree(t: Tree): Int, stock(all: [Stock]): Int, echo(n: Decimal): Row
    text(s: String @constraint(minLength: 1)): Int
  }`;
const items = (count) => Array(count).fill({ price: '1,5', name: 'a' });
const distinctCodes = (result) => [...new Set(codesOf(result))];

function run(source, variables, { limits, rows = 0, wrap = (schema) => schema } = {}) {
  const root = { rows: Array.from({ length: rows }, (_, id) => ({ id })) };
  return execute(wrap(schemaOf(SDL, { limits, rules: { fine: () => true } })), source, { variables, root });
}

describe('limits.values is not used up', () => {
  const limits = { values: 100 };

  test('by aliases', async () => {
    const source = `query ($n: [Decimal]) { ${aliases(50, 'sum(n: $n)')} }`;
    expect(codesOf(await run(source, { n: Array(100).fill('1') }, { limits }))).toEqual([]);
  });

  test('by rows', async () => {
    const source = `{ rows { f(items: [${Array(50).fill('{ price: "1" }')}]) } }`;
    expect(codesOf(await run(source, {}, { limits, rows: 50 }))).toEqual([]);
  });

  test('by values that are only copied', async () => {
    const variables = { ids: Array(500).fill('a') };
    expect(codesOf(await run('query ($ids: [ID]) { sum(n: 1, ids: $ids) }', variables, { limits }))).toEqual([]);
  });
});

describe('rows with a variable of 200 objects are answered', () => {
  const source = (name) => `query ($items: [Item]) { rows { ${name}(items: $items) } }`;
  // So many rows would pass the allowance for repeats if each of them read the variable.
  const rows = 2000;

  test('if there are 10,000 of them', async () => {
    expect(distinctCodes(await run(source('f'), { items: items(200) }, { rows: 10_000 }))).toEqual([]);
  });

  test('by a field with a custom rule', async () => {
    expect(distinctCodes(await run(source('ruled'), { items: items(200) }, { rows }))).toEqual([]);
  });

  test('though a wrapper gives each row another argument', async () => {
    const wrap = (schema) => changeArguments(schema, 'f', ({ id }, args) => ({ ...args, owner: id }));
    expect(distinctCodes(await run(source('f'), { items: items(200) }, { rows, wrap }))).toEqual([]);
  });

  test('with their own mistake, if the last object has one', async () => {
    const variables = { items: [...items(199), { price: '?' }] };
    expect(distinctCodes(await run(source('f'), variables, { rows }))).toEqual(['items.199.price invalidNumber']);
  });
});

describe('repeats are refused beyond their own allowance', () => {
  test('for aliases of a list, with the allowance in the message', async () => {
    const source = `query ($n: [Decimal]) { ${aliases(1001, 'sum(n: $n)')} }`;
    const { data, errors } = await run(source, { n: Array(1000).fill(1) }, { limits: { values: 5000 } });
    expect(Object.keys(data).length - errors.length).toBeGreaterThan(900);
    expect(errors[0].extensions.issues).toMatchObject([{ code: 'tooManyValues', params: { values: 1_000_000 } }]);
  });

  test('for aliases of a long text', async () => {
    const source = `query ($s: String) { ${aliases(400, 'text(s: $s)')} }`;
    expect(distinctCodes(await run(source, { s: 'a'.repeat(100_000) }))).toEqual([' tooManyValues']);
  });

  test('for a long default in many objects', async () => {
    const variables = { all: Array(5000).fill({}) };
    expect(codesOf(await run('query ($all: [Stock]) { stock(all: $all) }', variables))).toEqual([' tooManyValues']);
  });

  test('for a long number that many aliases could write out', async () => {
    const source = `query ($n: [Decimal]) { sum(n: $n) echo { ${aliases(1000, 'price')} } }`;
    expect(distinctCodes(await run(source, { n: Array(100).fill('1e999') }))).toEqual([' tooManyValues']);
  });

  test('unless limits.values is higher', async () => {
    const source = `query ($s: String) { ${aliases(400, 'text(s: $s)')} }`;
    expect(codesOf(await run(source, { s: 'a'.repeat(100_000) }, { limits: { values: 2_000_000 } }))).toEqual([]);
  });
});

test('a field with no rule costs nothing, however many aliases it has', async () => {
  const source = `query ($t: Tree) { ${aliases(2000, 'tree(t: $t)')} sum(n: 1) }`;
  expect(codesOf(await run(source, { t: { ids: Array(20_000).fill('a') } }))).toEqual([]);
});

test('a mutation whose aliases pass the allowance writes nothing', async () => {
  const save = jest.fn();
  const schema = schemaOf('type Query { a: Int } type Mutation { save(s: String @constraint(minLength: 1)): Int }');
  const document = parse(`mutation ($s: String) { ${aliases(400, 'save(s: $s)')} }`);
  const variableValues = { s: 'a'.repeat(100_000) };
  const result = await guarded.execute({ schema, document, variableValues, rootValue: { save } });
  expect(codesOf(result)).toEqual([' tooManyValues']);
  expect(save).not.toHaveBeenCalled();
});

// Which values `uniqueItems` and `sameAs` take as equal.
import { GraphQLScalarType } from 'graphql';
import { Decimal } from 'graphql-localized-input';
import { execute, field, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

const LONG = 'a'.repeat(100);

describe("values that another library's scalar has parsed", () => {
  /** The scalar gives these very values, whatever they are. */
  async function areEqual(...values) {
    const Any = new GraphQLScalarType({ name: 'Any', parseValue: (at) => values[at] });
    const schema = schemaOf('scalar Any type Query { f(x: [Any] @constraint(uniqueItems: true)): Int }', {}, { Any });
    const result = await execute(schema, 'query ($x: [Any]) { f(x: $x) }', { variables: { x: [0, 1] } });
    return codesOf(result).length > 0;
  }

  class Money {
    constructor(cents) {
      this.cents = cents;
    }
  }
  const upload = (method) => Object.assign(new Money(1), { [method]: 1 });
  const bare = (values) => Object.assign(Object.create(null), values);
  const shared = { a: 1 };
  const circle = () => {
    const object = {};
    return Object.assign(object, { object });
  };

  test.each([
    ['objects with their keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }],
    ['empty objects', {}, {}],
    ['empty lists', [], []],
    ['empty objects with no prototype', bare(), bare()],
    ['plain objects with the key of an upload', { stream: 1 }, { stream: 1 }],
    ['objects whose toJSON is no function', { toJSON: 1 }, { toJSON: 1 }],
    ['instances with equal properties', new Money(1), new Money(1)],
    ['equal decimals', { n: new Decimal('1.50') }, { n: new Decimal('1.5') }],
    ['equal long texts', [LONG, null], [LONG, null]],
    ['an object that is used twice, and its copies', [shared, shared], [{ a: 1 }, { a: 1 }]],
  ])('are equal: %s', async (_, first, second) => {
    expect(await areEqual(first, second)).toBe(true);
  });

  test.each([
    ['objects with other keys', { a: 1 }, { b: 1 }],
    ['objects with other values', { a: 1 }, { a: 2 }],
    ['a number and its text', [1], ['1']],
    ['null and its text', [null], ['null']],
    ['items that are split in another place', [1, 23], [12, 3]],
    ['lists that close in another place', [[1], 2], [[1, 2]]],
    ['lists that open in another place', [1, [2]], [[1, 2]]],
    ['an empty list and an empty object', [[]], [{}]],
    ['other decimals', [new Decimal(1)], [new Decimal(2)]],
    ['a decimal and a list of its text', [new Decimal(1)], [['1']]],
    ['a date and a list of its text', [new Date(0)], [[new Date(0).toJSON()]]],
    ['other long texts', [`${LONG}1`], [`${LONG}2`]],
    ['lists that differ after an inner one', [[[1]], 2], [[[1]], 3]],
    ['lists that differ deep inside', [[[[1]]]], [[[[2]]]]],
    ['inner lists in another order', [[[1], 2]], [[2, [1]]]],
    ['other long lists', [Array(50).fill(1)], [Array(50).fill(2)]],
    ['instances that show nothing', new Map([[1, 1]]), new Map([[1, 2]])],
    ['functions with one source', [() => 1], [() => 1]],
    ['symbols with one description', [Symbol('a')], [Symbol('a')]],
    ['objects that hold themselves', circle(), circle()],
    ...['then', 'stream', 'pipe'].map((method) => [`uploads that have ${method}`, [upload(method)], [upload(method)]]),
  ])('differ: %s', async (_, first, second) => {
    expect(await areEqual(first, second)).toBe(false);
  });
});

test('two values of an enum differ, though their internal values look alike', async () => {
  const sdl = 'enum Size { S M } type Query { f(x: [Size] @constraint(uniqueItems: true)): Int }';
  const schema = schemaOf(sdl, {}, { Size: { S: { fits: true }, M: { fits: true } } });
  expect(codesOf(await execute(schema, '{ f(x: [S, M]) }'))).toEqual([]);
});

describe('input objects', () => {
  const types = 'input I { n: Decimal, s: String, t: String, all: [[Int]], i: I }';
  const codesFor = async (...x) => (await field('x: [I] @constraint(uniqueItems: true)', { types }).send({ x })).codes;

  test.each([
    ['one number in two spellings', { n: '1,50' }, { n: '1,5' }],
    ['null and an omitted field', { s: null }, {}],
    ['equal long texts', { i: { s: LONG } }, { i: { s: LONG } }],
    ['equal inner lists', { all: [[1], [2]] }, { all: [[1], [2]] }],
  ])('are equal: %s', async (_, first, second) => {
    expect(await codesFor(first, second)).toEqual([expect.stringContaining('uniqueItems')]);
  });

  test.each([
    ['null and empty text', { s: null }, { s: '' }],
    ['one text in two fields', { s: 'a' }, { t: 'a' }],
    ['other long texts', { i: { s: `${LONG}1` } }, { i: { s: `${LONG}2` } }],
    ['inner lists that are split in another place', { all: [[1], [2, 3]] }, { all: [[1, 2], [3]] }],
    ['an empty list and a list of null', { all: [] }, { all: [null] }],
  ])('differ: %s', async (_, first, second) => {
    expect(await codesFor(first, second)).toBeUndefined();
  });

  test('that cannot be read are no repeat', async () => {
    expect(await codesFor({ i: { n: '?' } }, { i: { n: '?' } })).toEqual([
      'x.0.i.n invalidNumber',
      'x.1.i.n invalidNumber',
    ]);
  });
});

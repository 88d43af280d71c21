// Once graphql-js has rejected the variables, the early check names each value that does not fit its type.
import { GraphQLScalarType, parse } from 'graphql';
import * as guarded from 'graphql-localized-input/execute';
import { schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

const TYPES = `scalar Odd enum Size { S } input One @oneOf { a: Int, b: Int, d: Decimal, all: [Int] }
  input Tree { tree: Tree, n: Int } input Pay { c: String, n: Decimal @localized(currencyField: "c") }
  input Fixed { c: String!, n: Decimal @localized(currencyField: "c") }
  input Preset { n: Decimal = "1.500" @constraint(max: 2), m: Decimal @constraint(lessThan: "n") }`;
const Odd = new GraphQLScalarType({ name: 'Odd', parseValue: (n) => (n.valueOf() % 2 ? n : undefined) });

/** The issues of one value. Another variable is always wrong, so that the executor never runs. */
function issuesFor(type, x, directive = '', options = {}) {
  const { errors } = guarded.execute({
    schema: schemaOf(`${TYPES} type Query { f(x: ${type} ${directive}, wrong: Int): Int }`, options, { Odd }),
    document: parse(`query ($x: ${type}, $wrong: Int) { f(x: $x, wrong: $wrong) }`),
    variableValues: { x, wrong: true },
    contextValue: { locale: 'de-DE' },
  });
  return errors.flatMap(({ extensions }) => extensions.issues).filter(({ path }) => path[0] !== 'wrong');
}
const codesFor = (...given) => codesOf({ errors: [{ extensions: { issues: issuesFor(...given) } }] });

test.each([
  ['[String]', ['a', 1], ['x.1 invalidString']],
  ['[ID]', ['a', 1, 1.5, true], ['x.2 invalidString', 'x.3 invalidString']],
  ['[Int]', [2 ** 31 - 1, -(2 ** 31), 2 ** 31, -(2 ** 31) - 1], ['x.2 intRange', 'x.3 intRange']],
  ['[Int]', [1.5, '12', '-1.25', [1]], ['x.0 invalidInt', 'x.1 numberAsText', 'x.2 numberAsText', 'x.3 invalidInt']],
  ['[Float]', [1.5, 'a1', '1a', '1.a'], ['x.1 invalidFloat', 'x.2 invalidFloat', 'x.3 invalidFloat']],
  ['[Boolean]', [false, 'true'], ['x.1 invalidBoolean']],
  ['[Size]', ['S', 'XL'], ['x.1 invalidEnum']],
  ['[Odd]', [1, 2, Object.create(null)], ['x.1 invalidValue', 'x.2 invalidValue']],
  ['[Tree]', [{}, 'a', [{}]], ['x.1 invalidObject', 'x.2 invalidObject']],
  ['[Int!]', [' ', 'a', true, null], ['x.0 required', 'x.1 invalidInt', 'x.2 invalidInt', 'x.3 required']],
  ['[Int]', [' ', null], ['x.0 invalidInt']],
  ['[[Int]]', 'a', ['x.0.0 invalidInt']],
  ['Tree', { other: 1, unset: undefined }, ['x.other unknownField']],
  ['[One]', [{ a: 1 }, {}, { a: 1, b: 1 }], ['x.1 oneOf', 'x.2 oneOf']],
  ['One', { a: 1, other: 1 }, ['x.other unknownField']],
  ['[One]', [{ a: null }, { d: ' ' }], ['x.0.a required', 'x.1.d required']],
  ['One', { all: [null] }, []],
  ['Preset', { m: '2' }, ['x.m lessThan']],
  ['Pay', { c: 1, n: '?' }, ['x.c invalidString']],
  ['Pay', { c: null, n: '?' }, ['x.n invalidNumber']],
  ['Fixed', { n: '?' }, ['x.c required']],
])('%s: %j', (type, x, codes) => {
  expect(codesFor(type, x)).toEqual(codes);
});

test('a number for an ID is text to its rules', () => {
  expect(codesFor('ID', 123, '@constraint(maxLength: 2)')).toEqual(['x maxLength']);
});

test('an unknown field is named in the params', () => {
  expect(issuesFor('Tree', { other: 1 })[0].params).toEqual({ name: 'other' });
});

describe('limits.depth', () => {
  const options = { limits: { depth: 2 } };

  test('lets the deepest object be checked', () => {
    expect(codesFor('[Tree]', [{ tree: {} }, { tree: { n: 'a' } }], '', options)).toEqual(['x.1.tree.n invalidInt']);
  });

  test('counts the objects above one, and not those beside it', () => {
    expect(codesFor('[Tree]', [{}, {}, {}], '', options)).toEqual([]);
  });

  test('refuses an object below that, and says how deep one may be', () => {
    expect(issuesFor('Tree', { tree: { tree: { n: 'a' } } }, '', options)).toMatchObject([
      { path: ['x', 'tree', 'tree'], code: 'tooDeep', params: { depth: 2 } },
    ]);
  });
});

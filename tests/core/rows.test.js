// The rows of one field share the reading of a variable and the results of custom rules. These tests change one thing
// between two rows, and check that the second row does not get what was meant for the first.
import { localizedDateTime } from 'graphql-localized-input/time';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';
import { changeArguments } from '../support/wrappers.js';

const rowsOf = (count, f) => ({ rows: Array.from({ length: count }, (_, id) => ({ id, f: (args) => f(args, id) })) });
const resultsOf = ({ data }) => data.rows.map(({ f }) => f);

describe('a variable is read again', () => {
  test('in another locale', async () => {
    const schema = schemaOf(`type Row { f(n: [LocalizedNumber]): String }
      type Query { de: Row, us: Row @localized(locale: "en-US") }`);
    const row = { f: ({ n }) => `${n}` };
    const source = 'query ($n: [LocalizedNumber]) { de { ...F } us { ...F } } fragment F on Row { f(n: $n) }';
    const { data } = await execute(schema, source, { root: { de: row, us: row }, variables: { n: ['1.500'] } });
    expect(data).toEqual({ de: { f: '1500' }, us: { f: '1.5' } });
  });

  test('in another currency', async () => {
    const sdl = `type Row { f(n: [Decimal] @localized(currencyField: "c"), c: String): String } type Query { rows: [Row] }`;
    const schema = changeArguments(schemaOf(sdl), 'f', ({ id }, args) => ({ ...args, c: ['EUR', 'USD'][id] }));
    const options = { root: rowsOf(2, ({ n }) => `${n}`), variables: { n: ['5 €'] } };
    const result = await execute(schema, 'query ($n: [Decimal]) { rows { f(n: $n) } }', options);
    expect(resultsOf(result)).toEqual(['5', null]);
    expect(codesOf(result)).toEqual(['n.0 wrongCurrency']);
  });

  test('in another time zone', async () => {
    const sdl = `scalar At type Row { f(at: [At] @localized(timeZoneField: "z"), z: String): String } type Query { rows: [Row] }`;
    const schema = changeArguments(schemaOf(sdl, { scalars: { At: localizedDateTime } }), 'f', ({ id }, args) => ({
      ...args,
      z: ['Europe/Berlin', 'Asia/Tokyo'][id],
    }));
    const options = { root: rowsOf(2, ({ at }) => `${at[0].toInstant()}`), variables: { at: ['4.3.2031 10:00'] } };
    const result = await execute(schema, 'query ($at: [At]) { rows { f(at: $at) } }', options);
    expect(resultsOf(result)).toEqual(['2031-03-04T09:00:00Z', '2031-03-04T01:00:00Z']);
  });

  test("under another type's rules", async () => {
    const schema = schemaOf(`interface Row { f(n: [Decimal]): String } type Query { rows: [Row] }
      type Loose implements Row { f(n: [Decimal]): String }
      type Strict implements Row { f(n: [Decimal] @constraint(max: 1)): String }`);
    const rows = ['Loose', 'Strict'].map((__typename) => ({ __typename, f: ({ n }) => `${n}` }));
    const options = { root: { rows }, variables: { n: ['2'] } };
    expect(resultsOf(await execute(schema, 'query ($n: [Decimal]) { rows { f(n: $n) } }', options))).toEqual([
      '2',
      null,
    ]);
  });
});

describe.each([
  ['with no custom rule', ''],
  ['with a custom rule', '@constraint(rule: "small")'],
])('a row whose arguments a wrapper has changed, %s,', (_, directive) => {
  const sdl = `type Row { f(n: [Decimal] ${directive}, other: [Decimal]): String } type Query { rows: [Row] }`;
  const schema = schemaOf(sdl, { rules: { small: (n) => n.lt(100) } });
  const root = rowsOf(2, ({ n }) => n.join(' '));
  const run = (argsFor, source) => execute(changeArguments(schema, 'f', argsFor), source, { root });

  test('gets its own text', async () => {
    const result = await run(
      ({ id }, { n, other }) => ({ n: id ? other : n }),
      '{ rows { f(n: "1,5", other: "2,5") } }',
    );
    expect(resultsOf(result)).toEqual(['1.5', '2.5']);
  });

  test('gets all of a longer list', async () => {
    const result = await run(({ id }, { n }) => ({ n: n.slice(0, id + 1) }), '{ rows { f(n: ["1", "2"]) } }');
    expect(resultsOf(result)).toEqual(['1', '1 2']);
  });

  test('gets no more than a shorter list', async () => {
    const result = await run(({ id }, { n }) => ({ n: n.slice(0, 2 - id) }), '{ rows { f(n: ["1", "2"]) } }');
    expect(resultsOf(result)).toEqual(['1 2', '1']);
  });
});

describe('a custom rule judges again', () => {
  const sdl = `scalar Json input P { n: [Decimal], tag: String, json: Json }
    type Row { f(p: P @constraint(rule: "first")): Int } type Query { rows: [Row] }`;

  /** The rule passes only the first time that it runs, so a row is refused exactly if the rule has run again. */
  async function secondRow(first, second) {
    let calls = 0;
    const schema = schemaOf(sdl, { rules: { first: () => calls++ === 0 } });
    const wrapped = changeArguments(schema, 'f', ({ id }) => ({ p: id ? second : first }));
    const result = await execute(wrapped, '{ rows { f } }', { root: rowsOf(2, () => 1) });
    return resultsOf(result)[1] === null ? 'judged again' : 'passed unseen';
  }

  test.each([
    ['another text', { n: ['1'] }, { n: ['2'] }],
    ['a longer list', { n: ['1'] }, { n: ['1', '2'] }],
    ['a shorter list', { n: ['1', '2'] }, { n: ['1'] }],
    ['one more field', { tag: 'a' }, { tag: 'a', n: [] }],
    ['one field fewer', { tag: 'a', n: [] }, { tag: 'a' }],
    ['another field', { tag: 'a' }, { json: 'a' }],
    ['null in place of an omitted field', {}, { tag: null }],
    ['a list in place of an object', { json: {} }, { json: [] }],
    ['an object in place of a list', { json: [] }, { json: { length: 0 } }],
    ['null in place of an object', { json: {} }, { json: null }],
    ['an object in place of null', { json: null }, { json: {} }],
    ['another date', { json: new Date(1) }, { json: new Date(2) }],
    ['an object that does not show its content', { json: new Map([[1, 1]]) }, { json: new Map([[1, 2]]) }],
  ])('for %s', async (_, first, second) => {
    expect(await secondRow(first, second)).toBe('judged again');
  });

  test('but not for equal arguments in other objects', async () => {
    const make = () => ({ n: ['1'], tag: 'a', json: { at: new Date(1), list: [{}] } });
    expect(await secondRow(make(), make())).toBe('passed unseen');
  });
});

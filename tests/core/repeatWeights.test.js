// What a repeat counts as, by the table in docs/reference/limits.md. Each test first uses up nearly all of the allowance with one
// long text, which takes no time, and then finds how many repeats of something else fit into the rest.
import { localizedTime } from 'graphql-localized-input/time';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';
import { aliases, changeArguments } from '../support/wrappers.js';

const ALLOWANCE = 1_000_000;
/** A text that has a rule counts 1 for each 32 characters. Eight repeats of this one leave 1,000 of the allowance. */
const FILLER = 'a'.repeat(((ALLOWANCE - 1000) / 8) * 32);
const rules = { fine: () => true };

/** Whether the fields are answered once all but 1,000 of the allowance are gone. */
async function fits(sdl, selection, { type, value, rows = 0, wrap = (schema) => schema, options }) {
  const own = 'scalar Time scalar Json extend type Query { fill(s: String @constraint(startsWith: "a")): Int }';
  const schema = wrap(schemaOf(`${own} ${sdl}`, { rules, scalars: { Time: localizedTime }, ...options }));
  const source = `query ($s: String ${type ? `$v: ${type}` : ''}) { ${aliases(9, 'fill(s: $s)')} ${selection} }`;
  const root = { rows: Array.from({ length: rows }, (_, id) => ({ id })) };
  return !codesOf(await execute(schema, source, { root, variables: { s: FILLER, v: value } })).includes(
    ' tooManyValues',
  );
}

/** Expects that `repeat(count)` fits for a tenth less than 1,000 by this weight, and does not for a tenth more. */
async function expectWeight(weight, repeat) {
  const count = 1000 / weight;
  expect([await repeat(Math.floor(count * 0.9)), await repeat(Math.ceil(count * 1.1))]).toEqual([true, false]);
}

const many = (count, item) => Array(count).fill(item);
const SLOT = 1 / 16;

describe('for a second alias', () => {
  const TYPES = 'input Four { a: Int, b: Int, c: Int, d: Int }';

  test.each([
    ['a short number', '[Decimal]', '', '1', 1],
    ['a long number', '[Decimal]', '', '1'.repeat(32), 4],
    ['a long LocalizedNumber', '[LocalizedNumber]', '', `1,${'0'.repeat(30)}`, 4],
    ['a date', '[LocalizedDate]', '', '04.03.2031', 10 / 3],
    ['a time', '[Time]', '', '10:30', 6.5],
    ['a text with a rule', '[String]', '@constraint(minLength: 1)', 'a'.repeat(128), 4],
    [
      'a text with a format',
      '[String]',
      '@constraint(format: "uuid", minLength: 1)',
      '3f2b8c1e-5d4a-4b7e-9c6f-0a1d2e3f4a5b',
      9.125,
    ],
    ['an Int with a rule', '[Int]', '@constraint(min: 1)', 1, 1],
    ['an item that is only copied', '[ID]', '', 'a'.repeat(128), SLOT],
    ['a null', '[Decimal]', '', null, SLOT],
    ['an inner list', '[[Decimal]]', '', [], 1],
    ['an object', '[Four]', '', { a: 1, b: 1 }, 1.5],
    ['text that cannot be read', '[Decimal]', '', 'abcdefgh', 33],
    ['blank text', '[Decimal]', '', ' '.repeat(2560), 10 + SLOT],
  ])('%s has its weight', async (_, type, directive, item, weight) => {
    const sdl = `${TYPES} type Query { f(x: ${type} ${directive}, n: Decimal): Int }`;
    await expectWeight(weight + SLOT, (count) =>
      fits(sdl, 'a: f(x: $v) b: f(x: $v)', { type, value: many(count, item) }),
    );
  });

  test('a default has the weight of a variable', async () => {
    await expectWeight(1 + SLOT, (count) =>
      fits(`type Query { f(x: [Decimal] = [${many(count, 1)}]): Int }`, 'a: f b: f', {}),
    );
  });

  test('a literal after a variable is no repeat', async () => {
    const sdl = 'type Query { f(x: [Decimal], y: [Decimal]): Int }';
    expect(await fits(sdl, `a: f(x: $v) b: f(x: $v, y: [${many(1100, 1)}])`, { type: '[Decimal]', value: [1] })).toBe(
      true,
    );
  });

  test('a long text beside a rule on siblings counts for being searched', async () => {
    const sdl = 'type Query { f(a: String, b: Int @constraint(requiredWith: "a")): Int }';
    await expectWeight(1 / 256, (length) => fits(sdl, 'f(a: $v, b: 1)', { type: 'String', value: ' '.repeat(length) }));
  });
});

describe('for a further row', () => {
  const sdl = (args) => `input Item { n: Decimal } type Row { f(${args}, id: ID): Int } type Query { rows: [Row] }`;
  const items = { type: '[Item]', value: many(100, { n: 1 }) };
  const withId = (schema) => changeArguments(schema, 'f', ({ id }, args) => ({ ...args, id }));

  test('a literal has the weight of a variable, but the first 16 are free', async () => {
    const selection = `rows { f(x: [${many(48, 1)}]) }`;
    await expectWeight(1 + 48 * (1 + SLOT) - 16, (rows) => fits(sdl('x: [Decimal]'), selection, { rows: rows + 1 }));
  });

  test.each([
    ['with equal arguments', 'x: [Item]', undefined],
    ['with another argument', 'x: [Item]', withId],
    ['with a custom rule', 'x: [Item] @constraint(rule: "fine")', undefined],
  ])('%s, a variable is compared and not read again', async (_, args, wrap) => {
    expect(await fits(sdl(args), 'rows { f(x: $v) }', { ...items, rows: 20, wrap })).toBe(true);
  });

  test('a variable of a field that has a mistake elsewhere is not read again', async () => {
    const selection = 'rows { f(x: $v, bad: "?") }';
    expect(await fits(sdl('bad: Decimal, x: [Item]'), selection, { ...items, rows: 8, wrap: withId })).toBe(true);
  });

  test('a mistake in a variable is not looked for again', async () => {
    const value = [...items.value, { n: '?' }];
    expect(await fits(sdl('x: [Item]'), 'rows { f(x: $v) }', { ...items, value, rows: 20 })).toBe(true);
  });

  test.each([
    ['objects', 'x: [Item]', items, 100 / 5],
    ['numbers', 'x: [Decimal]', { type: '[Decimal]', value: many(2048, null) }, 2048 / 64],
  ])('the comparison of %s counts too', async (_, args, variable, weight) => {
    expect(await fits(sdl(args), 'rows { f(x: $v) }', { ...variable, rows: Math.ceil(1000 / (weight - 16)) })).toBe(
      false,
    );
  });

  test.each([
    ['objects', '[Item]', {}, 1 / 2 + SLOT],
    ['items', '[Decimal]', null, SLOT],
  ])('the copy of the %s that they are compared with has its weight', async (_, type, item, weight) => {
    await expectWeight(weight, (count) =>
      fits(sdl(`x: ${type}`), 'rows { f(x: $v) }', { type, value: many(count, item), rows: 1 }),
    );
  });
});

describe('an exponent', () => {
  const sdl = 'type Query { f(x: [Decimal]): Int }';
  const padded = `f(x: $v) ${' '.repeat(25_000)}`;

  test("that adds few digits is not weighed by the document's length", async () => {
    expect(await fits(sdl, padded, { type: '[Decimal]', value: ['1e30'] })).toBe(true);
  });

  test('that adds more counts those digits for each 250 characters of the document', async () => {
    // The number adds 96 digits, and the rest of the document has about 200 characters.
    await expectWeight(96 / 250, (length) =>
      fits(sdl, `f(x: $v) ${' '.repeat(length - 200)}`, { type: '[Decimal]', value: ['1e100'] }),
    );
  });
});

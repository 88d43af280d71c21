// No rule sees a value that could not be read, or that the walk has not reached.
import { localizedDateTime } from 'graphql-localized-input/time';
import { field, reveal } from '../support/execute.js';

describe("a custom rule's parent", () => {
  async function parentBeside(other, value) {
    let seen;
    const rules = { look: (_, { parent }) => void (seen = reveal(parent)) };
    const types = 'scalar Json input I { n: Decimal, m: Decimal, all: [I] }';
    await field(`a: Int @constraint(rule: "look"), other: ${other}, bad: Decimal`, { types, rules }).send({
      a: 1,
      other: value,
      bad: '?',
    });
    return seen;
  }

  test.each([
    ['an item', '[Decimal]', ['1', '?', null], ['Decimal 1', undefined, null]],
    ['an item of an inner list', '[[Decimal]]', [['?', '1'], null], [[undefined, 'Decimal 1'], null]],
    ['a field of an object', 'I', { n: '?', m: '1', all: null }, { m: 'Decimal 1', all: null }],
    ['a field of an item', 'I', { all: [{ n: '?' }, null] }, { all: [{}, null] }],
    ['nothing of a JSON list', 'Json', [1], [1]],
  ])('lacks %s that cannot be read', async (_, type, value, other) => {
    expect(await parentBeside(type, value)).toStrictEqual({ a: 1, other });
  });
});

describe('once limits.issues has stopped the walk', () => {
  const limits = { issues: 1 };

  test('no custom rule runs', async () => {
    const look = jest.fn();
    const { send } = field('a: Int @constraint(rule: "look"), n: [Decimal]', { limits, rules: { look } });
    await send({ a: 1, n: ['?', '?', '1'] });
    expect(look).not.toHaveBeenCalled();
  });

  test("an object's own rules do not see the fields that were not reached", async () => {
    const types =
      'input I @constraint(rule: "look") { a: Int @constraint(min: 1), b: Int @constraint(min: 1), n: Decimal }';
    const look = jest.fn();
    await field('i: I', { types, limits, rules: { look } }).send({ i: { a: 0, b: 0, n: '1' } });
    expect(look).not.toHaveBeenCalled();
  });

  test("a list's own rule still counts the items that were not reached", async () => {
    const { send } = field('n: [Decimal] @constraint(maxItems: 3)', { limits });
    expect((await send({ n: ['?', '?', '1', '1'] })).codes).toEqual(['n maxItems']);
  });

  test('the items that were not reached are no repeats', async () => {
    const { send } = field('n: [Int] @constraint(min: 1, uniqueItems: true)', { limits });
    expect((await send({ n: [0, -1, 5, 5] })).codes).toEqual(['n.0 min']);
  });

  test('the items that were reached are still compared', async () => {
    const { send } = field('n: [Decimal] @constraint(uniqueItems: true)', { limits });
    expect((await send({ n: ['1', '1', '?', '?', '2'] })).codes).toEqual([expect.stringContaining('uniqueItems')]);
  });
});

test('a custom rule on a field does not run on an object that is half read', async () => {
  const look = jest.fn();
  const { send } = field('i: I @constraint(rule: "look")', { types: 'input I { n: Decimal }', rules: { look } });
  await send({ i: { n: '?' } });
  expect(look).not.toHaveBeenCalled();
});

test("a list's rules are not applied to its inner lists", async () => {
  const { send } = field('n: [[Int]] @constraint(maxItems: 1)');
  expect((await send({ n: [[1, 2]] })).codes).toBeUndefined();
});

test("a list's own issue follows those of earlier arguments, and precedes those of its items", async () => {
  const { send } = field('a: Decimal, n: [Decimal] @constraint(maxItems: 1)');
  expect((await send({ a: '?', n: ['?', '1'] })).codes).toEqual(['a invalidNumber', 'n maxItems', 'n.0 invalidNumber']);
});

describe.each([
  ['currencyField', 'Decimal', '1'],
  ['timeZoneField', 'At', '4.3.2031 10:00'],
])('with %s', (option, type, text) => {
  const options = { types: 'scalar At', scalars: { At: localizedDateTime } };
  const args = `code: String, x: ${type} @localized(${option}: "code") @constraint(required: true)`;

  test('text beside a code that is a mistake is not read', async () => {
    expect((await field(args, options).send({ code: '??', x: `${text}?` })).codes).toEqual([
      expect.stringMatching(/^code /),
    ]);
  });

  test.each([[null], [' ']])('%j beside a code that is a mistake is still required', async (x) => {
    expect((await field(args, options).send({ code: '??', x })).codes).toContain('x required');
  });
});

test('text that cannot be read is not checked by its rules', async () => {
  const { send } = field('n: Decimal @constraint(min: 1, allowed: ["2"])');
  expect((await send({ n: '?' })).codes).toEqual(['n invalidNumber']);
});

test('an item that the walk has not reached is not compared', async () => {
  const { send } = field('n: [Int] @constraint(min: 1, uniqueItems: true)', { limits: { issues: 1 } });
  expect((await send({ n: [0, -1, 0] })).codes).toEqual(['n.0 min']);
});

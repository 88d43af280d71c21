// What counts towards `limits.values`, by the table in docs/reference/limits.md.
import { execute, field } from '../support/execute.js';

const options = (values, more) => ({
  types: 'input I { n: Decimal, i: I, r: Int @constraint(rule: "fine") }',
  rules: { fine: () => true },
  limits: { values },
  ...more,
});
const nested = (depth, inner) => (depth > 0 ? { i: nested(depth - 1, inner) } : inner);

test.each([
  ['each number', '[Decimal]', [1, 2, 3], 3],
  ['an object, beside its fields', '[I]', [{ n: 1 }, {}], 3],
  ['a null item', '[Decimal]', [null, null], 2],
  ['an empty list', '[[Decimal]]', [[], [], [1]], 3],
  ['blank text, for each 256 characters', 'Decimal', ' '.repeat(768), 3],
  ['a call of a custom rule, as 5', 'I', { r: 1 }, 2 + 5],
  ['a deep call of a custom rule, as more', 'I', nested(6, { r: 1 }), 8 + 6],
])('%s counts', async (_, type, x, count) => {
  const codesUnder = async (values) => (await field(`x: ${type}`, options(values)).send({ x })).codes;
  expect([await codesUnder(count), await codesUnder(count - 1)]).toEqual([undefined, [' tooManyValues']]);
});

test("a value that only a tenant's rule checks counts", async () => {
  const { send } = field('x: [Int]', options(2, { dynamicRules: () => ({ 'Query.f.x': { min: 1 } }) }));
  expect((await send({ x: [1, 2, 3] })).codes).toEqual([' tooManyValues']);
});

test('a value that is only copied does not count', async () => {
  expect((await field('x: [Int], n: Decimal', options(1)).send({ x: [1, 2, 3], n: 1 })).codes).toBeUndefined();
});

test('a literal that equals a short variable counts', async () => {
  const { run } = field('a: String @constraint(minLength: 1), x: [String] @constraint(minLength: 1)', options(2));
  expect((await run('query ($a: String) { f(a: $a, x: ["a", "a"]) }', { a: 'a' })).codes).toEqual([' tooManyValues']);
});

test('the refusal names the limit', async () => {
  expect((await field('x: [Decimal]', options(2)).send({ x: [1, 2, 3] })).issues[0].params).toEqual({ values: 2 });
});

describe('repeats', () => {
  // Each of the five repeats of this text counts as 250,000.
  const s = 'a'.repeat(8_000_000);
  const source = 'query ($s: String) { a: f(s: $s) b: f(s: $s) c: f(s: $s) d: f(s: $s) e: f(s: $s) f(s: $s) }';
  const issuesUnder = async (values) => {
    const { schema } = field('s: String @constraint(startsWith: "a")', options(values));
    return (await execute(schema, source, { variables: { s } })).errors?.[0].extensions.issues;
  };

  test('are refused with their own allowance in the message', async () => {
    expect(await issuesUnder(1)).toMatchObject([{ code: 'tooManyValues', params: { values: 1_000_000 } }]);
  });

  test('may use all of a higher limit', async () => {
    expect(await issuesUnder(1_250_000)).toBeUndefined();
  });
});

// A field's `invalidMessage` and `requiredMessage` replace ours only where they suit the cause.
import { field } from '../support/execute.js';

async function messageFor(args, values, locale, options) {
  return (await field(args, options).send(values, locale)).issues[0].message;
}

test('text that cannot be read gets invalidMessage', async () => {
  expect(await messageFor('x: Decimal @constraint(invalidMessage: "Own.")', { x: '?' })).toBe('Own.');
});

test('a locale that is unknown does not get invalidMessage', async () => {
  expect(await messageFor('x: Decimal @constraint(invalidMessage: "Own.")', { x: '1,5' }, 'xx')).toContain('xx');
});

test.each([
  ['requiredMessage', '@constraint(requiredMessage: "Own.", invalidMessage: "Other.")'],
  [
    'the message of required',
    '@constraint(notNull: true, message: "Other.") @constraint(required: true, message: "Own.")',
  ],
])('blank text for a non-null field gets %s', async (_, directives) => {
  const { issues } = await field(`x: Decimal! ${directives}`).send({ x: ' ' });
  expect(issues).toMatchObject([{ code: 'required', message: 'Own.' }]);
});

test("a code of an application's scalar that has no message gets the general one", async () => {
  const Word = { parse: () => ({ ok: false, code: 'noWord', params: {} }), format: String };
  expect(await messageFor('x: Word', { x: 'a' }, 'en', { types: 'scalar Word', scalars: { Word } })).toMatch(
    /^X\b.*valid/,
  );
});

test('input that is too deep does not get invalidMessage', async () => {
  const options = { types: 'input I { i: I @constraint(invalidMessage: "Own.") }', limits: { depth: 1 } };
  expect(await messageFor('x: I', { x: { i: {} } }, 'en', options)).not.toBe('Own.');
});

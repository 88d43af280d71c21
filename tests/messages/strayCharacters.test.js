import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { field } from '../support/execute.js';

const context = { locale: 'en' };
const SPACE = 'X: this has a space that is not allowed. Check the start and the end too.';
const INVISIBLE = 'X: this has an invisible character in it. Type it again instead of pasting it.';
const DIGITS = 'X: use the plain digits 0 to 9.';
const PLAIN = 'X: this is not in the expected format.';
const ZIP = '@constraint(pattern: "^[0-9]{3}-[0-9]{4}$")';
const WITH_EXAMPLE = `${ZIP} @display(placeholder: "100-0001")`;
const EMAIL = '@constraint(format: "email")';
const texts = (validation) => ({ resources: { en: { validation } } });

/** The messages from the server, once a form has given the same issues. */
async function messagesOf(directives, x, options = {}) {
  const { schema, send } = field(`x: String ${directives}`, options);
  const { issues } = await send({ x }, context);
  const form = createForm(describeInputs(schema, { context }), 'Query.f', { formats: options.formats });
  expect(form.check({ x }).issues).toEqual(issues);
  return issues.map(({ message }) => message);
}

test.each([
  [EMAIL, 'a@example.com ', SPACE],
  [EMAIL, 'a @example.com', SPACE],
  [EMAIL, 'a@example.com\n', SPACE],
  [EMAIL, 'a@example.com\u200f', INVISIBLE],
  [EMAIL, 'a۱@example.com', DIGITS],
  [EMAIL, 'a example.com', 'X: enter an email address, such as name@example.com.'],
  ['@constraint(format: "iban")', 'DE89\u00a03704 0044 0532 0130 00', SPACE],
  ['@constraint(pattern: "^a b$")', 'a  b', SPACE],
  ['@constraint(pattern: "^[۰-۹]+$")', '۱۲ ', SPACE],
  ['@constraint(pattern: "^[0-9] [0-9]$")', '۱ ۲', DIGITS],
  [ZIP, '１００－０００１', DIGITS],
  [ZIP, '\u200f۱۰۰-۰۰۰۱ ', DIGITS],
  [ZIP, '100-\u00ad0001', INVISIBLE],
  [ZIP, '１００－０００', PLAIN],
  [ZIP, `100-0001${' '.repeat(300)}`, PLAIN],
  [WITH_EXAMPLE, '100-0001 ', SPACE],
])('%s with %j', async (directives, x, message) => {
  expect(await messagesOf(directives, x)).toEqual([message]);
});

test('patternKey names the cause, under its own code', async () => {
  const args = ['@constraint(patternKey: "zip")', texts({ zip: '^[0-9]{5}$' })];
  expect(await messagesOf(args[0], '١٢٣٤٥', args[1])).toEqual([DIGITS]);
  expect((await field(`x: String ${args[0]}`, args[1]).send({ x: '١٢٣٤٥' }, context)).codes).toEqual(['x patternKey']);
});

test('each rule of a field has its own cause', async () => {
  expect(await messagesOf(`@constraint(pattern: "^b", format: "email")`, 'a@example.com ')).toEqual([PLAIN, SPACE]);
});

test.each([
  ['@constraint(format: "email", message: "Own")', 'a@example.com ', {}],
  [EMAIL, 'a@example.com ', { format_email: 'Own' }],
  [EMAIL, 'a@example.com ', { format: 'Own' }],
  [EMAIL, 'a@example.com ', { format_email: 'Plain', format_email_space: 'Own' }],
  [ZIP, '100-0001 ', { pattern: 'Own' }],
  [WITH_EXAMPLE, '100-0001 ', { pattern: 'Plain', pattern_example: 'Own' }],
  [WITH_EXAMPLE, '100-0001 ', { pattern: 'Plain', pattern_space: 'Own' }],
])("the application's text wins for %s with %j, given %j", async (directives, x, validation) => {
  expect(await messagesOf(directives, x, texts(validation))).toEqual(['Own']);
});

test.each([
  [ZIP, PLAIN],
  [WITH_EXAMPLE, `${PLAIN} Write it like 100-0001.`],
])('a description without the variants gives the general message for %s', (directives, message) => {
  const description = describeInputs(field(`x: String ${directives}`).schema, { context });
  const messages = Object.fromEntries(Object.entries(description.messages).filter(([key]) => !key.endsWith('_space')));
  expect(createForm({ ...description, messages }, 'Query.f').check({ x: '100-0001 ' }).issues[0].message).toBe(message);
});

test("the search ends with the request's budget", async () => {
  const { send } = field(`x: [String] ${ZIP}`, { limits: { issues: 10_000 } });
  const { issues } = await send({ x: Array(7000).fill('\u200f１００  －０００１') }, context);
  expect([issues[0].message, issues.at(-1).message]).toEqual([DIGITS, PLAIN]);
});

// A server on a runtime that lists a locale but has no real data for it, as workerd does for Bosnian.
import { negotiateLocale } from 'graphql-localized-input';
import { execute, field, schemaOf } from '../support/execute.js';
import { serveRootData } from '../text/runtimes.js';

let warn;
let restore;
beforeAll(() => (restore = serveRootData(['bs', 'kk', 'uz'])));
afterAll(() => restore());
beforeEach(() => (warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

const warnings = () => warn.mock.calls.map(([message, { code }]) => `${code} ${message.split(':')[0]}`);
const bosnian = () => negotiateLocale({ headers: { 'accept-language': 'bs-BA,en;q=0.5' } });

test('it warns once of a bundled language, and reads no text of two meanings in it', async () => {
  const { send } = field('x: LocalizedNumber');
  expect((await send({ x: '12,500' }, bosnian())).codes).toEqual(['x ambiguousNumber']);
  expect((await send({ x: '12,500' }, 'bs-BA')).codes).toEqual(['x unknownLocale']);
  expect(warnings()).toEqual(['LOCALIZED_INPUT_RUNTIME Locale bs']);
});

test('its messages are still in that language', async () => {
  expect((await field('x: Decimal').send({ x: '?' }, bosnian())).message).toMatch(/isprav/i);
});

test.each([
  ['kk', 'x: LocalizedNumber', { defaultLocale: 'kk', resources: { kk: { labels: {} } } }],
  ['uz', 'x: LocalizedNumber @localized(locale: "uz")', {}],
])('a schema that names %s starts with a warning, and treats it as a guess', async (tag, args, options) => {
  expect((await field(args, options).send({ x: '12,500' }, {})).codes).toEqual(['x ambiguousNumber']);
  expect(warnings()).toEqual([`LOCALIZED_INPUT_RUNTIME Locale ${tag}`]);
});

test('results for a named language that it lacks have one meaning, and those for a made-up one are as usual', async () => {
  const schema = schemaOf('type Query { n: LocalizedNumber }');
  const written = async (locale) => (await execute(schema, '{ n }', { root: { n: 1500 }, context: { locale } })).data.n;
  expect([await written('bs-BA'), await written('xx')]).toEqual(['1500', '1,500']);
});

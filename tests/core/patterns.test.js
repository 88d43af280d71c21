// A `patternKey` takes its pattern from a catalog, which may have to load in the middle of a walk.
import { withBackend } from '../messages/instances.js';
import { execute, field, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

const CATALOGS = { de: { min: 'Zu klein.', zip: '^\\d{5}$', sku: '^[a-z]+$' }, nl: { zip: '^\\d{4}[A-Z]{2}$' } };
const resources = { de: { validation: CATALOGS.de }, nl: { validation: CATALOGS.nl } };
const ZIP = 'zip: String @constraint(patternKey: "zip")';
const DUTCH = 'dutch: String @constraint(patternKey: "zip") @localized(locale: "nl-NL")';

async function loadingLate() {
  const read = (language, namespace, done) =>
    setImmediate(done, null, (namespace === 'validation' && CATALOGS[language]) || {});
  const { i18n, ready } = withBackend(read);
  await ready;
  return i18n;
}

test('two keys in one request have a pattern each', async () => {
  const { send } = field(`${ZIP}, sku: String @constraint(patternKey: "sku")`, { resources });
  expect((await send({ zip: '10115', sku: '10115' })).codes).toEqual(['sku patternKey']);
});

test('two locales in one request have a pattern each', async () => {
  const { send } = field(`${ZIP}, ${DUTCH}`, { resources });
  expect((await send({ zip: '10115', dutch: '10115' })).codes).toEqual(['dutch patternKey']);
});

test("a field's own locale has its catalog loaded, though the request is in another", async () => {
  const { send } = field(DUTCH, { i18n: await loadingLate() });
  expect(await send({ dutch: '1012AB' })).toEqual({ got: { dutch: '1012AB' } });
});

test("a message waits for the application's catalog too", async () => {
  const { send } = field('n: Int @constraint(min: 1)', { i18n: await loadingLate() });
  expect((await send({ n: 0 })).validation).toEqual({ n: ['Zu klein.'] });
});

test("a locale that is unknown is not judged by the default locale's pattern", async () => {
  const { send } = field(`${ZIP}, n: Int @constraint(min: 1)`, { resources, defaultLocale: 'de' });
  const { issues } = await send({ zip: '10115', n: 1 }, 'xx');
  expect(issues).toMatchObject([{ path: ['zip'], code: 'unknownLocale', params: { locale: 'xx' } }]);
});

describe.each(['pattern: "^a+$"', 'patternKey: "sku"'])('%s', (rule) => {
  const codesFor = async (other, text) =>
    (await field(`s: String @constraint(${other}, ${rule})`, { resources }).send({ s: text })).codes;
  const code = rule.split(':')[0];

  test('is skipped for text that is too long', async () => {
    expect(await codesFor('maxLength: 2', '123')).toEqual(['s maxLength']);
  });

  test('is applied to text that is too short', async () => {
    expect(await codesFor('minLength: 4', '123')).toEqual(['s minLength', `s ${code}`]);
  });
});

test('text that is too long still has its other rules applied', async () => {
  const { send } = field('s: String @constraint(maxLength: 2) @constraint(contains: "a")');
  expect((await send({ s: '123' })).codes).toEqual(['s maxLength', 's contains']);
});

describe('a walk that starts again once a catalog has loaded', () => {
  async function run(source, values, variables) {
    const sdl = `type Query { f(n: [Decimal], ${ZIP}): Int }`;
    const schema = schemaOf(sdl, { i18n: await loadingLate(), limits: { values } });
    return codesOf(await execute(schema, `query ($n: [Decimal]) { ${source} }`, { variables }));
  }

  test('counts its values only once', async () => {
    expect(await run('f(n: $n, zip: "10115") b: f(n: [1])', 5, { n: [1, 2, 3] })).toEqual([]);
  });

  test('does count the variable that it had read before', async () => {
    expect(await run('f(n: $n, zip: "10115")', 3, { n: [1, 2, 3] })).toEqual([' tooManyValues']);
  });

  test('does not count a variable again that an earlier field has read', async () => {
    expect(await run('a: f(n: $n) b: f(n: $n, zip: "10115")', 4, { n: [1, 2, 3] })).toEqual([]);
  });
});

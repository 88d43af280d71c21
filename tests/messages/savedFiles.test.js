import { once } from 'node:events';
import { createServer } from 'node:http';
import { checkTranslations } from 'graphql-localized-input';
import { createInstance } from 'i18next';
import HttpBackend from 'i18next-http-backend';
import { warnAboutResources } from '../../src/binding/inspect/warnAboutResources.js';
import { localizerOf } from '../../src/binding/Localizer.js';
import { field } from '../support/execute.js';
import { useFolders, watchWarnings, withResources } from './instances.js';

const warnings = watchWarnings();
const onDisk = useFolders();
const args = 'n: Int @constraint(min: 1), zip: String @constraint(patternKey: "zip")';
const text = '{ "min": "Größer!", "zip": "^[0-9]{4}$" }';
const german = { min: 'de', zip: '^[0-9]{5}$' };
const unreadable = async (schema, options) =>
  (await checkTranslations(schema, options)).filter(({ problem }) => problem === 'unreadableCatalog');

test.each([
  ['a byte-order mark', 'de-CH', `\ufeff${text}`],
  ['Windows line ends', 'de-CH', text.replaceAll(' "', '\r\n"')],
  ['an underscore in its tag', 'de_CH', text],
  ['a tag in lower case', 'de-ch', text],
  ['both', 'de_ch', text],
])('a catalog with %s is read', async (_, folder, content) => {
  const { i18n } = await onDisk({ [`${folder}/validation.json`]: content, 'de/validation.json': german });
  const { send, schema } = field(args, { i18n });
  expect((await send({ n: 0, zip: '8001' }, 'de-CH')).validation).toEqual({ n: ['Größer!'] });
  expect([warnings, await checkTranslations(schema)]).toEqual([[], []]);
});

test.each(['pt_BR', 'PT-br', 'PT'])("an instance's own resources may be under %s", async (tag) => {
  const i18n = withResources({ [tag]: { validation: { min: '$t(least)!', least: 'Mínimo {{min}}' } } });
  expect((await field(args, { i18n }).send({ n: 0 }, 'pt-BR')).validation).toEqual({ n: ['Mínimo 1!'] });
});

test.each([
  ['a trailing comma', 'de-AT', text.replace(' }', ', }'), /no comma before/],
  ['a comment', 'de-BE', `// Texte\n${text}`, /no comments/],
  ['no content', 'de-IT', '', /end of JSON/],
  ['UTF-16', 'de-LI', Buffer.from(`\ufeff${text}`, 'utf16le'), /saved as UTF-16/],
  ['UTF-16 without its mark', 'de-LU', Buffer.from(text, 'utf16le'), /Save it as UTF-8/],
])('a catalog with %s gives one warning and an entry, and no other pattern', async (_, tag, content, cause) => {
  const { i18n } = await onDisk({ [`${tag}/validation.json`]: content, 'de/validation.json': german });
  const { send, schema } = field(args, { i18n });
  expect((await send({ n: 0 }, tag)).validation).toEqual({ n: ['de'] });
  expect(await send({ zip: '10115' }, tag)).toEqual({ message: expect.stringContaining('did not load') });
  expect(await checkTranslations(schema)).toEqual([
    {
      language: tag,
      namespace: 'validation',
      problem: 'unreadableCatalog',
      key: '',
      cause: expect.stringMatching(cause),
    },
  ]);
  expect(warnings).toEqual([expect.stringMatching(`^Catalog ${tag}/validation: .*${cause.source}`)]);
});

test.each([
  ['saved in Windows-1252', 'de-AT', Buffer.from('{ "n": "Größe" }', 'latin1')],
  ['encoded twice', 'de-CH', Buffer.from('{ "n": "Größe" }').toString('latin1')],
])('a catalog that was %s gives one warning and an entry', async (_, tag, content) => {
  const { send, schema } = field(
    args,
    await onDisk({ [`${tag}/labels.json`]: content }).then(({ i18n }) => ({ i18n })),
  );
  await send({ n: 0 }, tag);
  await send({ n: 0 }, tag);
  expect(warnings).toEqual([expect.stringMatching(`^Catalog ${tag}/labels: .*Windows-1252`)]);
  expect(await unreadable(schema)).toMatchObject([{ language: tag, namespace: 'labels' }]);
});

test('a catalog that is a list gives a warning and an entry', async () => {
  const { i18n } = await onDisk({ 'de/labels.json': [{ key: 'n', text: 'Menge' }] });
  const { send, schema } = field(args, { i18n });
  await send({ n: 0 });
  expect(warnings).toEqual([expect.stringMatching(/^Catalog de\/labels: It is a list/)]);
  expect(await unreadable(schema)).toHaveLength(1);
});

test.each([
  ['^[a-zäöü]+$'.normalize('NFD'), 'bär'],
  ['^[à-ÿ]+$'.normalize('NFD'), 'é'],
  ['^[x-ze\u0300-\u036f]+$', 'e\u0301'],
])('the pattern %s, with its accents apart, accepts %s', async (pattern, zip) => {
  const { send, schema } = field(args, { resources: { de: { validation: { zip: pattern } } } });
  expect([await send({ zip }), checkTranslations(schema)]).toEqual([{ got: { zip } }, []]);
});

test('capitals with accents are not taken for garbled text', async () => {
  const labels = { a: '«IRMÃ» NÃO', b: 'AÑO\u00a0: ÂGE', c: 'Ðà “AMANHÃ”' };
  expect(await unreadable(field(args, { resources: { pt: { labels } } }).schema)).toEqual([]);
});

test("a catalog that the application's own init() has failed to load is reported too", async () => {
  const { i18n } = await onDisk({ 'fr/labels.json': '{,}' }, { ns: ['validation', 'labels'], preload: ['fr'] });
  expect(await unreadable(field(args, { i18n }).schema)).toMatchObject([{ language: 'fr', namespace: 'labels' }]);
  expect(warnings).toEqual([expect.stringMatching(/^Catalog fr\/labels/)]);
});

test('a reload that fails keeps the old texts and warns, until the file is mended', async () => {
  const { i18n, save } = await onDisk({ 'de/validation.json': german });
  const { send, schema } = field(args, { i18n });
  await send({ n: 0 });
  save('de/validation.json', '{ "min": "neu", }');
  await i18n.reloadResources(['de'], ['validation']);
  expect(warnings).toEqual([expect.stringMatching(/^Catalog de\/validation/)]);
  expect((await send({ n: 0, zip: '10115' })).validation).toEqual({ n: ['de'] });
  expect(await unreadable(schema)).toHaveLength(1);
  save('de/validation.json', { min: 'neu' });
  await i18n.reloadResources(['de'], ['validation']);
  expect([(await send({ n: 0 })).validation, await unreadable(schema)]).toEqual([{ n: ['neu'] }, []]);
});

test('over HTTP, a 404 is a miss, bad JSON is reported, and a 429 is asked for again', async () => {
  const files = {
    '/de/validation.json': JSON.stringify(german),
    '/de_CH/validation.json': text,
    '/de/labels.json': '{,}',
  };
  let isBusy = true;
  const server = createServer(({ url }, response) => {
    const status = isBusy && url === '/de_CH/validation.json' ? 429 : url in files ? 200 : 404;
    response.writeHead(status, { connection: 'close' }).end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const i18n = createInstance().use(HttpBackend);
    const loadPath = `http://127.0.0.1:${server.address().port}/{{lng}}/{{ns}}.json`;
    await i18n.init({ lng: 'en', fallbackLng: 'en', backend: { loadPath, reloadInterval: false } });
    const { send } = field(args, { i18n });
    expect(await send({ zip: '10115' }, 'de-CH')).toEqual({ message: expect.stringContaining('did not load') });
    isBusy = false;
    expect(await send({ zip: '8001' }, 'de-CH')).toEqual({ got: { zip: '8001' } });
    expect(warnings.sort()).toEqual([
      expect.stringMatching(/^Catalog de\/labels: .*failed parsing/),
      expect.stringMatching(/^Catalog de_CH\/validation: .*429/),
    ]);
  } finally {
    server.close();
  }
});

test('mistakes in the option resources are warnings at start-up', () => {
  const resources = {
    nl: { validation: { zip: '^[0-9', note: '(no pattern' } },
    pl: { validation: { zip: '^\\p{L}+$' } },
    sv: { labels: { n: 'L\ufffdngd' } },
    fi: { translation: { n: 'Määrä' } },
  };
  const { plans, settings } = localizerOf(field(args, { resources }).schema);
  warnAboutResources(plans, settings);
  expect(warnings).toEqual([
    expect.stringMatching(/^Catalog nl\/validation: The pattern "zip" does not compile.*Unterminated/),
    expect.stringMatching(/^Catalog sv\/labels: .*garbled/),
    expect.stringMatching(/^Catalog fi\/translation: Nothing reads it/),
  ]);
});

test('texts in the namespace translation are found through a backend', async () => {
  const { i18n } = await onDisk({ 'de/translation.json': { n: 'Menge', required: 'Pflicht' } });
  expect(await checkTranslations(field('n: Int', { i18n }).schema, { languages: ['de'] })).toEqual([
    {
      language: 'de',
      namespace: 'labels',
      problem: 'misplacedKey',
      key: 'n',
      cause: expect.stringContaining('translation.n'),
    },
  ]);
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkTranslations, describeInputs } from 'graphql-localized-input';
import { createInstance } from 'i18next';
import Backend from 'i18next-fs-backend';
import { field } from '../support/execute.js';
import { watchWarnings } from './instances.js';

const args = 'n: Int @constraint(min: 1), zip: String @constraint(patternKey: "zip")';
let folder;
watchWarnings();

function write(language, namespace, texts) {
  mkdirSync(join(folder, language), { recursive: true });
  writeFileSync(join(folder, language, `${namespace}.json`), JSON.stringify(texts));
}

function lazyInstance(options) {
  const instance = createInstance().use(Backend);
  const backend = { loadPath: join(folder, '{{lng}}/{{ns}}.json') };
  return { instance, ready: instance.init({ lng: 'en', fallbackLng: 'en', backend, ...options }) };
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'catalogs-'));
  write('de', 'validation', { min: '{{label}} ab {{min}}', zip: '^\\d{5}$' });
  write('de', 'labels', { n: 'Menge' });
});
afterEach(() => rmSync(folder, { recursive: true }));

test("a backend's catalogs load on first use, and bundled messages remain the fallback", async () => {
  const { send } = field(args, { i18n: lazyInstance().instance });
  const [german, french] = await Promise.all([send({ n: 0, zip: '1' }), send({ n: 0 }, 'fr')]);
  expect(german.validation).toEqual({ n: ['Menge ab 1'], zip: [expect.stringContaining('Muster')] });
  expect(french.message).toMatch(/^Veuillez/);
});

test('a pattern loads for a locale that is not the language', async () => {
  const { send } = field(args, { i18n: lazyInstance().instance });
  expect(await send({ zip: '10115' }, { locale: 'de-DE', language: 'ja' })).toEqual({ got: { zip: '10115' } });
});

test('an edited or reloaded text shows in the next response', async () => {
  const { instance } = lazyInstance();
  const { send } = field(args, { i18n: instance });
  await send({ n: 0 });
  instance.addResource('de', 'labels', 'n', 'Anzahl');
  expect((await send({ n: 0 })).validation).toEqual({ n: ['Anzahl ab 1'] });
  write('de', 'validation', { min: 'Neu', zip: '^1$' });
  await instance.reloadResources(['de'], ['validation']);
  expect((await send({ n: 0, zip: '1' })).validation).toEqual({ n: ['Neu'] });
});

test("the instance's language and settings stay as they were", async () => {
  const { instance, ready } = lazyInstance({ ns: ['app'], preload: ['en'] });
  await ready;
  const snapshot = () => JSON.stringify([instance.language, instance.languages, instance.options]);
  const before = snapshot();
  expect((await field(args, { i18n: instance }).send({ n: 0 })).validation).toEqual({ n: ['Menge ab 1'] });
  expect(snapshot()).toBe(before);
});

test('each tenant has its own instance, whose nesting and formatters work', async () => {
  const tenant = (validation) => {
    const instance = createInstance();
    void instance.init({ resources: { de: { validation } } });
    instance.services.formatter.add('loud', (text) => text.toUpperCase());
    return instance;
  };
  const tenants = { a: tenant({ min: '$t(name): {{label, loud}}', name: 'Firma A' }), b: tenant({ min: 'B' }) };
  const { send } = field('menge: Int @constraint(min: 1)', { i18n: async ({ name }) => tenants[name] });
  const results = await Promise.all(['a', 'b', 'c'].map((name) => send({ menge: 0 }, { name, locale: 'de' })));
  expect(results.map(({ validation }) => validation.menge[0])).toEqual([
    'Firma A: MENGE',
    'B',
    'Menge: Der Wert muss mindestens 1 betragen.',
  ]);
});

test('describeInputs and checkTranslations load what they need', async () => {
  const { schema } = field(args, { i18n: lazyInstance().instance });
  expect((await describeInputs(schema, { locale: 'de-AT' })).patterns).toEqual({ 'de-AT': { zip: '^\\d{5}$' } });
  expect(await checkTranslations(schema, { languages: ['de', 'fr'] })).toEqual([
    { language: 'fr', namespace: 'validation', problem: 'missingKey', key: 'zip' },
    { language: 'fr', namespace: 'labels', problem: 'missingKey', key: 'Query.f.n' },
  ]);
});

test('a backend that keeps failing costs a message its wording, and never swaps a pattern', async () => {
  const instance = createInstance().use({
    type: 'backend',
    init() {},
    read: (language, _, done) => (language === 'de-CH' ? done(new Error('503'), true) : done(null, { zip: '^.{5}$' })),
  });
  await instance.init({ lng: 'en', maxRetries: 0 });
  const { send } = field(args, { i18n: instance });
  expect((await send({ n: 0 }, 'de-CH')).codes).toEqual(['n min']);
  expect(await send({ zip: '10115' }, 'de-CH')).toEqual({ message: expect.stringContaining('did not load') });
});

test("an instance's other namespaces and its fallbacks for each language are followed", async () => {
  const instance = createInstance();
  const de = { validation: { min: '$t(common:least)' }, common: { least: 'Ab {{min}}' } };
  await instance.init({ resources: { de }, fallbackLng: { rm: ['de'] } });
  expect((await field(args, { i18n: instance }).send({ n: 0 }, 'rm')).validation).toEqual({ n: ['Ab 1'] });
});

test('a request stops waiting for a backend that never answers', async () => {
  const instance = createInstance().use({
    type: 'backend',
    init() {},
    read: (language, _, done) => void (language === 'en' && done(null, {})),
  });
  await instance.init({ lng: 'en', fallbackLng: 'en' });
  jest.useFakeTimers();
  try {
    const result = field(args, { i18n: instance }).send({ n: 0 });
    await jest.advanceTimersByTimeAsync(3000);
    expect((await result).validation).toEqual({ n: ['N: Der Wert muss mindestens 1 betragen.'] });
  } finally {
    jest.useRealTimers();
  }
});

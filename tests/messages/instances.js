import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInstance } from 'i18next';
import FsBackend from 'i18next-fs-backend';

/** The warnings of the running test. */
export function watchWarnings() {
  const warnings = [];
  let spy;
  beforeEach(() => {
    warnings.length = 0;
    spy = jest.spyOn(process, 'emitWarning').mockImplementation((message) => void warnings.push(message));
  });
  afterEach(() => spy.mockRestore());
  return warnings;
}

/** Gives a function that saves files by path, and makes an instance that reads them with i18next-fs-backend. */
export function useFolders() {
  const root = mkdtempSync(join(tmpdir(), 'catalogs-'));
  afterAll(() => rmSync(root, { recursive: true }));
  return async (files, options) => {
    const folder = mkdtempSync(join(root, 'case-'));
    const save = (path, content) => {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content));
    };
    for (const [path, content] of Object.entries(files)) save(path, content);
    const i18n = createInstance().use(FsBackend);
    const backend = { loadPath: join(folder, '{{lng}}/{{ns}}.json') };
    await i18n.init({ lng: 'en', fallbackLng: 'en', backend, ...options });
    return { i18n, save };
  };
}

/** An instance whose backend is this function, with the languages that it was asked for. */
export function withBackend(read, options) {
  const asked = new Set();
  const i18n = createInstance().use({
    type: 'backend',
    init() {},
    read(language, namespace, done) {
      asked.add(language);
      read(language, namespace, done);
    },
  });
  return { i18n, asked, ready: i18n.init({ lng: 'en', fallbackLng: 'en', ...options }) };
}

export function withResources(resources, options, plugin) {
  const i18n = plugin ? createInstance().use(plugin) : createInstance();
  void i18n.init({ resources, lng: 'en', fallbackLng: 'en', ...options });
  return i18n;
}

import { checkTranslations } from 'graphql-localized-input';
import { field } from '../support/execute.js';
import { watchWarnings, withBackend } from './instances.js';

const warnings = watchWarnings();
const args = 'n: Int @constraint(min: 1), zip: String @constraint(patternKey: "zip")';
const PATTERNS = { de: { zip: '^\\d{5}$' }, 'de-CH': { zip: '^\\d{4}$' } };
const absent = Object.assign(new Error('Absent'), { code: 'ENOENT' });

test.each([
  ['an error', (done) => done(absent, false)],
  ['an empty catalog', (done) => done(null, {})],
  ['some texts', (done) => done(null, { min: 'Any' })],
])('after many tags that a backend answers with %s, a locale still gets its own pattern', async (_, otherwise) => {
  const { i18n, ready } = withBackend((tag, _, done) => (PATTERNS[tag] ? done(null, PATTERNS[tag]) : otherwise(done)));
  await ready;
  const { send } = field(args, { i18n });
  const remembered = () =>
    [i18n.services.backendConnector.state, i18n.store.data].map((all) => Object.keys(all).length);
  const flood = async (from, to) => {
    for (let index = from; index < to; index++) await send({ zip: '10115' }, `de-v${10000 + index}`);
    return remembered();
  };
  const full = await flood(0, 1010);
  expect(await flood(1010, 1050)).toEqual(full);
  expect(await send({ zip: '8001' }, 'de-CH')).toEqual({ got: { zip: '8001' } });
  expect(warnings).toEqual([]);
});

test.each([
  [{ load: 'languageOnly', supportedLngs: ['de', 'en'] }, ['de', 'en']],
  [{ load: 'languageOnly' }, ['de', 'en']],
  [{ supportedLngs: ['de', 'en'] }, ['de', 'en']],
  [{ supportedLngs: ['de_CH', 'en'] }, ['de_CH', 'en']],
  [{ supportedLngs: ['de-ch', 'en'], lowerCaseLng: true }, ['de-ch', 'en']],
  [{ supportedLngs: ['de'], nonExplicitSupportedLngs: true }, ['de', 'de-CH', 'de-DE']],
])('with %j a backend is asked for %j', async (options, tags) => {
  const { i18n, asked } = withBackend((_, __, done) => done(null, PATTERNS.de), options);
  expect((await field(args, { i18n }).send({ n: 0, zip: '10115' }, 'de-CH')).codes).toEqual(['n min']);
  expect([...asked].sort()).toEqual(tags);
});

test('an init() that is not awaited, the messages and the patterns share one wait of three seconds', async () => {
  jest.useFakeTimers();
  try {
    const { i18n } = withBackend((tag, namespace, done) =>
      tag === 'de' && namespace === 'validation' ? done(null, { min: 'Da', zip: '.' }) : done(new Error('503'), true),
    );
    const { send } = field(args, { i18n });
    const results = [];
    void send({ n: 0 }).then((result) => results.push(result.validation));
    void send({ zip: '1' }, { locale: 'fr', language: 'de' }).then((result) => results.push(result.message));
    await jest.advanceTimersByTimeAsync(3000);
    expect(results).toEqual(expect.arrayContaining([{ n: ['Da'] }, expect.stringContaining('did not load')]));
    expect(warnings).toEqual([expect.stringContaining('within three seconds')]);
  } finally {
    jest.useRealTimers();
  }
});

test('requests that give up on a backend leave nothing in its queue', async () => {
  const { i18n, ready } = withBackend((tag, _, done) => void (tag !== 'de' && done(null, {})));
  await ready;
  jest.useFakeTimers();
  try {
    const { send } = field(args, { i18n });
    const results = Promise.all(Array.from({ length: 20 }, () => send({ n: 0 }, 'de')));
    await jest.advanceTimersByTimeAsync(3000);
    await results;
    expect(i18n.services.backendConnector.queue).toHaveLength(1);
  } finally {
    jest.useRealTimers();
  }
});

test('an error that may mean "no such catalog" is told once, and a parent serves', async () => {
  const { i18n } = withBackend((tag, _, done) => (tag === 'de' ? done(null, PATTERNS.de) : done('Denied', false)));
  const { send, schema } = field(args, { i18n });
  expect(await send({ zip: '10115' }, 'de-AT')).toEqual({ got: { zip: '10115' } });
  expect(warnings).toEqual([expect.stringContaining('Denied')]);
  expect(await checkTranslations(schema, { languages: ['de-AT'] })).toEqual([]);
  expect(await checkTranslations(schema, { languages: ['fr'] })).toContainEqual(
    expect.objectContaining({ language: 'fr', problem: 'unreadableCatalog', cause: 'Denied' }),
  );
});

test('a backend that answered with nothing is asked again', async () => {
  const rows = {};
  const { i18n } = withBackend((tag, namespace, done) => done(null, rows[`${tag} ${namespace}`]));
  const { send } = field(args, { i18n });
  await send({ n: 0 });
  rows['de validation'] = { min: 'Neu' };
  expect((await send({ n: 0 })).validation).toEqual({ n: ['Neu'] });
});

test("a clone loads through its parent, and one with a forked store never takes a parent locale's pattern", async () => {
  const { i18n, ready } = withBackend((tag, _, done) => done(null, PATTERNS[tag] ?? {}), {
    lng: 'de',
    ns: ['validation'],
  });
  await ready;
  const fork = i18n.cloneInstance({ forkResourceStore: true });
  const send = (instance) => field(args, { i18n: instance }).send({ zip: '10115' }, 'de-CH');
  expect((await send(i18n.cloneInstance())).codes).toEqual(['zip patternKey']);
  expect(await send(fork)).toEqual({ message: expect.stringContaining('did not load') });
});

describe('a failure is not kept as an answer', () => {
  const own = { n: ['Eigen'] };
  const texts = (namespace) => (namespace === 'validation' ? { min: 'Eigen' } : {});

  test.each(['de-CH', 'de_CH'])('after an unclear error, %s is asked for again a minute later', async (spelling) => {
    let isDown = true;
    const { i18n, asked, ready } = withBackend((tag, namespace, done) => {
      if (tag !== spelling) done(absent, false);
      else if (isDown) done(new Error('Connection terminated'), false);
      else done(null, texts(namespace));
    });
    await ready;
    jest.useFakeTimers();
    try {
      const { send } = field(args, { i18n });
      await send({ n: 0 }, 'de-CH');
      isDown = false;
      asked.clear();
      await send({ n: 0 }, 'de-CH');
      expect([...asked]).toEqual([]);
      jest.advanceTimersByTime(60_000);
      expect((await send({ n: 0 }, 'de-CH')).validation).toEqual(own);
    } finally {
      jest.useRealTimers();
    }
  });

  test('a backend that was down at first is still asked for the other spellings', async () => {
    let isDown = true;
    const { i18n, ready } = withBackend((tag, namespace, done) => {
      if (isDown) done(Object.assign(new Error('Too many open files'), { code: 'EMFILE' }), false);
      else if (tag === 'de_CH') done(null, texts(namespace));
      else done(absent, false);
    });
    await ready;
    const { send } = field(args, { i18n });
    await send({ n: 0 }, 'de-CH');
    isDown = false;
    expect((await send({ n: 0 }, 'de-CH')).validation).toEqual(own);
  });

  test('a backend that throws is treated as one that calls back with the error', async () => {
    let isDown = true;
    const { i18n, ready } = withBackend((tag, namespace, done) => {
      if (tag === 'en') return done(null, {});
      if (isDown) throw Object.assign(new Error('Too many open files'), { code: 'EMFILE' });
      if (tag !== 'de') throw absent;
      done(null, texts(namespace));
    });
    await ready;
    const { backend } = i18n.services.backendConnector;
    const { send } = field(args, { i18n });
    for (let round = 0; round < 5; round++) expect((await send({ n: 0 })).codes).toEqual(['n min']);
    isDown = false;
    expect((await send({ n: 0 })).validation).toEqual(own);
    expect(i18n.services.backendConnector.backend).toBe(backend);
  });
});

import { localizerOf } from '../../src/binding/Localizer.js';
import { BUNDLED } from '../../src/messages/bundled.js';
import { field } from '../support/execute.js';
import { useFolders, withResources } from './instances.js';

const onDisk = useFolders();
const args = 'n: Int @constraint(min: 1), zip: String @constraint(patternKey: "zip")';
const languageOf = (language, options) => localizerOf(field(args, options).schema).contentLanguage({ language });
const failing = () => {
  throw new Error('No such tenant');
};

test.each([
  ['de-CH', {}, 'de-CH'],
  ['th-u-ca-gregory', {}, 'th'],
  ['ckb', {}, 'en-US'],
  ['ckb', { defaultLocale: 'ar' }, 'ar'],
  ['ckb', { defaultLocale: 'yo' }, 'en'],
  ['ckb', { resources: { ckb: { validation: { min: 'کەمە' } } } }, 'ckb'],
  ['ckb', { resources: { ckb: { validation: { zip: '^\\d{5}$', min: '' } } } }, 'en-US'],
  ['ckb', { i18n: withResources({}, { fallbackLng: 'fr' }) }, 'fr'],
  ['ckb', { i18n: () => withResources({}, { fallbackLng: 'fr' }) }, 'fr'],
  ['ckb', { i18n: failing }, 'en-US'],
  ['gsw', {}, 'de'],
  ['lb', { i18n: withResources({}) }, 'de'],
  ['lb', { i18n: withResources({}, { fallbackLng: { lb: ['fr'], default: ['en'] } }) }, 'fr'],
])('the messages for %s are known at once: case %#', (language, options, expected) => {
  expect(languageOf(language, options)).toBe(expected);
});

test('a backend is waited for only if the language is not bundled', async () => {
  const { i18n } = await onDisk({ 'ckb/validation.json': { min: 'کەمە' } });
  expect(languageOf('fr', { i18n })).toBe('fr');
  await expect(languageOf('ckb', { i18n })).resolves.toBe('ckb');
  expect(languageOf('ckb', { i18n })).toBe('ckb');
  await expect(languageOf('ckb', { i18n: async () => failing() })).resolves.toBe('en-US');
});

test.each([
  ['bs-Cyrl', 'bs'],
  ['gl', 'es'],
  ['fo', 'da'],
])('%s has its own messages or those of %s', async (language, close) => {
  const { message } = await field(args).send({ n: 0 }, language);
  expect(message).toBe((BUNDLED[language] ?? BUNDLED[close]).summary);
});

test("Angola gets Portugal's messages, and not its patterns", async () => {
  const resources = { 'pt-PT': { validation: { min: 'PT', zip: '.' } }, pt: { validation: { min: 'BR' } } };
  const { send } = field(args, { resources });
  expect([(await send({ n: 0 }, 'pt-AO')).validation.n, (await send({ n: 0 }, 'pt-BR')).validation.n]).toEqual([
    ['PT'],
    ['BR'],
  ]);
  expect((await send({ zip: '1' }, 'pt-AO')).message).toContain('No pattern "zip"');
});

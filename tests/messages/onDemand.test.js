import { field } from '../support/execute.js';

const mockLoaded = [];
jest.mock('i18next', () => mockLoaded.push('i18next') && jest.requireActual('i18next'));
jest.mock('../../locales/de.json', () => mockLoaded.push('de') && jest.requireActual('../../locales/de.json'));
jest.mock('../../locales/fr.json', () => mockLoaded.push('fr') && jest.requireActual('../../locales/fr.json'));

test('a language is loaded by its first message, and i18next by the option resources', async () => {
  const { send } = field('n: Int @constraint(min: 1)');
  await send({ n: 1 }, 'de');
  expect(mockLoaded).toEqual([]);
  await send({ n: 0 }, 'de');
  expect(mockLoaded).toEqual(['de']);
  field('n: Int', { resources: {} });
  expect(mockLoaded).toEqual(['de', 'i18next']);
});

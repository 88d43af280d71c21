import { execSync } from 'node:child_process';
import { blocksOf, withPlainSpaces } from '../docs/pages.js';
import { startTutorial, TUTORIAL } from '../docs/tutorialProject.js';
import { post } from '../support/servers.js';
import { launchChromium } from './chromium.js';

let project, browser;
beforeAll(async () => {
  project = await startTutorial();
  const bundle = blocksOf(TUTORIAL, 'sh').find((block) => block.startsWith('npx esbuild'));
  execSync(bundle, { cwd: project.folder, stdio: 'pipe' });
  browser = await launchChromium();
}, 120_000);
afterAll(() => Promise.all([browser?.close(), project?.stop()]));

test("the tutorial's German form checks an invoice in an American browser, and saves it", async () => {
  const page = await browser.newPage({ locale: 'en-US' });
  await page.goto(`${project.url}/?locale=de-DE`);
  const beside = async (id) => withPlainSpaces(await page.locator(`[id="${id}"] + output`).textContent());

  await page.getByLabel('Rechnungsdatum').fill('4.3.31');
  expect(await beside('issued')).toBe('4. März 2031');

  await page.getByLabel('Preis').fill('19,99');
  await page.getByLabel('Währung').selectOption('JPY');
  expect(await beside('lines.0.price')).toBe('Preis: Geben Sie eine ganze Zahl ein.');

  await page.getByLabel('Währung').selectOption('EUR');
  await page.getByLabel('Kunde').fill('Example GmbH');
  await page.getByLabel('Fälligkeit').fill('3.4.2031');
  await page.getByLabel('Menge').fill('1.500');
  await page.getByRole('button').click();
  expect(withPlainSpaces(await page.getByText('Saved').textContent())).toBe('Saved: 29.985,00 €');

  const query = '{ invoices { due total } }';
  const { data } = await post(`${project.url}/graphql`, { query }, { 'accept-language': 'canonical' });
  expect(data.invoices).toEqual([{ due: '2031-04-03', total: '29985.00' }]);
});

// Starts the reference application and Chromium for the test file that imports this, and opens the page for each test.
import { startApp, temporaryDatabase } from '../reference/app.js';
import { launchChromium } from './chromium.js';

export let server, page;
let database, browser, strays;

beforeAll(async () => {
  database = temporaryDatabase();
  server = await startApp(database.env);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  await server?.stop();
  database.remove();
});

export async function open(path, options) {
  await page?.close();
  const usual = { locale: 'de-DE', timezoneId: 'Europe/Berlin', viewport: { width: 1000, height: 640 } };
  page = await browser.newPage({ ...usual, ...options });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => strays.push(error.message));
  page.on(
    'request',
    (request) =>
      request
        .url()
        .replace(/^blob:/, '')
        .startsWith(server.url) || strays.push(request.url()),
  );
  await page.goto(server.url + path);
  await page.locator('[name="input.email"], .graphiql-execute-button').waitFor();
}

beforeEach(() => {
  strays = [];
  return open('/');
});
afterEach(async () => {
  await page.close();
  expect(strays).toEqual([]);
});

export const input = (name) => page.locator(`[name="input.${name}"]`);
export const submit = () => page.locator('[type=submit]').click();
export const focused = () => page.evaluate(() => document.activeElement.name ?? document.activeElement.id);
export const note = (kind) => async (name) =>
  page.locator(`[id="${await input(name).getAttribute('aria-describedby')}"] .${kind}`).textContent();
export const [mistakes, reading] = [note('mistake'), note('understood')];
export const invalid = () => page.locator('[aria-invalid=true]').count();

export async function fillLine(index, texts) {
  for (const [at, name] of ['sku', 'price', 'quantity', 'due'].entries())
    await input(`lines.${index}.${name}`).fill(texts[at]);
}

export async function fillExample() {
  await page.locator('#example').click();
  await page.locator('option[value=EXPRESS]:checked').waitFor({ state: 'attached' });
}

export async function pick(locale) {
  await page.locator('#locale').selectOption(locale);
  await page.locator(`html[lang="${locale}"]`).waitFor();
}

export async function understood() {
  await submit();
  await page.locator('#result td').first().waitFor();
  return page.locator('#result td').allTextContents();
}

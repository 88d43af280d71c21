import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { startServer } from '../../demo/startServer.js';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM to its executable.');
  return found;
}

let server, browser, page, strays;

beforeAll(async () => {
  server = await startServer('.', 0);
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
  browser = await chromium.launch({ executablePath: findChromium(), args });
});
afterAll(async () => {
  await browser?.close();
  await server.stop();
});

beforeEach(async () => {
  strays = [];
  page = await browser.newPage({ locale: 'de-DE', viewport: { width: 1000, height: 640 } });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => strays.push(error.message));
  page.on('request', (request) => request.url().startsWith(server.url) || strays.push(request.url()));
  await page.goto(server.url);
  await page.getByLabel('Preis').waitFor();
});
afterEach(async () => {
  await page.close();
  expect(strays).toEqual([]);
});

const input = (name) => page.locator(`[name="input.${name}"]`);
const submit = () => page.locator('[type=submit]').click();
const focused = () => page.evaluate(() => document.activeElement.name ?? document.activeElement.id);
const mistakes = async (name) =>
  page.locator(`[id="${await input(name).getAttribute('aria-describedby')}"]`).textContent();

async function fillLine(index, texts) {
  for (const [at, name] of ['sku', 'price', 'quantity', 'due'].entries())
    await input(`lines.${index}.${name}`).fill(texts[at]);
}

async function pick(locale) {
  await page.locator('#locale').selectOption(locale);
  await page.locator(`html[lang="${locale}"]`).waitFor();
}

async function understood() {
  await submit();
  await page.locator('#result td').first().waitFor();
  return page.locator('#result td').allTextContents();
}

test('an order of several lines shows the exact values that the server understood', async () => {
  await fillLine(0, ['DSK-1', '1.234,56 €', '2.500', '04.03.2131']);
  await page.getByRole('button', { name: 'Position hinzufügen' }).click();
  expect(await focused()).toBe('input.lines.1.sku');
  await fillLine(1, ['LMP-2', '12,-', '3', '1. Mai 2131']);
  expect((await understood()).join(' ')).toBe('DSK-1 1234.56 2500 2131-03-04 LMP-2 12.00 3 2131-05-01 3086436.00');
});

test('mistakes show beside a field while typing, and not beside untouched ones', async () => {
  await page.getByLabel('Preis').pressSequentially('0,00');
  expect(await mistakes('lines.0.price')).toBe('Preis muss mindestens 0,01\u00a0€ betragen.');
  expect(await page.locator('[aria-invalid=true]').count()).toBe(1);
  await page.getByLabel('Preis').fill('0,01');
  expect([await mistakes('lines.0.price'), await page.locator('[aria-invalid=true]').count()]).toEqual(['', 0]);
});

test("the server's own mistakes show too, and the first one gets the focus", async () => {
  await page.locator('#add').click();
  await fillLine(0, ['DSK-1', '1', '1', '']);
  await fillLine(1, ['FAX-9', '1', '0', '']);
  await submit();
  await page.getByText('Bitte korrigieren Sie Ihre Eingaben.').waitFor();
  expect([await focused(), await mistakes('lines.1.sku')]).toEqual([
    'input.lines.1.sku',
    'Der Artikel FAX-9 wird nicht mehr verkauft.',
  ]);
  await page.getByRole('button', { name: 'Position entfernen 2' }).click();
  expect(await page.locator('[aria-invalid=true]').count()).toBe(0);
});

test('a mistake of the whole form is announced', async () => {
  await fillLine(0, ['DSK-1', '1000000', '1000', '']);
  await submit();
  await page.getByRole('alert').getByText('höchstens 100.000.000 EUR').waitFor();
  expect(await focused()).toBe('summary');
});

test('Arabic runs from right to left and takes its own digits', async () => {
  await pick('ar-EG');
  await fillLine(0, ['DSK-1', '١٬٢٣٤٫٥٦', '٢', '٤/٣/٢١٣١']);
  const [first, second] = [await input('lines.0.sku').boundingBox(), await page.getByLabel('السعر').boundingBox()];
  expect(first.x).toBeGreaterThan(second.x);
  expect((await understood()).slice(1, 4)).toEqual(['1234.56', '2', '2131-03-04']);
});

test('the examples of every locale pass in the browser and on the server', async () => {
  for (const locale of await page.locator('#locale option').evaluateAll((all) => all.map(({ value }) => value))) {
    await pick(locale);
    for (const field of await page.locator('input').all()) await field.fill(await field.getAttribute('placeholder'));
    await input('deliverBefore').fill('');
    expect([locale, await page.locator('.mistake p').allTextContents()]).toEqual([locale, []]);
    expect((await understood()).slice(1, 4)).toEqual(['1234.56', '1234', expect.stringMatching(/-12-31$/)]);
  }
});

test('typed markup stays text', async () => {
  const markup = '"<img src=x onerror=alert(1)>"@example.com';
  await fillLine(0, ['DSK-1', '1', '1', '']);
  await input('email').fill(markup);
  await pick('en-US');
  expect(await understood()).toContain(markup);
  expect(await page.locator('img').count()).toBe(0);
});

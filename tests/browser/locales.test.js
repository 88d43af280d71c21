import { buildSync } from 'esbuild';
import { launchChromium } from './chromium.js';
import { LOCALES, roundTrip } from './roundTrip.js';

let faults, unchecked;

async function openInChromium(url, results) {
  const browser = await launchChromium();
  try {
    // The host's locale is what `Intl` falls back on, so it should differ from most of those under test.
    const page = await browser.newPage({ locale: 'de-CH' });
    const failure = new Promise((_, reject) => page.on('pageerror', reject));
    await page.goto(url, { waitUntil: 'commit' });
    return await Promise.race([results, failure]);
  } finally {
    await browser.close();
  }
}

beforeAll(async () => {
  const entryPoints = ['tests/browser/roundTripPage.js'];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles;
  ({ faults, unchecked } = await roundTrip(text, openInChromium));
}, 300_000);

test("in every language that Node knows, a form neither changes a loaded record nor blocks the server's text", () => {
  expect(LOCALES.length).toBeGreaterThan(200);
  expect(faults).toEqual([]);
});

test('numbers and dates are checked in every language', () => {
  const needRuntime = ['amount', 'tip', 'time', 'night', 'at', 'longAt'];
  expect(LOCALES.filter((locale) => unchecked[locale].some((path) => !needRuntime.includes(path)))).toEqual([]);
});

test('times are checked where Chromium has the data of the server', () => {
  expect(['en', 'de', 'fr', 'es', 'ja'].filter((locale) => unchecked[locale].length === 0)).not.toEqual([]);
});

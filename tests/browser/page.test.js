import { fillExample, fillLine, focused, input, invalid, mistakes, open, page } from './orderPage.js';
import { pick, reading, submit, understood } from './orderPage.js';

test('an order of several lines shows the exact values that the server understood', async () => {
  await fillLine(0, ['DSK-1', '1.234,56 €', '2.500', '04.03.2131']);
  await page.getByRole('button', { name: 'Position hinzufügen' }).click();
  expect(await focused()).toBe('input.lines.1.sku');
  await fillLine(1, ['LMP-2', '12,-', '3', '1. Mai 2131']);
  expect((await understood()).join(' ')).toBe('DSK-1 1234.56 2500 2131-03-04 LMP-2 12.00 3 2131-05-01 3086436.00');
});

test('a field is checked when it is left, and then as it is corrected', async () => {
  await page.getByLabel('Preis').pressSequentially('0,00');
  expect(await invalid()).toBe(0);
  await page.keyboard.press('Tab');
  expect([await mistakes('lines.0.price'), await invalid()]).toEqual([
    'Preis: Der Wert muss mindestens 0,01\u00a0€ betragen.',
    1,
  ]);
  await page.keyboard.type('1');
  await page.getByLabel('Preis').fill('0,001');
  expect(await mistakes('lines.0.price')).toMatch(/2 Nachkommastellen/);
  await page.getByLabel('Preis').fill('0,01');
  expect([await mistakes('lines.0.price'), await invalid()]).toEqual(['', 0]);
});

test('a valid date is never marked while it is typed, the first time or the second', async () => {
  for (const date of ['04.03.2131', '1. Mai 2131']) {
    await input('lines.0.due').fill('');
    for (const key of date) {
      await page.keyboard.type(key);
      expect(await invalid()).toBe(0);
    }
    await input('lines.0.due').blur();
  }
});

test('what was understood shows beneath each number, date and time', async () => {
  await fillLine(0, ['DSK-1', '1234,5', '2500', '4.3.2131']);
  const details = { discount: '12,5', deliverAfter: '9 Uhr', callAt: '3.3.2131 14.30 Uhr' };
  for (const [name, text] of Object.entries(details)) await input(name).fill(text);
  const names = ['lines.0.price', 'lines.0.quantity', 'lines.0.due', ...Object.keys(details)];
  expect((await Promise.all(names.map(reading))).map((text) => text.replace(/\s/g, ' '))).toEqual([
    '1.234,50 €',
    '2.500',
    '4. März 2131',
    '12,5 %',
    '09:00',
    '3. März 2131 um 14:30',
  ]);
});

test('a loaded order is put in the controls as the locale writes it', async () => {
  await fillExample();
  const texts = ['lines.0.price', 'lines.0.due', 'callAt'].map((name) => input(name).inputValue());
  const year = new Date().getUTCFullYear() + 1;
  expect(await Promise.all(texts)).toEqual(['1.234,50\u00a0€', `04.03.${year}`, `03.03.${year}, 13:00`]);
});

test("a date with a time is read in the browser's zone", async () => {
  await open('/', { timezoneId: 'Asia/Tokyo' });
  await fillLine(0, ['DSK-1', '1', '1', '']);
  await page.getByLabel('Rückruftermin (Asia/Tokyo)').fill('3.3.2131 14:30');
  expect(await understood()).toContain('2131-03-03T14:30:00+09:00');
});

test('an address with a final space is taken', async () => {
  await fillLine(0, ['dsk-1', '1', '1', '']);
  await input('email').fill('anna@example.com ');
  expect([await understood(), await invalid()]).toEqual([['DSK-1', '1.00', '1', '1.00', 'anna@example.com'], 0]);
});

test('controls have their keyboard, and an enum its labels', async () => {
  const modes = ['lines.0.price', 'email'].map((name) => input(name).getAttribute('inputmode'));
  expect(await Promise.all(modes)).toEqual(['decimal', 'email']);
  await fillLine(0, ['DSK-1', '1', '1', '']);
  await page.getByLabel('Versandart').selectOption({ label: 'Selbstabholung' });
  expect(await understood()).toContain('Selbstabholung');
});

test.each([
  ['de-AT', '', 'de-AT', 'Neue Bestellung'],
  ['fr-CA', '', 'fr-CA', 'Nouvelle commande'],
  ['pt-PT', '', 'pt-PT', 'Novo pedido'],
  ['ar-SA', '', 'ar-SA', 'طلب جديد'],
  ['nl-BE', '', 'nl-BE', 'New order'],
  ['de-DE', '?locale=zh-hk', 'zh-HK', '新訂單'],
  ['de-DE', '?locale=gsw', 'gsw', 'Neue Bestellung'],
  ['de-DE', '?locale=th-TH-u-nu-thai', 'th-TH-u-nu-thai', 'คำสั่งซื้อใหม่'],
  ['fr-CA', '?locale=<b>', 'fr-CA', 'Nouvelle commande'],
])('a browser in %s at /%s gets %s, and its example arrives as it is meant', async (locale, search, used, title) => {
  await open(`/${search}`, { locale });
  expect([await page.locator('#locale').inputValue(), await page.locator('h1').textContent()]).toEqual([used, title]);
  await fillExample();
  const year = new Date().getUTCFullYear() + 1;
  const shipping = await page.locator('option[value=EXPRESS]').textContent();
  expect((await understood()).join(' ')).toBe(
    `DSK-1 1234.50 2500 ${year}-03-04 2700468.75 0.125 ${shipping} 09:00 14:30 ${year}-03-03T13:00:00+01:00`,
  );
  expect(await invalid()).toBe(0);
});

test("text in a locale that only the server knows is read by the server's conventions", async () => {
  await page.addInitScript(() => {
    for (const format of [Intl.NumberFormat, Intl.DateTimeFormat]) format.supportedLocalesOf = () => [];
  });
  await page.reload();
  await fillLine(0, ['DSK-1', '1.234,56', '2', '4.3.2131']);
  expect([await invalid(), await reading('lines.0.price')]).toEqual([0, '1.234,56\u00a0€']);
  await input('deliverAfter').fill('14.30 Uhr');
  await input('deliverAfter').blur();
  expect([await invalid(), await reading('deliverAfter')]).toEqual([0, '']);
  expect((await understood()).slice(1)).toEqual(['1234.56', '2', '2131-03-04', '2469.12', '14:30']);
});

test.each([
  ['an edit', () => input('lines.0.quantity').fill('3')],
  ['another line', () => page.locator('#add').click()],
  ['another locale', () => pick('en-GB')],
])('the result goes with %s', async (_, change) => {
  await fillExample();
  await understood();
  await change();
  expect([await page.locator('#result td').count(), await page.locator('#placed').textContent()]).toEqual([0, '']);
});

test('an order whose answer comes after an edit is confirmed, and its values are not shown', async () => {
  await fillExample();
  await page.route('**/graphql', async (route) => {
    await input('lines.0.quantity').fill('3');
    await route.continue();
  });
  await submit();
  await page.getByRole('alert').getByText('ist eingegangen, aber ohne Ihre letzten Änderungen').waitFor();
  expect(await page.locator('#result td').count()).toBe(0);
});

test('a server that does not answer is reported, and what was typed stays', async () => {
  await page.route(/graphql|form\.json/, (route) => route.abort());
  await fillLine(0, ['DSK-1', '1,5', '1', '']);
  await submit();
  await page.locator('#summary').getByText('Der Server konnte nicht antworten.').waitFor();
  await page.locator('#locale').selectOption('en-US');
  await page.locator('#failure').getByText('Der Server konnte nicht antworten.').waitFor();
  expect([await page.locator('#locale').inputValue(), await input('lines.0.price').inputValue()]).toEqual([
    'de-DE',
    '1,5',
  ]);
});

test("a sibling's mistake goes when the other field is corrected", async () => {
  await fillExample();
  await input('deliverAfter').fill('15:00');
  await submit();
  await page.locator('#summary:not(:empty)').waitFor();
  expect(await focused()).toBe('input.deliverBefore');
  await input('deliverAfter').fill('10:00');
  expect(await invalid()).toBe(0);
});

test.each(['de-DE', 'ar-EG', 'ja-JP'])(
  'at 360 px in %s nothing overflows, and a button holds still',
  async (locale) => {
    await open('/', { locale, viewport: { width: 360, height: 640 } });
    await fillExample();
    await understood();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await input('lines.0.sku').fill('?');
    await page.locator('#add').click({ position: { x: 5, y: 2 } });
    expect([await page.locator('fieldset').count(), await invalid()]).toEqual([2, 1]);
  },
);

test('GraphiQL opens with no network, and its example runs', async () => {
  await open('/graphql', { locale: 'en-US', viewport: { width: 1300, height: 900 } });
  await page.getByText('createOrder').first().waitFor();
  const [response] = await Promise.all([
    page.waitForResponse((answer) => answer.request().postData()?.includes('createOrder')),
    page.locator('.graphiql-execute-button').click(),
  ]);
  const { total, callAt } = (await response.json()).data.createOrder;
  expect([total, callAt]).toEqual(['3086400.00', expect.stringMatching(/^03\.03\.\d{4}, 14:30$/)]);
  await page.locator('.graphiql-response').getByText('3086400.00').waitFor();
});

test("GraphiQL's Docs show a field's rules", async () => {
  await open('/graphql', { locale: 'en-US', viewport: { width: 1300, height: 900 } });
  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
  const docs = page.locator('.graphiql-doc-explorer');
  await docs.getByRole('link', { name: 'LineInput', exact: true }).click();
  expect(await docs.getByText('in EUR').textContent()).toContain('at least 0.01');
});

test('GraphiQL still has its example and its headers after a reload', async () => {
  await open('/graphql', { locale: 'en-US', viewport: { width: 1300, height: 900 } });
  for (let visit = 0; visit < 3; visit++) {
    await page.locator('.graphiql-query-editor').getByText('createOrder').waitFor();
    await page.locator('.graphiql-execute-button').click();
    await page.locator('.graphiql-response').getByText('3086400.00').waitFor();
    // GraphiQL saves its tabs after half a second.
    await page.waitForFunction(() => localStorage.getItem('graphiql:tabState')?.includes('createOrder'));
    await page.reload();
  }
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
  await page.getByRole('button', { name: 'Position 2 entfernen' }).click();
  expect(await invalid()).toBe(0);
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

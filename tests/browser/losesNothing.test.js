// The order page with a slow server, a failing one, double clicks, reloads and changes of locale.
import { post } from '../support/servers.js';
import { fillExample, fillLine, input, invalid, mistakes, open, page } from './orderPage.js';
import { pick, reading, server, submit, understood } from './orderPage.js';

const FAILED = 'Der Server konnte nicht antworten.';
const DESK = ['DSK-1', '1,5', '2', ''];

const notice = (id, text = /./) => page.locator(`#${id}`).getByText(text).waitFor();
const notices = () => page.locator('#failure, .notices p').filter({ hasText: /./ }).allTextContents();
const valuesOf = (...names) => Promise.all(names.map((name) => input(name).inputValue()));
const skus = () => page.locator('[name$=".sku"]').evaluateAll((all) => all.map(({ value }) => value));
const undo = () => page.getByRole('button', { name: 'Rückgängig' }).click();

async function reload() {
  await page.reload();
  await input('email').waitFor();
}

async function fillLines(...names) {
  for (const [index, sku] of names.entries()) {
    if (index > 0) await page.locator('#add').click();
    await fillLine(index, [sku, '1', '1', '']);
  }
}

async function allOrders() {
  const query = '{ orders(first: 100) { lines { quantity } } }';
  return (await post(`${server.url}/graphql`, { query })).data.orders.map(({ lines }) => lines[0].quantity).reverse();
}

let ordersBefore;
beforeEach(async () => void (ordersBefore = (await allOrders()).length));
/** The first quantity of each order that this test has placed. */
const placed = async () => (await allOrders()).slice(ordersBefore);

const pause = () => server.child.kill('SIGSTOP');
const resume = () => server.child.kill('SIGCONT');
afterEach(() => void resume());

/** The server gets the next request, and its answer never reaches the page. */
const loseNextAnswer = () => page.route('**/graphql', (route) => route.fetch().then(() => route.abort()), { times: 1 });

describe('one order is placed', () => {
  beforeEach(() => fillLine(0, DESK));

  test.each([
    ['a double click', () => page.locator('[type=submit]').dblclick({ delay: 100 })],
    ['a second click after the confirmation', () => understood().then(understood)],
    ['a click after a reload', () => understood().then(reload).then(submit)],
    ['a click in another locale', () => understood().then(() => pick('en-US').then(submit))],
  ])('despite %s', async (_, act) => {
    await act();
    await page.locator('#result td').first().waitFor();
    expect(await placed()).toEqual(['2']);
  });

  test.each([
    ['at once', () => {}],
    ['after a reload', reload],
  ])('if its answer is lost and it is sent again %s', async (_, between) => {
    await loseNextAnswer();
    await submit();
    await notice('summary', 'nicht doppelt');
    await between();
    await understood();
    expect(await placed()).toEqual(['2']);
  });

  test('if its answer is lost and it is changed, until the person has been told', async () => {
    await loseNextAnswer();
    await submit();
    await notice('summary', FAILED);
    await input('lines.0.quantity').fill('3');
    await page.locator('[type=submit]').dblclick({ delay: 300 });
    await notice('warning', /Bestellung \d+ ist eingegangen, aber ohne/);
    await input('email').fill('a@example.com');
    await reload();
    await notice('warning');
    expect(await placed()).toEqual(['2']);
    await understood();
    expect([await placed(), (await notices()).length]).toEqual([['2', '3'], 1]);
  });

  test('and another after an edit', async () => {
    await understood();
    await input('lines.0.quantity').fill('3');
    await understood();
    expect(await placed()).toEqual(['2', '3']);
  });
});

describe('with a slow server', () => {
  test('the page shows that it waits, and does not confirm old values as the new ones', async () => {
    await fillLine(0, DESK);
    pause();
    await submit();
    await input('lines.0.quantity').fill('3');
    await submit();
    expect(await notices()).toEqual(['Warten auf den Server …']);
    resume();
    await notice('warning', 'ohne Ihre letzten Änderungen');
    expect([await placed(), await page.locator('#result td').count()]).toEqual([['2'], 0]);
    expect(await notices()).toHaveLength(1);
  });

  test('the page gives up, and a second try places one order', async () => {
    await fillLine(0, DESK);
    pause();
    await submit();
    await page.locator('#summary').getByText(FAILED).waitFor({ timeout: 25_000 });
    resume();
    await understood();
    expect(await placed()).toEqual(['2']);
  });

  test('mistakes that arrive after an edit are shown', async () => {
    await fillLine(0, ['FAX-9', '1', '1', '']);
    pause();
    await submit();
    await input('email').fill('a@example.com');
    resume();
    await notice('summary', 'FAX-9 wird nicht mehr verkauft');
    expect(await input('email').evaluate((control) => control === document.activeElement)).toBe(true);
  });

  test('nothing can be typed while another locale loads', async () => {
    pause();
    await page.locator('#locale').selectOption('en-US');
    await input('lines.0.price').focus();
    await page.keyboard.type('1.500');
    resume();
    await page.locator('html[lang=en-US]').waitFor();
    expect(await valuesOf('lines.0.price')).toEqual(['']);
  });
});

describe('with a failing server', () => {
  test.each([
    ['JSON without errors', { status: 503, json: { message: 'Down' } }],
    ['null', { status: 200, body: 'null' }],
    ['no order', { status: 200, json: { data: { order: null }, errors: [] } }],
    ['HTML', { status: 502, body: '<h1>Bad Gateway</h1>' }],
    ['an internal error', { status: 200, json: { errors: [{ message: 'Internal server error.' }] } }],
  ])("an answer of %s is reported in the page's language", async (_, answer) => {
    await page.route('**/graphql', (route) => route.fulfill(answer));
    await fillLine(0, DESK);
    for (const button of ['[type=submit]', '#example']) {
      await page.locator(button).click();
      await notice('summary');
      expect(await notices()).toEqual([expect.stringContaining(FAILED)]);
    }
    expect(await valuesOf('lines.0.price')).toEqual(['1,5']);
  });

  test('a failure is reported although the person keeps typing', async () => {
    await page.route('**/graphql', (route) =>
      input('email')
        .fill('a')
        .then(() => route.abort()),
    );
    await submit();
    await notice('summary');
    await input('email').fill('an');
    expect(await notices()).toEqual([expect.stringContaining(FAILED)]);
  });

  test('no failure is still shown after a success', async () => {
    await fillLine(0, DESK);
    await page.route(/graphql|form\.json/, (route) => route.abort());
    await submit();
    await notice('summary');
    await page.locator('#locale').selectOption('en-US');
    await notice('failure');
    await page.unrouteAll();
    await understood();
    expect(await notices()).toEqual([expect.stringMatching(/^Bestellung \d+ ist eingegangen\.$/)]);
  });

  test('an order is confirmed even if its values cannot be loaded', async () => {
    await page.route('**/graphql', (route) =>
      route.request().postData().includes('createOrder') ? route.continue() : route.abort(),
    );
    await fillLine(0, DESK);
    await submit();
    await notice('result', FAILED);
    expect(await notices()).toEqual([expect.stringContaining('ist eingegangen')]);
  });

  test('a draft is not opened in another locale while its own cannot be loaded', async () => {
    await fillLine(0, ['DSK-1', '1', '2.000', '']);
    await page.route(/form\.json\?locale=de-DE/, (route) => route.fulfill({ status: 503 }));
    await page.goto(`${server.url}/?locale=en-US`);
    await notice('failure');
    await page.unrouteAll();
    await reload();
    expect(await valuesOf('lines.0.quantity')).toEqual(['2,000']);
  });
});

describe('typed work', () => {
  test('survives a reload, with its mistakes', async () => {
    await fillLines('DSK-1', 'LMP-2');
    await input('lines.1.quantity').fill('2,5');
    await input('shipping').selectOption('PICKUP');
    await reload();
    expect(await valuesOf('lines.1.sku', 'lines.1.quantity', 'shipping')).toEqual(['LMP-2', '2,5', 'PICKUP']);
    expect(await invalid()).toBe(1);
  });

  test('that has been placed says so after a reload', async () => {
    await fillLine(0, DESK);
    await understood();
    const before = await notices();
    await reload();
    expect(await notices()).toEqual(before);
  });

  test('comes back from under the example, even after a reload', async () => {
    await fillLines('ABC-1', 'ABC-2');
    await fillExample();
    await reload();
    await undo();
    expect(await skus()).toEqual(['ABC-1', 'ABC-2']);
  });

  test('is not lost by an undo either', async () => {
    await fillLines('ABC-1');
    await fillExample();
    await input('lines.0.sku').fill('ABC-2');
    await undo();
    expect(await skus()).toEqual(['ABC-1']);
    await undo();
    expect(await skus()).toEqual(['ABC-2']);
  });

  test('loses one line to a double click on ×, and gets it back', async () => {
    await fillLines('ABC-1', 'ABC-2', 'ABC-3');
    await page.locator('.remove').first().dblclick();
    expect(await skus()).toEqual(['ABC-2', 'ABC-3']);
    await undo();
    expect([await skus(), await page.locator('#undo').isVisible()]).toEqual([['ABC-1', 'ABC-2', 'ABC-3'], false]);
  });

  test('can be sent where the browser keeps no drafts', async () => {
    await page.addInitScript(() => {
      Object.defineProperty(window, 'sessionStorage', {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    });
    await reload();
    await fillLine(0, DESK);
    expect(await understood()).toContain('1.50');
  });
});

describe('another locale', () => {
  test('gets the same values in its own spelling', async () => {
    await fillLine(0, ['DSK-1', '1.234,5', '2.000', '4/3/2131']);
    await input('callAt').fill('2.3.2131 14:30');
    await pick('en-US');
    expect(await valuesOf('lines.0.quantity', 'lines.0.due')).toEqual(['2,000', '3/4/2131']);
    expect(await reading('lines.0.due')).toBe('March 4, 2131');
    expect((await understood()).join(' ')).toBe('DSK-1 1234.50 2000 2131-03-04 2469000.00 2131-03-02T14:30:00+01:00');
  });

  test('does not give a meaning to text that had none, and says what it has removed', async () => {
    await fillLine(0, ['DSK-1', '1,234.5.6', '1', '12/31/2131']);
    await pick('en-US');
    expect(await valuesOf('lines.0.price', 'lines.0.due')).toEqual(['1,234.5.6', '']);
    expect(await mistakes('lines.0.due')).toContain('“12/31/2131” could mean something else here.');
  });

  test('also converts what an undo brings back', async () => {
    await fillLine(0, ['ABC-1', '1', '2.000', '']);
    await fillExample();
    await pick('en-US');
    await page.locator('#undo').click();
    expect(await valuesOf('lines.0.quantity')).toEqual(['2,000']);
  });
});

test.each(['Etc/GMT+12', 'Pacific/Kiritimati'])(
  'today in %s is a delivery date, and yesterday is not',
  async (zone) => {
    await open('/', { timezoneId: zone });
    const day = (time) => new Date(time).toLocaleDateString('de-DE', { timeZone: zone });
    await fillLine(0, ['DSK-1', '1', '1', day(Date.now() - 86_400_000)]);
    await input('lines.0.due').blur();
    expect(await invalid()).toBe(1);
    await input('lines.0.due').fill(day(Date.now()));
    await understood();
    expect(await invalid()).toBe(0);
  },
);

test('a long order that is sent by Enter in its first line is confirmed in view', async () => {
  await fillLines(...Array(8).fill('DSK-1'));
  await input('lines.0.sku').press('Enter');
  await notice('placed');
  const { y, height } = await page.locator('#placed').boundingBox();
  expect([y > 0, y + height < page.viewportSize().height]).toEqual([true, true]);
});

// A `money` field takes its currency from the nearest declaration above it, or else from the option `currency`.
import { execute, field, schemaOf } from '../support/execute.js';

const LINE = `input Line { price: Decimal @localized(money: true) @constraint(currencyDigits: true), count: LocalizedNumber }`;
const lines = (...prices) => prices.map((price) => ({ price }));

describe.each([
  [
    'a field of the type',
    'i: Invoice',
    'input Invoice @localized(currencyField: "c") { lines: [Line], c: String }',
    { c: 'eur' },
  ],
  [
    'a sibling',
    'i: Invoice',
    'input Invoice { lines: [Line] @localized(currencyField: "c"), c: String }',
    { c: 'EUR' },
  ],
  ['the type', 'i: Invoice', 'input Invoice @localized(currency: "EUR") { lines: [Line] }', {}],
  ['the argument', 'i: Invoice @localized(currency: "EUR")', 'input Invoice { lines: [Line] }', {}],
  [
    'the nearer of two',
    'i: Invoice @localized(currency: "USD")',
    'input Invoice @localized(currency: "EUR") { lines: [Line] }',
    {},
  ],
])('a currency from %s', (_, args, types, more) => {
  const { send } = field(args, { types: `${LINE} ${types}`, currency: () => 'JPY' });

  test('is read in the lines', async () => {
    expect((await send({ i: { ...more, lines: lines('1.234,56 €') } })).got.i.lines).toEqual(lines('Decimal 1234.56'));
  });

  test('is the only one that they take', async () => {
    expect((await send({ i: { ...more, lines: lines('5 $', '0,1234') } })).codes).toEqual([
      'i.lines.0.price wrongCurrency',
      'i.lines.1.price currencyDigits',
    ]);
  });

  test('leaves other numbers plain', async () => {
    expect((await send({ i: { ...more, lines: [{ count: '5 €' }] } })).codes).toEqual([
      'i.lines.0.count unexpectedCurrency',
    ]);
  });
});

describe('a declaration that gives no valid code', () => {
  const types = `${LINE} input Invoice @localized(currencyField: "c") { lines: [Line], c: String }`;
  const { send } = field('i: Invoice', { types, currency: () => 'EUR' });

  test.each([[null], [undefined], [' ']])('because it is %j refuses each amount that is filled', async (c) => {
    expect((await send({ i: { c, lines: lines('5', '', null) } })).issues).toMatchObject([
      { path: ['i', 'lines', 0, 'price'], code: 'unknownCurrency', message: expect.not.stringContaining('EUR') },
    ]);
  });

  test('because it is wrong is reported itself, beside the other mistakes', async () => {
    expect((await send({ i: { c: 'Euro', lines: [{ price: '5', count: '?' }] } })).codes).toEqual([
      'i.lines.0.count invalidNumber',
      'i.c unknownCurrency',
    ]);
  });
});

describe("a tenant's currency", () => {
  const { send } = field('line: Line', { types: LINE, currency: (context) => context.currency });
  const sendAs = (currency, price) => send({ line: { price } }, { locale: 'de-DE', currency });

  test('holds for its own requests', async () => {
    expect([(await sendAs('EUR', '5 €')).codes, (await sendAs('CHF', '5 €')).codes]).toEqual([
      undefined,
      ['line.price wrongCurrency'],
    ]);
  });

  test.each([undefined, 'Euro'])('that is %j refuses an amount', async (currency) => {
    expect((await sendAs(currency, '5')).codes).toEqual(['line.price unknownCurrency']);
  });
});

describe('a result', () => {
  const sdl = `type Line { price: LocalizedNumber @localized(money: true), count: LocalizedNumber }
    type Invoice { currency: String, lines: [Line] @localized(currencyField: "currency"), fee: Line @localized(currency: "CHF") }
    type Query { invoices: [Invoice], loose: Line }`;
  const line = { price: 5, count: 5 };
  const schema = schemaOf(sdl, { currency: () => 'GBP' });
  const load = async (source, root) =>
    JSON.parse(JSON.stringify(await execute(schema, source, { root })).replaceAll('\u00a0', ' '));

  test('is written in the currency of its own invoice', async () => {
    const invoices = ['EUR', async () => 'USD', null].map((currency) => ({ currency, lines: [line] }));
    const { data } = await load('{ invoices { lines { price count } } }', { invoices });
    expect(data.invoices.map(({ lines: [own] }) => own)).toEqual([
      { price: '5,00 €', count: '5' },
      { price: '5,00 $', count: '5' },
      { price: '5', count: '5' },
    ]);
  });

  test("is written in a fixed currency, or else in the tenant's", async () => {
    const { data } = await load('{ invoices { fee { price } } loose { price } }', {
      invoices: [{ fee: line }],
      loose: line,
    });
    expect([data.invoices[0].fee.price, data.loose.price]).toEqual(['5,00 CHF', '5,00 £']);
  });

  test('without money in it does not need the currency', async () => {
    const invoices = [{ currency: new Error('Down.'), lines: [line] }];
    expect((await load('{ invoices { lines { count } } }', { invoices })).errors).toBeUndefined();
  });
});

test.each([
  [
    `${LINE} type Query { f(line: Line): Int }`,
    /^Line\.price: It is money, but can never have a currency\. Add @localized/,
  ],
  ['type Query { f: LocalizedNumber @localized(money: true) }', /^Query\.f: It is money/],
  ['input I @localized(currencyField: "c") { a: Int } type Query { f(i: I): Int }', /^I: currencyField names "c"/],
  ['type Query { f(x: Decimal @localized(money: true, percent: true)): Int }', /only one of money and percent/],
])('%s does not start', (sdl, problem) => {
  expect(() => schemaOf(sdl)).toThrow(problem);
});

describe('a type that has a currency only inside another', () => {
  const types = `${LINE} input Invoice @localized(currency: "EUR") { lines: [Line] } input Batch { lines: [Line], more: Batch }`;

  test.each(['Line', '[Batch]'])('does not start if an argument takes %s without one', (type) => {
    expect(() => field(`i: Invoice, alone: ${type}`, { types })).toThrow(
      /^Query\.f\(alone:\): It holds Line\.price, .* to this argument/,
    );
  });

  test.each(['i: Invoice', 'alone: Batch @localized(currencyField: "c"), c: String'])('starts with %s', (args) => {
    expect(() => field(args, { types })).not.toThrow();
  });
});

test('a money field behind a union starts if a field above declares its currency', () => {
  const sdl = `type Fee { price: LocalizedNumber @localized(money: true) } union Item = Fee
    type Query { items: [Item] @localized(currency: "EUR") }`;
  expect(() => schemaOf(sdl)).not.toThrow();
});

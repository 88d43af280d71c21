import { field } from '../support/execute.js';

const types = 'input Line { price: Decimal @localized(money: true) }';
const line = { price: '1,5' };

test("a currency is cleaned by its own field's settings, and not by those of the object that needs it", async () => {
  const args = 'code: String, line: Line @localized(currencyField: "code", trim: false)';
  const { got } = await field(args, { types, text: { trim: true } }).send({ code: ' EUR ', line });
  expect(got).toEqual({ code: 'EUR', line: { price: 'Decimal 1.5' } });
});

test('a currency that cleaning leaves blank is missing', async () => {
  const args = 'code: String @localized(remove: "-"), line: Line @localized(currencyField: "code")';
  expect((await field(args, { types }).send({ code: '-', line })).codes).toEqual(['line.price unknownCurrency']);
});

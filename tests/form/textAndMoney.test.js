import fc from 'fast-check';
import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { reveal, schemaOf } from '../support/execute.js';
import { CONTEXTS, formats, INPUTS, onServer, scalars, schema } from './shop.js';

const formFor = (type, context, options) =>
  createForm(describeInputs(schema, { context }), type, { scalars, formats, ...options });
const formsFor = (type, options) => CONTEXTS.map((context) => [context, formFor(type, context, options)]);
const codesOf = ({ issues = [] }) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);

test.each([
  ['Contact', ['format', 'missingCountry', 'minTime', 'max', 'atMost', 'sameAs', 'allOrNone', 'uniqueItems']],
  ['Order', ['unknownCurrency', 'currencyDigits', 'uniqueBy', 'min', 'max', 'ambiguousNumber']],
])('a form for %s gives the issues and messages of the server', async (type, expectedCodes) => {
  const codes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...formsFor(type)), INPUTS[type], async ([context, form], values) => {
      const result = await onServer(type, values, context);
      expect(form.check(values)).toEqual({ ...result, value: undefined });
      for (const { code } of result.issues ?? []) codes.add(code);
    }),
    { seed: 19, numRuns: 800 },
  );
  expect([...codes]).toEqual(expect.arrayContaining(expectedCodes));
});

describe('amounts survive being loaded, converted to another locale and saved', () => {
  const forms = formsFor('Order', { controls: true });
  const pairs = forms.slice(0, 5).map(([context, form]) => {
    const other = { ...context, locale: context.locale === 'en-US' ? 'de-DE' : 'en-US' };
    return [context, form, other, formFor('Order', other, { controls: true })];
  });
  const amount = fc.integer({ min: 1000, max: 9_999_999 });
  const lineIn = (currency, units) => ({
    price: String(units / { JPY: 1, KWD: 1000 }[currency] || units / 100),
    weight: String(units / 1000),
  });

  test('in a form that knows their currency', async () => {
    const currencies = fc.constantFrom('EUR', 'JPY', 'KWD');
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...pairs), currencies, amount, async (pair, currency, units) => {
        const [context, form, otherContext, other] = pair;
        const line = lineIn(currency, units);
        const data = {
          invoice: { currency, lines: [line] },
          code: currency,
          chosen: line,
          own: lineIn(context.currency, units),
        };
        const stored = reveal((await onServer('Order', data, { ...context, locale: 'canonical' })).value);
        const saved = async (checked, by) => reveal((await onServer('Order', checked.variables, by)).value);
        const filled = form.fill(data);
        expect(stored.chosen.price).toBe(`Decimal ${line.price}`);
        expect(await saved(form.check(filled), context)).toEqual(stored);
        expect(await saved(other.check(other.convert(filled, form)), otherContext)).toEqual(stored);
      }),
      { seed: 20, numRuns: 200 },
    );
  });

  test('in a form that does not', async () => {
    const lineForms = formsFor('Line', { controls: true });
    const anyForm = fc.constantFrom(...lineForms);
    await fc.assert(
      fc.asyncProperty(
        anyForm,
        anyForm,
        fc.constantFrom('EUR', 'JPY', 'KWD'),
        amount,
        async (from, to, currency, units) => {
          const line = lineIn(currency, units);
          const filled = from[1].fill(line);
          for (const [[context, form], values] of [
            [from, filled],
            [to, to[1].convert(filled, from[1])],
          ]) {
            const { value } = await onServer('Invoice', { currency, lines: [form.check(values).variables] }, context);
            expect(value?.lines[0].price?.toFixed()).toBe(line.price);
          }
        },
      ),
      { seed: 20, numRuns: 300 },
    );
  });
});

describe('an amount whose currency the form cannot know', () => {
  test('is left to the server in a type that is used under several currencies', () => {
    expect(formFor('Line', CONTEXTS[0], { controls: true }).check({ price: '1,234 KWD', weight: '1,5' })).toEqual({
      ok: true,
      variables: { price: '1,234 KWD', weight: '1,5' },
      understood: { weight: '1,5' },
      unchecked: ['price'],
    });
  });

  test("is left to the server if the description was made without the tenant's context", () => {
    expect(formFor('Order').check({ tip: '$3' })).toEqual({ ok: true, unchecked: ['tip'] });
  });

  test('is not held to the decimals of any currency', () => {
    expect(formFor('Line', CONTEXTS[0]).check({ price: 1.234 }).ok).toBe(true);
  });

  test('has a plain number as its bound', () => {
    expect(formFor('Line', CONTEXTS[2]).check({ price: 0 }).validation).toEqual({
      price: ['Price must be at least 1.'],
    });
  });
});

test('a form for a type goes by what its only use passes down', () => {
  const own = schemaOf(`
    input Row { price: Decimal @localized(money: true) @constraint(currencyDigits: true), sku: String @constraint(maxLength: 1) }
    type Query { f(rows: [Row] @localized(currency: "JPY", trim: true)): Int }`);
  expect(codesOf(createForm(describeInputs(own), 'Row').check({ price: '¥1.5', sku: ' a ' }))).toEqual([
    'price currencyDigits',
  ]);
});

test('a control holds an inherited amount without its symbol, since the currency may change', () => {
  const invoice = { currency: 'EUR', lines: [{ price: '1234.5' }] };
  expect(formFor('Invoice', CONTEXTS[0], { controls: true }).fill(invoice).lines).toEqual([{ price: '1.234,50' }]);
});

test('a message names the row', () => {
  const invoice = { currency: 'EUR', lines: [{}, { price: 'x' }] };
  expect(formFor('Invoice', CONTEXTS[0]).check(invoice).validation).toEqual({ 'lines.1.price': ['Row 2'] });
});

test('a description does not say what a resolver gets', () => {
  expect(JSON.stringify(describeInputs(schema))).not.toContain('asText');
});

test("a format gets the locale's real tag, the country and the cleaned siblings", () => {
  let told;
  const vatId = (_, __, { locale, country, parent }) => (told = { locale, country, nick: parent.nick });
  formFor('Contact', CONTEXTS[0], { formats: { vatId } }).check({ vat: 'DE1', nick: ' a-b ' });
  expect(told).toEqual({ locale: 'de-DE', country: 'DE', nick: 'ab' });
});

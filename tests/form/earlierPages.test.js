// A page that was built with release 0.1 or 0.2 reads only the keys of a description that those releases wrote. Today's
// `createForm` stands in for such a page here, and is given only those keys.
import fc from 'fast-check';
import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { field, reveal } from '../support/execute.js';
import { CONTEXTS, formats, INPUTS, onServer, scalars, schema } from './shop.js';

const pick = (object, names) => Object.fromEntries(Object.entries(object).filter(([key]) => names.includes(key)));
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
const LOCALIZED = ['locale', 'canonical', 'timeZone', 'timeZoneField', 'currency', 'currencyField', 'percent'];

function earlierForm(description, type, options) {
  const earlierField = (own) => ({
    ...own,
    full: undefined,
    localized: pick(own.localized, LOCALIZED),
    constraints: own.constraints.map((constraint) => ({ ...constraint, uniqueBy: undefined })),
  });
  const earlierType = (own) =>
    own.fields ? { ...pick(own, ['kind', 'constraints', 'oneOf']), fields: own.fields.map(earlierField) } : own;
  const [types, lists] = [mapValues(description.types, earlierType), mapValues(description.arguments, earlierType)];
  return createForm({ ...description, text: undefined, currency: undefined, types, arguments: lists }, type, options);
}

const formsFor = (type, options) =>
  CONTEXTS.map((context) => [
    context,
    earlierForm(describeInputs(schema, { context }), type, { scalars, formats, ...options }),
  ]);

test.each(['Contact', 'Order'])('an earlier page accepts every %s that the server accepts', async (type) => {
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...formsFor(type)), INPUTS[type], async ([context, form], values) => {
      const { issues } = form.check(values);
      if (!(await onServer(type, values, context)).ok) return;
      accepted++;
      expect(issues).toBeUndefined();
    }),
    { seed: 4, numRuns: 1200 },
  );
  expect(accepted).toBeGreaterThan(200);
});

test.each(formsFor('Order', { controls: true }))(
  'it saves the amounts that it loaded, with %j',
  async (context, form) => {
    const line = { price: '1.234', weight: '1.234' };
    const data = { invoice: { currency: 'KWD', lines: [line] }, yen: { price: '1234', weight: '1.234' } };
    const { value } = await onServer('Order', form.check(form.fill(data)).variables, context);
    expect(reveal(value)).toEqual(reveal((await onServer('Order', data, { locale: 'canonical' })).value));
  },
);

test('it meets no rule that it would throw on', () => {
  const rulesOf = (name) =>
    describeInputs(schema)
      .types.Contact.fields.find((own) => own.name === name)
      .constraints.flatMap(Object.keys);
  expect(['bic', 'iban', 'zip', 'country', 'night', 'worked'].flatMap(rulesOf)).toEqual([]);
});

test('it still checks what has not changed', () => {
  const description = describeInputs(
    field(
      `a: String @localized(trim: true) @constraint(required: true, minLength: 3),
           b: String @constraint(format: "email"),
           c: Decimal @localized(money: true) @constraint(currencyDigits: true)`,
      { currency: () => 'JPY' },
    ).schema,
    { context: {} },
  );
  const { issues } = earlierForm(description, 'Query.f').check({ b: 'x', c: '¥1.5' });
  expect(issues.map(({ code }) => code)).toEqual(['required', 'format', 'currencyDigits']);
});

test('a field that uses nothing new is described as it was', () => {
  const description = describeInputs(field('a: String @constraint(format: "email", maxLength: 9)').schema);
  expect(description.arguments['Query.f'].fields[0]).not.toHaveProperty('full');
});

test.each([
  ['the field', 'locale: "canonical"', 'de-DE'],
  ['the description', '', 'canonical'],
])('it takes a percentage for its fraction where %s is canonical', (_, own, locale) => {
  const rate = `@localized(percent: true ${own})`;
  const description = describeInputs(field(`exact: Decimal ${rate}, rate: LocalizedNumber ${rate}`).schema, { locale });
  const form = earlierForm({ ...description, canonical: undefined }, 'Query.f', { controls: true });
  expect(form.check(form.fill({ exact: '0.125', rate: 0.125 })).variables).toEqual({ exact: '0.125', rate: '0.125' });
});

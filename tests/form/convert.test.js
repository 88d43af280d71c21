import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { formatNumber, parseNumber } from 'graphql-localized-input/text';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { execute, now, schemaOf } from '../support/execute.js';
import { removeFromIntl, serveOnlyEnglish } from '../text/runtimes.js';
import { asStored, inRuntime } from './inRuntime.js';

/** An application's scalar with no `compare`, whose canonical text a locale could misread. */
const Weight = {
  parse: (text, { locale }) => parseNumber(text.replace(/ ?kg$/, ''), { locale }),
  format: (value, { locale }) => `${formatNumber(value, { locale })} kg`,
  formatCanonical: String,
};
const scalars = { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime, Weight };
const schema = schemaOf(
  `scalar LocalizedTime scalar LocalizedDateTime scalar Weight
   input Line { amount: Decimal @localized(currencyField: "currency") currency: String days: [LocalizedDate] }
   input Order {
     exact: Decimal
     number: LocalizedNumber
     price: Decimal @localized(currency: "EUR")
     rate: Decimal @localized(percent: true)
     swiss: Decimal @localized(locale: "de-CH")
     count: Int
     size: Float
     day: LocalizedDate
     time: LocalizedTime
     at: LocalizedDateTime
     weight: Weight
     note: String
     first: Line
     lines: [Line!]
   }
   type Query { a: Int }
   type Mutation { save(order: Order!): Boolean }`,
  { scalars },
);

const descriptionIn = (locale, timeZone = 'Europe/Berlin') => describeInputs(schema, { locale, timeZone });
const formIn = (...where) => createForm(descriptionIn(...where), 'Order', { controls: true, now, scalars });
const [german, english] = [formIn('de-DE'), formIn('en-US')];

const TYPED = {
  exact: '1.234,567',
  number: '2.000',
  price: '12,5',
  rate: '7,5',
  swiss: "1'234.5",
  count: '2.000',
  size: '1,234',
  day: '4/3/2031',
  time: '14.30 Uhr',
  at: '4.3.2031 9:05',
  weight: '1,234',
  note: '2.000',
  lines: [{ amount: '1.234,5 $', currency: 'USD', days: ['1.2.2031', '', '3. April 2031'] }],
};

async function saved(form, values, locale, timeZone = 'Europe/Berlin') {
  let got;
  const request = {
    variables: { order: form.check(values).variables },
    context: { locale, timeZone },
    root: { save: ({ order }) => Boolean((got = order)) },
  };
  expect(await execute(schema, 'mutation ($order: Order!) { save(order: $order) }', request)).toEqual({
    data: { save: true },
  });
  return JSON.stringify({ ...got, at: got.at.toInstant() });
}

test('every kind of value is rewritten for the new locale', () => {
  expect(english.convert(TYPED, german)).toEqual({
    ...TYPED,
    exact: '1,234.567',
    number: '2,000',
    price: '€12.50',
    rate: '7.5%',
    count: '2000',
    size: '1.234',
    day: '3/4/2031',
    time: '2:30 PM',
    at: '3/4/2031, 9:05 AM',
    weight: '1.234 kg',
    lines: [{ amount: '1,234.50', currency: 'USD', days: ['2/1/2031', '', '4/3/2031'] }],
  });
});

test.each([
  ['en-US', 'America/New_York'],
  ['de-DE', 'Asia/Tokyo'],
  ['ar-EG', 'Africa/Cairo'],
  ['fa', 'Europe/Berlin'],
  ['th', 'Europe/Berlin'],
  ['en-ZA', 'Europe/Berlin'],
])('the server stores the same after a switch to %s in %s', async (...where) => {
  const form = formIn(...where);
  expect(await saved(form, form.convert(TYPED, german), ...where)).toBe(await saved(german, TYPED, 'de-DE'));
});

test.each([
  ['exact', '2.000', ''],
  ['number', '1.5', ''],
  ['day', '12/31/2031', ''],
  ['exact', '1,2,3', '1,2,3'],
  ['day', '31.2.2031', '31.2.2031'],
  ['time', 'bald', 'bald'],
])('the %s %j, which German cannot read, becomes %j', (name, text, expected) => {
  expect(english.convert({ [name]: text }, german)).toEqual({ [name]: expected });
});

test('ISO text stays ISO, as the controls for dates and times need', () => {
  const values = { day: '2031-03-04', time: '14:30', at: '2031-03-04T14:30' };
  expect(english.convert(values, german)).toEqual(values);
  expect(formIn('en-US', 'America/New_York').convert(values, german)).toEqual({ ...values, at: '2031-03-04T08:30:00' });
});

test('all that is not text for a number, a date or a time keeps its shape, and the given values stay untouched', () => {
  const lines = Object.freeze([Object.freeze({ id: 'row', days: '4.3.2031' }), { days: '' }]);
  const values = Object.freeze({
    exact: undefined,
    size: 1.234,
    count: NaN,
    first: { amount: ' ' },
    other: '1,5',
    lines,
  });
  expect(english.convert(values, german)).toStrictEqual({
    ...values,
    lines: [{ id: 'row', days: '3/4/2031' }, { days: '' }],
  });
});

test('a form with the same settings leaves the text as it was typed', () => {
  expect(formIn('de-DE').convert({ ...TYPED, exact: '2.000' }, german)).toEqual({ ...TYPED, exact: '2.000' });
});

test('a scalar that the forms were not given keeps only text with one meaning', () => {
  const [from, to] = ['de', 'en'].map((locale) => createForm(descriptionIn(locale), 'Order', { controls: true }));
  expect(to.convert({ time: '14:30', at: '4.3.2031 9:05' }, from)).toEqual({ time: '14:30', at: '' });
});

describe('with a form that cannot judge its locale', () => {
  const [known, unknown] = [descriptionIn('en-US'), asStored(descriptionIn('is'))];
  const convert = (values, from, to) =>
    inRuntime(serveOnlyEnglish, (page) => {
      const formOf = (description) =>
        page.createForm(description, 'Order', { controls: true, now, scalars: { ...page.scalars, Weight } });
      return formOf(to).convert(values, formOf(from));
    });

  test('values are written with one meaning everywhere, or else emptied', () => {
    const values = { exact: '1.234', count: '2,000', day: '3/4/2031', time: '2:30 pm', at: '3/4/2031 2:30 pm' };
    expect(convert({ ...values, weight: '1.234', number: '1,5' }, known, unknown)).toEqual({
      exact: '1.2340',
      count: '2000',
      day: '2031-03-04',
      time: '14:30',
      at: '2031-03-04T13:30:00Z',
      weight: '',
      number: '',
    });
  });

  test('only text with one meaning is carried out of it', () => {
    const values = { exact: '1.234,5', number: '2.000', day: '4/3/2031', time: '14:30', at: '4. mars 2031 kl. 9' };
    expect(convert(values, unknown, known)).toEqual({ ...values, exact: '1,234.5', number: '', day: '' });
  });
});

test('fromForm may be a proxy of a form, but nothing else', () => {
  expect(english.convert({ count: '2.000' }, new Proxy(german, {}))).toEqual({ count: '2000' });
  expect(() => english.convert({}, createForm(descriptionIn('de'), 'Order'))).toThrow('`controls: true`');
});

describe('text that is refused only because of a sibling', () => {
  const own = schemaOf(
    `scalar LocalizedDateTime
     input Row {
       amount: Decimal @localized(currencyField: "currency") currency: String
       at: LocalizedDateTime @localized(timeZoneField: "zone") zone: String
     }
     type Query { f(row: Row): Int }`,
    { scalars: { LocalizedDateTime: localizedDateTime } },
  );
  const rowIn = (locale) => createForm(describeInputs(own, { locale }), 'Row', { controls: true, scalars });

  test.each([
    ['de-DE', { amount: '1,500 KWD', currency: 'EUR' }, { amount: '' }],
    ['de-DE', { amount: '12 KWD', currency: 'EUR' }, { amount: '12 KWD' }],
    ['en-GB', { at: '04/03/2031 14:30', zone: null }, { at: '' }],
    ['en-GB', { at: '2031-03-04 14:30', zone: null }, { at: '2031-03-04 14:30' }],
    ['en-GB', { at: '2031-03-04T14:30', zone: null }, { at: '2031-03-04T14:30' }],
  ])('from %s, %j cannot take another value once the sibling is corrected', (locale, values, converted) => {
    expect(rowIn('en-US').convert(values, rowIn(locale))).toMatchObject(converted);
  });
});

test('an amount of unknown currency is converted in a runtime with no Intl.Locale', () => {
  const own = schemaOf(
    'type Query { f(a: Decimal @localized(money: true), b: Decimal @localized(money: true)): Int }',
    {
      currency: () => 'EUR',
    },
  );
  const descriptions = ['de-DE', 'en-US'].map((locale) => describeInputs(own, { locale }));
  const converted = inRuntime(
    () => removeFromIntl(['Locale', 'DisplayNames', 'PluralRules', 'ListFormat']),
    (page) => {
      const [from, to] = descriptions.map((each) => page.createForm(each, 'Query.f', { controls: true }));
      return to.convert({ a: '12,50 €', b: '12,50' }, from);
    },
  );
  expect(converted).toEqual({ a: '', b: '12.50' });
});

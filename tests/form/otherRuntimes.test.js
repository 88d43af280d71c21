import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { formatNumber, parseNumber } from 'graphql-localized-input/text';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { Decimal } from 'decimal.js';
import { execute, now, schemaOf } from '../support/execute.js';
import { hideCurrencies, removeFromIntl, serveOnlyEnglish, serveRootData, substitute } from '../text/runtimes.js';
import { asStored, inRuntime } from './inRuntime.js';

const scalars = { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime };
const schema = schemaOf(
  `scalar LocalizedTime scalar LocalizedDateTime
   input Row {
     price: Decimal @localized(currency: "EUR") @constraint(max: 20000)
     exact: Decimal
     strict: Decimal @localized(canonical: false)
     rate: Decimal @localized(percent: true)
     amount: Decimal @localized(currencyField: "currency")
     currency: String
     bosnian: Decimal @localized(locale: "bs")
     count: Int @constraint(max: 20000)
     weight: Float
     day: LocalizedDate @constraint(minDate: "2030-01-02")
     times: [LocalizedTime]
     at: LocalizedDateTime
     there: LocalizedDateTime @localized(timeZoneField: "zone")
     zone: String
     zip: String @constraint(patternKey: "zip")
   }
   type Query { a: Int }
   type Mutation { save(row: Row!): Boolean }`,
  { scalars, limits: { issues: 3 }, resources: { az: { validation: { zip: '^\\d{3}$' } } } },
);
const timeZone = 'Europe/Berlin';
const descriptionIn = (locale) => describeInputs(schema, { locale, language: 'en', timeZone });

/** Calls `use` with a form for controls in a changed runtime. */
function withForm(change, description, use) {
  return inRuntime(change, (page) =>
    use(page.createForm(description, 'Row', { controls: true, now, scalars: page.scalars }), page),
  );
}

/** What the server stores, as text, or else its messages. */
async function saved(row, locale) {
  let got;
  const root = { save: (args) => Boolean((got = args.row)) };
  const request = { variables: { row }, context: { locale, timeZone }, root };
  const { errors } = await execute(schema, 'mutation ($row: Row!) { save(row: $row) }', request);
  if (errors) return errors[0].extensions.validation;
  return Object.fromEntries(Object.entries(got).map(([name, value]) => [name, String(value)]));
}

const codesOf = ({ issues = [] }) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);

const RUNTIMES = [
  ['only root data', () => serveRootData(['az', 'bs'])],
  ['no data', serveOnlyEnglish],
  ['no Intl.Locale', () => removeFromIntl(['Locale', 'DisplayNames', 'PluralRules', 'ListFormat'])],
];
const RECORD = {
  price: '12500',
  exact: '1.234',
  rate: '0.12',
  amount: '12500.5',
  currency: 'USD',
  bosnian: '12500',
  count: '12500',
  weight: '1.234',
  day: '2031-03-04',
};
const LOADED = { ...RECORD, count: 12500, weight: 1.234 };

describe.each(RUNTIMES)('in a runtime with %s', (_, change) => {
  const description = descriptionIn('az');
  const check = (values, described = description) => withForm(change, described, (form) => form.check(values));

  test("a form writes by the server's conventions", () => {
    expect(withForm(change, description, (form) => form.fill(LOADED))).toEqual({
      ...RECORD,
      price: '12.500,00\u00a0€',
      exact: '1,234',
      rate: '12%',
      amount: '12.500,50',
      weight: '1,234',
    });
  });

  test.each([description, asStored(description)])('an untouched form saves what it loaded', async (described) => {
    const { variables } = withForm(change, described, (form) => form.check(form.fill(LOADED)));
    expect(await saved(variables, 'az')).toEqual(RECORD);
  });

  test('it understands numbers and dates, and leaves times to the server as typed', () => {
    const values = { price: '1.234,5', day: '4 mart 2031', times: ['14:30', '?'], at: '04.03.2031 14:30' };
    expect(check(values)).toEqual({
      ok: true,
      variables: values,
      understood: { price: '1.234,50\u00a0€', day: '4 mart 2031' },
      unchecked: ['times.0', 'times.1', 'at'],
    });
  });

  test("its messages have the server's spelling of a bound", () => {
    expect(check({ count: '30.000', day: '1.1.2030', zip: '1' }).validation).toEqual({
      count: ['Count must be at most 20.000.'],
      day: [expect.stringContaining('02.01.2030')],
      zip: [expect.any(String)],
    });
  });

  test('the key unchecked is absent if everything was judged', () => {
    expect(check({ price: '1,5', times: [''] })).not.toHaveProperty('unchecked');
  });

  test('unchecked values do not use up the limit on issues', () => {
    const result = check({ times: Array(5).fill('14:30'), zip: '1' });
    expect(codesOf(result)).toEqual(['zip patternKey']);
    expect(result.unchecked).toHaveLength(5);
    expect(result.truncated).toBeUndefined();
  });

  test("a currency's name that only the server knows is left to it", async () => {
    const values = { amount: '12,50 ABŞ dolları', currency: 'USD' };
    expect(check(values)).toMatchObject({ ok: true, unchecked: ['amount'] });
    expect(await saved(values, 'az')).toMatchObject({ amount: '12.5' });
  });

  describe('with a stored description', () => {
    const stored = asStored(description);

    test('a form fills in spellings that no locale misreads', () => {
      const filled = withForm(change, stored, (form) => form.fill({ ...LOADED, strict: '1.234' }));
      expect(filled).toMatchObject({
        exact: '1.2340',
        strict: '1.2340',
        rate: '12%',
        count: '12500',
        weight: '1.2340',
      });
    });

    test('locale text is left to the server', () => {
      const values = { price: '12.500', strict: '1,5', day: '04.03.2031' };
      expect(check(values, stored)).toEqual({
        ok: true,
        variables: values,
        understood: {},
        unchecked: Object.keys(values),
      });
    });

    test('text with one meaning is still judged', () => {
      expect(codesOf(check({ price: '30000', day: '2030-01-01' }, stored))).toEqual(['price max', 'day minDate']);
    });

    test('an Int and a Float are sent as numbers', () => {
      expect(check({ count: '1 500', weight: '1.234,5' }, stored).variables).toEqual({ count: 1500, weight: 1234.5 });
    });

    test('a Float with two meanings is refused, since the server cannot read its text', () => {
      expect(check({ weight: '1.500' }, stored).issues).toMatchObject([
        { code: 'ambiguousNumber', params: { first: '1.5', second: '1500' } },
      ]);
    });

    test('a Decimal object whose text the server could misread is refused', () => {
      const values = { strict: new Decimal('1.234'), exact: new Decimal('12.5') };
      const result = inRuntime(change, (page) => page.createForm(stored, 'Row').check(values));
      expect(codesOf(result)).toEqual(['strict ambiguousNumber']);
    });
  });
});

test("a calendar that is not the server's leaves dates to the server", () => {
  const values = { price: '۱۲٫۵', day: '۱۴۰۹/۱۲/۱۳' };
  const check = (others) =>
    withForm(
      () => substitute(others),
      descriptionIn('fa'),
      (form) => form.check(values),
    );
  expect(check({})).not.toHaveProperty('unchecked');
  expect(check({ persian: 'gregory' })).toMatchObject({ ok: true, variables: values, unchecked: ['day'] });
});

test('a currency that the runtime lacks is not refused', async () => {
  const values = { amount: '12,50', currency: 'XCG' };
  const check = (row) =>
    withForm(
      () => hideCurrencies(['XCG']),
      descriptionIn('de'),
      (form) => form.check(row),
    );
  expect(check(values)).toMatchObject({ ok: true, variables: values });
  expect(check({ ...values, amount: '12 Taler' }).unchecked).toEqual(['amount']);
  expect(codesOf(check({ ...values, amount: '1,2,3' }))).toEqual(['amount numberSeparator']);
  expect(codesOf(check({ ...values, currency: 'ZZZ' }))).toEqual(['currency unknownCurrency']);
});

describe("the rules of a zone may not be the server's", () => {
  const description = descriptionIn('de');
  const skipped = '30.03.2031 02:30';

  test("a date-time is judged if the user's zone has the same rules", () => {
    const form = createForm(description, 'Row', { scalars, now });
    expect(codesOf(form.check({ at: skipped }))).toEqual(['at skippedTime']);
  });

  test('it is left to the server if they differ', () => {
    const change = () => substitute({ [timeZone]: 'Africa/Lagos' });
    expect(withForm(change, description, (form) => form.check({ at: skipped })).unchecked).toEqual(['at']);
  });

  test('in a zone that the user chooses, only the server refuses a skipped time', () => {
    const form = createForm(description, 'Row', { scalars, now });
    expect(form.check({ there: skipped, zone: 'Europe/Paris' })).toEqual({ ok: true, unchecked: ['there'] });
    expect(codesOf(form.check({ there: '30.03.2031', zone: 'Europe/Paris' }))).toEqual(['there incompleteDateTime']);
  });

  test('a loaded time with an offset is not rewritten', () => {
    const loaded = { there: '2. November 2031 um 01:30 UTC-08:00', zone: 'America/Phoenix' };
    expect(createForm(description, 'Row', { controls: true, scalars }).fill(loaded)).toEqual(loaded);
  });
});

describe("one form's conventions reach nobody else", () => {
  const german = descriptionIn('de');
  /** From a server whose German is written as Node's English is. */
  const odd = { ...german, conventions: { ...german.conventions, de: descriptionIn('en').conventions.en } };
  const values = { weight: '1,500', day: '3/4/2031' };
  const readBy = (description) => createForm(description, 'Row', { controls: true, now }).check(values).understood;

  test('not another form for the same locale', () => {
    const [asOdd, asGerman] = [
      { weight: '1,500', day: 'March 4, 2031' },
      { weight: '1,5', day: '3. April 2031' },
    ];
    expect([odd, german, asStored(german), odd].map(readBy)).toEqual([asOdd, asGerman, asGerman, asOdd]);
  });

  test('not /text, even while the form runs', () => {
    const seen = [];
    const Own = {
      parse: (text, { locale }) => (seen.push(locale), parseNumber(text, { locale })),
      format: (value, { locale }) => formatNumber(value, { locale }),
    };
    const { fingerprint } = german.conventions.de;
    const description = { ...odd, conventions: { de: { ...odd.conventions.de, fingerprint } } };
    const form = createForm(description, 'Row', { controls: true, now, scalars: { LocalizedTime: Own } });
    expect(form.check({ ...values, times: ['1,500'] }).understood).toMatchObject({ weight: '1,500', 'times.0': '1,5' });
    expect(new Set(seen)).toEqual(new Set(['de']));
    expect(parseNumber('1,500', { locale: 'de' }).value).toBe(1.5);
  });
});

test("an application's scalar may be an instance with private fields", () => {
  class Hours {
    #unit = ' h';
    parse(text) {
      return { ok: true, value: text.replace(this.#unit, '') };
    }
    format(value) {
      return value + this.#unit;
    }
  }
  const form = createForm(descriptionIn('de'), 'Row', { controls: true, scalars: { LocalizedTime: new Hours() } });
  expect(form.check({ times: ['2'] }).understood).toEqual({ 'times.0': '2 h' });
});

test('a runtime with no Intl.ListFormat lists the choices with commas', () => {
  const description = describeInputs(schemaOf('type Query { f(size: String @constraint(allowed: ["S", "M"])): Int }'));
  const change = () => removeFromIntl(['ListFormat']);
  const { validation } = inRuntime(change, (page) => page.createForm(description, 'Query.f').check({ size: 'L' }));
  expect(validation.size).toEqual([expect.stringContaining('S, M')]);
});

test('a description has conventions only for what its fields need', () => {
  const { conventions, currencies, zoneFingerprints } = describeInputs(schemaOf('type Query { f(n: Int): Int }'));
  expect(conventions).toEqual({ 'en-US': { numbers: { plain: expect.any(Object), others: {} } } });
  expect([currencies, zoneFingerprints]).toEqual([undefined, undefined]);
  expect(Object.keys(descriptionIn('de').conventions.bs)).toEqual(['numbers']);
});

import fc from 'fast-check';
import { getCountries, getExampleNumber } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import * as entry from 'graphql-localized-input/phone';
import { execute, field, schemaOf } from '../support/execute.js';

const { localizedPhone } = entry;
const scalars = { Phone: localizedPhone };

function read(text, country) {
  const reading = localizedPhone.parse(text, { locale: 'de-DE', country });
  return reading.ok ? reading.value : reading.code;
}

test('the entry exports only the scalar', () => {
  expect(Object.keys(entry)).toEqual(['localizedPhone']);
});

test.each([
  ['030 123456', 'DE', '+4930123456'],
  ['(030) 12 34-56', 'DE', '+4930123456'],
  ['06221/12345', 'DE', '+49622112345'],
  ['+49 (0)6221 / 12345', undefined, '+49622112345'],
  ['0049 33203/12345', 'DE', '+493320312345'],
  ['+49 (0)30 123456', undefined, '+4930123456'],
  ['(+49) 30 123456', 'JP', '+4930123456'],
  ['++49 30 123456', undefined, '+4930123456'],
  ['\u202d+49\u00a030\u2011123456\u202c ', undefined, '+4930123456'],
  ['171 1234567', 'DE', '+491711234567'],
  ['0049 30 123456', 'FR', '+4930123456'],
  ['011 49 30 123456', 'US', '+4930123456'],
  ['0049 30 123456', 'US', '+4930123456'],
  ['010-49-30-123456', 'JP', '+4930123456'],
  ['０９０ー１２３４ー５６７８', 'JP', '+819012345678'],
  ['＋８１（３）１２３４－５６７８', undefined, '+81312345678'],
  ['۰۹۱۲\u200c ۳۴۵ ۶۷۸۹\u200f', 'IR', '+989123456789'],
  ['9123456789', 'IR', '+989123456789'],
  ['989123456789', 'IR', '+989123456789'],
  ['8 (912) 345-67-89', 'RU', '+79123456789'],
  ['1.212.555.0123', 'US', '+12125550123'],
  ['212/555/0123', 'US', '+12125550123'],
  ['06/30/123-4567', 'HU', '+36301234567'],
  ['02 1234 5678', 'IT', '+390212345678'],
  ['20 12 34 56', 'DK', '+4520123456'],
  ['77 123456', 'AM', '+37477123456'],

  ['030 123456', undefined, 'missingCountry'],
  ['0049 30 123456', undefined, 'missingCountry'],
  ['030 123456', 'AQ', 'missingCountry'],
  ['+1 212 555 0123 x12', undefined, 'phoneExtension'],
  ['(212) 555-0123, ext. 12', 'US', 'phoneExtension'],
  ['+12125550123;ext=12', undefined, 'phoneExtension'],
  ['+12125550123#12', undefined, 'phoneExtension'],
  ['03-1234-5678（内線１２）', 'JP', 'phoneExtension'],
  ['call +49 30 123456', undefined, 'invalidPhone'],
  ['+49 30 123456 evenings', undefined, 'invalidPhone'],
  ['1-800-FLOWERS', 'US', 'invalidPhone'],
  ['\u202e+49 30 123456', undefined, 'invalidPhone'],
  ['+49 30 12345²', undefined, 'invalidPhone'],
  ['030 123456\n7', 'DE', 'invalidPhone'],
  ['+49 30 123456, +49 30 654321', undefined, 'invalidPhone'],
  ['030 1234 030 5678', 'DE', 'invalidPhone'],
  ['030 123456/57', 'DE', 'invalidPhone'],
  ['+', 'DE', 'invalidPhone'],
  ['555 0123', 'US', 'phoneTooShort'],
  ['2345678', 'DE', 'phoneTooShort'],
  ['+4', undefined, 'phoneTooShort'],
  ['212 555 01234', 'US', 'phoneTooLong'],
  ['1'.repeat(200), 'DE', 'phoneTooLong'],
  ['+49 30 1234 5678 9012', undefined, 'phoneTooLong'],
  ['+999 1234567', undefined, 'noSuchPhone'],
  ['+1 212 055 0123', undefined, 'noSuchPhone'],
  ['49 21 1123456', 'DE', 'ambiguousNumber'],
])('%j in %s is %s', (text, country, expected) => {
  expect(read(text, country)).toBe(expected);
});

describe('in every country', () => {
  const countries = getCountries();
  const exampleIn = (country) => localizedPhone.exampleFor({ options: { country }, broken: () => [] });

  test('the example is a number of that country, as it is written at home', () => {
    const atHome = (country) => read(getExampleNumber(country, examples).formatNational(), country);
    expect(countries.map(atHome)).toEqual(countries.map(exampleIn));
  });

  test('output reads back in any other country, and in none', () => {
    const some = fc.constantFrom(...countries);
    const readsBack = fc.property(some, fc.option(some, { nil: undefined }), (from, country) => {
      const value = exampleIn(from);
      expect(read(localizedPhone.format(value, { locale: 'fa-IR', country: from }), country)).toBe(value);
      expect(localizedPhone.parseCanonical(localizedPhone.formatCanonical(value), { country }).value).toBe(value);
    });
    fc.assert(readsBack, { seed: 19, numRuns: 1000 });
  });
});

describe('in a schema', () => {
  const { schema, send } = field('tel: Phone', { types: 'scalar Phone', scalars });

  test.each(['de-DE', 'fa-IR', 'xx'])('the resolver gets E.164 under %s', async (locale) => {
    expect(await send({ tel: '+۴۹ (0)30 123456' }, locale)).toEqual({ got: { tel: '+4930123456' } });
  });

  test.each([
    ['030 123456', 'Tel: start the number with + and the country code, or choose the country first.'],
    ['none', 'Tel: enter one phone number and nothing else, such as +1 201 555 0123.'],
    ['+1 212 555 0123 x1', 'Tel: enter the phone number without an extension.'],
  ])('%j has the same message on the server and in a form', async (tel, message) => {
    const context = { locale: 'de-DE', language: 'en' };
    const form = createForm(describeInputs(schema, { context }), 'Query.f', { scalars });
    expect((await send({ tel }, context)).validation).toEqual({ tel: [message] });
    expect(form.check({ tel }).validation).toEqual({ tel: [message] });
  });

  test('output is grouped, a stored number that no plan knows is kept, and other text is an error', async () => {
    const root = { all: ['+4930123456', '+9991234567', 'none'] };
    const output = schemaOf('scalar Phone type Query { all: [Phone] }', { scalars });
    const { data, errors } = await execute(output, '{ all }', { root });
    expect(data.all).toEqual(['+49 30 123456', '+9991234567', null]);
    expect(errors[0].message).toContain('E.164');
  });
});

test('the example comes from another country if the rules refuse the first', () => {
  const broken = (number) => (number.startsWith('+81') ? [] : [{}]);
  expect(localizedPhone.exampleFor({ options: { country: 'DE' }, broken })).toMatch(/^\+81/);
});

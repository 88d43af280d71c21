// Values that a spreadsheet reader or a careless caller hands over, and that must not pass for something else.
import { describeInputs, readInput } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedPhone } from 'graphql-localized-input/phone';
import { schemaOf } from '../support/execute.js';

const schema = schemaOf(
  `scalar Phone
  input Address { city: String }
  input Contact { phone: Phone, fax: Phone, count: Int, address: Address }
  type Query { save(contact: Contact): String }`,
  { scalars: { Phone: localizedPhone }, annotations: { 'Contact.fax': { asText: true } }, requireLocale: true },
);
const read = (values, options) => readInput(schema, 'Contact', values, options);
const codesOf = ({ issues }) => issues?.map(({ path, code }) => `${path.join('.')} ${code}`);

describe.each([false, true])('with controls: %s', (controls) => {
  test.each(['phone', 'fax'])('a Date is refused for the phone number %s', async (name) => {
    expect(codesOf(await read({ [name]: new Date(0) }, { controls }))).toEqual([`${name} invalidString`]);
  });

  describe.each([
    ['a Map', new Map([['city', 'Bonn']])],
    ['a FormData', new FormData()],
    ['a promise', Promise.resolve({ city: 'Bonn' })],
  ])('%s is no input object', (_, value) => {
    test('as the whole', async () => {
      expect(codesOf(await read(value, { controls }))).toEqual([' invalidObject']);
    });

    test('as a field', async () => {
      expect(codesOf(await read({ address: value }, { controls }))).toEqual(['address invalidObject']);
    });

    test('in a form', async () => {
      const form = createForm(await describeInputs(schema, { locale: 'de-DE' }), 'Contact', { controls });
      expect(codesOf(form.check({ address: value }))).toEqual(['address invalidObject']);
    });
  });

  test("an instance of the application's own class is an input object", async () => {
    class Address {
      city = 'Bonn';
    }
    expect((await read({ address: new Address() }, { controls })).value).toEqual({ address: { city: 'Bonn' } });
  });
});

describe('a cell for an Int, under a guessed locale', () => {
  test.each(['1.500', '1,500'])('%s is refused, since it may be a fraction', async (count) => {
    expect(codesOf(await read({ count }, { controls: true }))).toEqual(['count invalidInt']);
  });

  test.each(['1500000', '1.500.000', '1,500,000'])('%s is read', async (count) => {
    expect((await read({ count }, { controls: true })).value).toEqual({ count: 1500000 });
  });
});

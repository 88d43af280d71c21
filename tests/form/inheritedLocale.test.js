// An output field's `@localized` holds for the arguments of the fields below it, so a form for those must go by it too.
import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedDateTime } from 'graphql-localized-input/time';
import { execute, reveal, schemaOf } from '../support/execute.js';

const scalars = { At: localizedDateTime };
const RECORD = { count: 1500, day: '2031-03-04' };
const STORED = { count: 1500, day: 'PlainDate 2031-03-04' };
const context = { locale: 'en-US', timeZone: 'Europe/Berlin' };

function shopWith(query, options) {
  const schema = schemaOf(
    `scalar At
     input Row { count: LocalizedNumber, day: LocalizedDate }
     interface Seller { name: String }
     type Shop implements Seller {
       name: String
       save(row: Row, size: LocalizedNumber, own: LocalizedNumber @localized(locale: "en-US")): Boolean
       open(at: At): Boolean
       query: Query
     }
     type Query { ${query} find(size: LocalizedNumber): Boolean }`,
    { scalars, ...options },
  );
  const description = describeInputs(schema, { context });
  return {
    formFor: (coordinate) => createForm(description, coordinate, { controls: true, scalars }),
    async save(path, row) {
      let got;
      const shop = { __typename: 'Shop', save: (args) => Boolean((got = reveal(args.row))) };
      const source = `query ($row: Row) { ${path} { ... on Shop { save(row: $row) } } }`;
      await execute(schema, source, { variables: { row }, context, root: { [path]: shop } });
      return got;
    },
  };
}

describe.each(['Shop', 'Seller'])('below a German field of the type %s', (type) => {
  const { formFor, save } = shopWith(`shop: ${type} @localized(locale: "de-DE")`);

  test('a loaded record is saved unchanged', async () => {
    const form = formFor('Shop.save');
    expect(await save('shop', form.check(form.fill({ row: RECORD })).variables.row)).toEqual(STORED);
  });

  test('so it is by a form for the input type', async () => {
    const form = formFor('Row');
    expect(await save('shop', form.check(form.fill(RECORD)).variables)).toEqual(STORED);
  });

  test('German text is read, except by an argument with a locale of its own', () => {
    const { understood } = formFor('Shop.save').check({ size: '1234,5', own: '1234.5' });
    expect(understood).toEqual({ size: '1.234,5', own: '1,234.5' });
  });

  test("a root field keeps the user's locale, although the shop leads back to it", () => {
    expect(formFor('Query.find').check({ size: '1234.5' }).understood).toEqual({ size: '1,234.5' });
  });
});

describe('a field that can be reached under two locales', () => {
  const { formFor, save } = shopWith('german: Shop @localized(locale: "de-DE"), plain: Shop');
  const form = formFor('Shop.save');

  test.each(['german', 'plain'])('saves a loaded record unchanged through "%s"', async (path) => {
    expect(await save(path, form.check(form.fill({ row: RECORD })).variables.row)).toEqual(STORED);
  });

  test('leaves the text that depends on the locale to the server', () => {
    expect(form.check({ row: { count: '1.500', day: '4/3/2031' }, size: '12' })).toMatchObject({
      ok: true,
      unchecked: ['row.count', 'row.day'],
    });
  });
});

test('a zone is inherited too', () => {
  const { formFor } = shopWith('shop: Shop @localized(timeZone: "America/New_York")');
  // Clocks go forward on this night in New York, and three weeks later in Berlin.
  expect(formFor('Shop.open').check({ at: '2031-03-09 02:30' }).issues).toMatchObject([{ code: 'skippedTime' }]);
});

test.each([
  ['in two zones', 'timeZone: "Asia/Tokyo"'],
  ["with and without the user's own locale", 'locale: "en-US"'],
])('a field that can be reached %s is judged as usual', (_, override) => {
  const { formFor } = shopWith(`special: Shop @localized(${override}), plain: Shop`);
  expect(formFor('Shop.save').check({ size: '1,500' }).understood).toEqual({ size: '1,500' });
});

test("a tenant's rules still apply to an argument that inherits its locale", () => {
  const dynamicRules = () => ({ 'Shop.save(size:)': { max: 10 } });
  const { formFor } = shopWith('shop: Shop @localized(locale: "de-DE")', { dynamicRules });
  expect(formFor('Shop.save').check({ size: '1.500' }).issues).toMatchObject([{ code: 'max' }]);
});

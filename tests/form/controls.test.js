import { Decimal, describeInputs, Temporal } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { withPlainSpaces as spaced } from '../docs/pages.js';
import { field, now } from '../support/execute.js';

const types = `
  enum Size { SMALL EXTRA_LARGE }
  enum Currency { EUR JPY KWD }
  scalar Json
  input Address { street: String!, floor: Int, main: Boolean, sizes: [Size!] }
  input Prefs { news: Boolean }
  input Pay @oneOf { card: String, cash: Decimal, later: Boolean, bank: Address }
  input Line { price: Decimal!, count: Int }
  input Money { amount: Decimal @localized(currencyField: "currency"), tip: LocalizedNumber @localized(currencyField: "currency"), currency: Currency = EUR }
  input Tree { name: String, parent: Tree }`;

/** A form for one field's arguments. `save` checks, and gives what the resolver gets from the variables. */
function formFor(args, { locale = 'de-DE', controls = true, ...options } = {}) {
  const { schema, send } = field(args, { types, ...options });
  const description = describeInputs(schema, { locale });
  const form = createForm(description, 'Query.f', { controls, now });
  const codes = (values) => form.check(values).issues?.map(({ path, code }) => `${path.join('.')} ${code}`) ?? [];
  async function save(values) {
    const { variables, validation } = form.check(values);
    expect(validation).toBeUndefined();
    return (await send(JSON.parse(JSON.stringify(variables)), locale)).got;
  }
  return { ...form, description, codes, save };
}

describe('what controls hold becomes variables', () => {
  test.each([
    ['Int', '3', 3],
    ['Int', '1.234', 1234],
    ['Int', 3, 3],
    ['Int @constraint(allowed: ["1000"])', '1.000', 1000],
    ['String @constraint(notBlank: true)', ' ', null],
    ['Int', NaN, null],
    ['Int', ' ', null],
    ['Int = 5', '', undefined],
    ['Int! = 5', null, undefined],
    ['Float', '-1.234,5', -1234.5],
    ['Float @localized(locale: "en-US")', '1,234', 1234],
    ['String @constraint(format: "email")', '', null],
    ['ID', '', null],
    ['Size', '', null],
    ['Size', false, null],
    ['Boolean', false, false],
    ['Boolean', '', null],
    ['Boolean', 'on', true],
    ['Boolean', 'false', false],
    ['[Size!]!', false, []],
    ['[Size!]', [], []],
    ['[Size!]', 'SMALL', ['SMALL']],
    ['[Int]', ['1', ''], [1, null]],
    ['Decimal', '1.234,5', '1.234,5'],
    ['Decimal', 1.234, 1.234],
    ['Decimal', 5n, '5'],
    ['Decimal @localized(percent: true)', new Decimal('0.125'), '12,5 %'],
    ['LocalizedNumber', new Decimal('1.234'), '1,234'],
    ['LocalizedDate', '2031-03-04', '2031-03-04'],
    ['LocalizedDate', new Date('2031-03-04'), '2031-03-04T00:00:00.000Z'],
    ['LocalizedDate', new Date(NaN), null],
    ['LocalizedDate', new Temporal.PlainDate(2031, 3, 4), '2031-03-04'],
    ['Json', { __typename: 'A', a: '' }, { __typename: 'A', a: '' }],
    ['Json', false, false],
    ['Address', { street: '', floor: NaN, main: false, sizes: [] }, null],
    ['Address = { street: "A" }', { street: '' }, undefined],
    ['Address', { __typename: 'Address', street: 'A', floor: '' }, { street: 'A', floor: null }],
    ['Prefs', { news: false }, { news: false }],
    ['Tree', { name: '', parent: { name: '', parent: null } }, null],
    ['Pay!', { card: '', cash: '5', later: false, bank: { street: '', main: false } }, { cash: '5' }],
    ['Pay!', { card: '', later: false }, { later: false }],
    ['Pay', { card: '', cash: '' }, null],
    ['[Line!]', [{ id: 'c0ffee', price: '1', count: '2' }], [{ price: '1', count: 2 }]],
  ])('%s: %p', async (type, typed, sent) => {
    const form = formFor(`a: ${type}`);
    expect(spaced(form.check({ a: typed }).variables)).toEqual({ a: sent });
    expect(form['~standard'].validate({ a: typed })).toEqual({ value: form.check({ a: typed }).variables });
    expect(await form.save({ a: typed })).toBeDefined();
  });

  test.each([
    ['String!', ' ', 'a required'],
    ['Int!', NaN, 'a required'],
    ['Size!', '', 'a required'],
    ['Int', '1,5', 'a invalidInt'],
    ['Int', '3.000.000.000', 'a intRange'],
    ['Int @constraint(min: 5)', '3', 'a min'],
    ['Float', '1.5', 'a numberSeparator'],
    ['Float', Infinity, 'a invalidFloat'],
    ['Boolean', 'maybe', 'a invalidBoolean'],
    ['LocalizedDate', new Date('2031-03-03T23:00Z'), 'a dateWithTime'],
    ['Address!', { street: '' }, 'a.street required'],
    ['Address @constraint(required: true)', { street: '' }, 'a.street required'],
    ['Prefs @constraint(required: true)', { news: '' }, 'a required'],
    ['Address', { street: '', main: true }, 'a.street required'],
    ['Address', { street: 'A', stret: '' }, 'a.stret unknownField'],
    ['[Line!]', [{ price: '1' }, { price: '', count: '' }], 'a.1.price required'],
    ['Boolean @constraint(accepted: true)', false, 'a accepted'],
    ['Boolean @constraint(accepted: true)', '', 'a accepted'],
    ['String @constraint(notNull: true)', '', 'a notNull'],
    ['[String!] @constraint(notBlank: true)', ['A', ' '], 'a.1 required'],
    ['Int @constraint(allowed: ["1000"])', '1.001', 'a allowed'],
    ['Pay!', { card: '', cash: '' }, 'a oneOf'],
    ['Pay!', { card: '1', cash: '5' }, 'a oneOf'],
  ])('%s refuses %p', (type, typed, issue) => {
    expect(formFor(`a: ${type}`).codes({ a: typed })).toEqual([issue]);
  });

  test('the values are left as they are', () => {
    const values = { a: [{ __typename: 'Line', price: '1', count: '2' }] };
    const copy = structuredClone(values);
    formFor('a: [Line!]').check(values);
    expect(values).toEqual(copy);
  });

  test('the example of a Float is text that its control takes', () => {
    const form = formFor('a: Float');
    expect(form.check({ a: '?' }).validation.a[0]).toContain('1.234,56');
    expect(form.description.arguments['Query.f'].fields[0]).toMatchObject({
      example: '1234.56',
      controlExample: '1.234,56',
    });
  });

  test('an Int is advised in text that its control takes', () => {
    const form = formFor('a: Int @constraint(min: 2000)');
    const [example] = form.check({ a: '1.5' }).validation.a[0].match(/\d[\d.,]*\d/);
    expect(form.codes({ a: example })).toEqual([]);
  });

  test('without the option, text for an Int and a blank enum are mistakes', () => {
    const { codes } = formFor('a: Int, b: Size', { controls: false });
    expect(codes({ a: '3', b: '' })).toEqual(['a numberAsText', 'b invalidEnum']);
  });
});

test('each readable value is shown in full, whatever else is wrong', () => {
  const form = formFor(`
    price: Decimal @localized(currency: "EUR") @constraint(max: 5), n: Decimal, count: Int, days: [LocalizedDate]
    rate: LocalizedNumber @localized(percent: true), money: Money, name: String, fee: Decimal = 1`);
  const values = { price: '1234,5', n: '1000', count: '2031', days: ['x', '4.3.31'], rate: '12,5', name: 'A' };
  const { ok, understood } = form.check({ ...values, money: { amount: '5', currency: '' } });
  expect([ok, spaced(understood)]).toEqual([
    false,
    {
      price: '1.234,50 €',
      n: '1.000',
      count: '2.031',
      'days.1': '4. März 2031',
      rate: '12,5 %',
      'money.amount': '5,00 €',
    },
  ]);
});

describe('loaded data fills the controls', () => {
  test.each([
    ['Decimal', '1.500', '1,500', 'Decimal 1.5'],
    ['Decimal', '1500', '1500', 'Decimal 1500'],
    ['Decimal @localized(canonical: false)', '1.500', '1,500', 'Decimal 1.5'],
    ['Decimal @localized(percent: true)', '0.125', '12,5 %', 'Decimal 0.125'],
    ['Decimal @localized(currency: "EUR")', '1234.5', '1.234,50 €', 'Decimal 1234.5'],
    ['Decimal @localized(locale: "en-US")', '1234.5', '1,234.5', 'Decimal 1234.5'],
    ['LocalizedNumber', '1.500', '1.500', 1500],
    ['LocalizedNumber', 1.5, '1,5', 1.5],
    ['LocalizedNumber', new Decimal('1.234'), '1,234', 1.234],
    ['Int', 2031, '2031', 2031],
    ['Float', 0.1 + 0.2, '0,30000000000000004', 0.1 + 0.2],
    ['Float', 1e300, 1e300, 1e300],
    ['LocalizedDate', 'Dienstag, 4. März 2031', '04.03.2031', 'PlainDate 2031-03-04'],
    ['LocalizedDate', '2031-03-04', '2031-03-04', 'PlainDate 2031-03-04'],
    ['Boolean', false, false, false],
    ['Size', null, '', null],
    ['[Int]', [1, null], ['1', ''], [1, null]],
    ['[Int]', null, null, null],
    ['Address', null, { street: '', floor: '', main: '', sizes: null }, null],
    ['Tree', null, { name: '', parent: null }, null],
    ['Line', { __typename: 'Line', id: '1', price: '2.5' }, { price: '2,5' }, { price: 'Decimal 2.5' }],
    [
      'Money',
      { amount: '1.5', tip: '2,500 KWD', currency: 'KWD' },
      { amount: '1,500', tip: '2,500', currency: 'KWD' },
      { amount: 'Decimal 1.5', tip: 2.5, currency: 'KWD' },
    ],
  ])('%s: %p', async (type, loaded, shown, saved) => {
    const form = formFor(`a: ${type}`);
    const values = form.fill({ a: loaded });
    expect(spaced(values)).toEqual({ a: shown });
    expect(await form.save(values)).toEqual({ a: saved });
  });

  test('what was not loaded is not erased', async () => {
    const form = formFor('a: Int, b: Int');
    expect(await form.save(form.fill({ a: 1 }))).toStrictEqual({ a: 1 });
    expect(form.fill(undefined)).toEqual({});
  });
});

describe("a response's errors go to their controls", () => {
  const { description, errorsOf } = formFor('id: ID, input: Tree, inputs: [Line!]');
  const validation = { 'input.parent.name': ['A'], input: ['B'], id: ['C'], 'inputs.0.price': ['D'], 'input.x': ['E'] };
  const errors = [{ message: 'Summary', extensions: { validation } }, { message: 'F' }, { message: 'F' }];

  test.each([
    ['a list', errors],
    ['a response', { data: null, errors }],
    ["Apollo Client's error", Object.assign(new Error('All'), { errors })],
    ["urql's error", Object.assign(new Error('All'), { graphQLErrors: errors })],
  ])('from %s', (_, given) => {
    const tree = createForm(description, 'Tree', { controls: true });
    const expected = { 'parent.name': ['A'], '': ['B', 'C', 'D', 'E', 'F'] };
    expect(tree.errorsOf(given, { argument: 'input' })).toEqual(expected);
    expect(errorsOf(given, { argument: 'input' })).toEqual(expected);
  });

  test('with no argument, names start at the arguments', () => {
    const { 'input.x': unknown, ...known } = validation;
    expect(errorsOf(errors)).toEqual({ ...known, '': [...unknown, 'F'] });
  });

  test('a failure of the network belongs to no control, and success to none at all', () => {
    expect(errorsOf(Object.assign(new Error('Offline'), { graphQLErrors: [] }))).toEqual({ '': ['Offline'] });
    expect([undefined, [], { data: {} }].map((given) => errorsOf(given))).toEqual([{}, {}, {}]);
  });
});

test.each([
  ['Int', 'text'],
  ['Int @constraint(min: 0)', 'numeric'],
  ['Decimal @constraint(min: -5)', 'text'],
  ['Decimal @constraint(exclusiveMin: 0)', 'decimal'],
  ['LocalizedNumber @constraint(min: 1) @constraint(integer: true)', 'numeric'],
  ['LocalizedDate', 'text'],
  ['String @constraint(format: "email")', 'email'],
  ['String @constraint(format: "uri")', 'url'],
])('the keyboard for %s is %s', (type, inputMode) => {
  expect(formFor(`a: ${type}`).description.arguments['Query.f'].fields[0].inputMode).toBe(inputMode);
});

test("an enum's labels come from the catalog, else from its names", () => {
  const { description } = formFor('a: Size', { resources: { de: { labels: { 'Size.SMALL': 'Klein' } } } });
  expect(description.types.Size.labels).toEqual({ SMALL: 'Klein', EXTRA_LARGE: 'Extra large' });
});

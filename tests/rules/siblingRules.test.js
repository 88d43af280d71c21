import { parse } from 'graphql';
import { describeInputs } from 'graphql-localized-input';
import * as guarded from 'graphql-localized-input/execute';
import { createForm } from 'graphql-localized-input/form';
import { field } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

const CASES = [
  ['a: String @constraint(required: true)', [{ a: 'x' }], [{}, { a: null }, { a: ' ' }], 'a required'],
  ['a: Decimal @constraint(required: true)', [{ a: 0 }], [{}, { a: '' }], 'a required'],
  ['a: Boolean @constraint(required: true)', [{ a: false }], [{}], 'a required'],
  [
    'a: String @constraint(requiredWith: ["b", "c"]), b: Boolean, c: Decimal',
    [{}, { b: false }, { c: ' ' }, { a: 'x', b: true }],
    [{ b: true }, { c: '0', a: '' }],
    'a requiredWith',
  ],
  [
    'a: String @constraint(requiredIf: "b", equals: ["COMPANY"]), b: Kind',
    [{}, { b: 'PERSON' }, { a: 'x', b: 'COMPANY' }],
    [{ b: 'COMPANY' }],
    'a requiredIf',
  ],
  [
    'a: String @constraint(requiredIf: "b", equals: ["1.5"]), b: Decimal',
    [{ b: '15' }],
    [{ b: '1,50' }],
    'a requiredIf',
  ],
  [
    'a: String @constraint(sameAs: "b"), b: String',
    [{ a: 'x', b: 'x' }, {}],
    [{ a: 'x', b: 'X' }, { a: 'x' }],
    'a sameAs',
  ],
  ['a: Decimal @constraint(sameAs: "b"), b: Decimal', [{ a: '1,50', b: 1.5 }], [{ a: '1', b: '2' }], 'a sameAs'],
  [
    'a: Decimal @constraint(lessThan: "b"), b: Int',
    [{ a: '9,5', b: 10 }, { a: '1' }],
    [{ a: '10', b: 10 }],
    'a lessThan',
  ],
  ['a: Float @constraint(atMost: "b"), b: Decimal', [{ a: 0.1, b: '0,1' }], [{ a: 0.2, b: '0,1' }], 'a atMost'],
  ['a: Int @constraint(atLeast: "b"), b: Int', [{ a: 0, b: 0 }], [{ a: -1, b: 0 }], 'a atLeast'],
  [
    'a: LocalizedDate @constraint(greaterThan: "b"), b: LocalizedDate',
    [{ a: '1.2.2030', b: '31.1.2030' }],
    [{ a: '31.1.2030', b: '2030-01-31' }],
    'a greaterThan',
  ],
];

describe.each(CASES)('%s', (fields, good, bad, code) => {
  const types = 'enum Kind { PERSON COMPANY }';

  test('on arguments', async () => {
    const { send } = field(fields, { types });
    for (const values of good) expect([values, (await send(values)).codes]).toEqual([values, undefined]);
    for (const values of bad) expect([values, (await send(values)).codes]).toEqual([values, [code]]);
  });

  test('on input fields, once however deep they sit', async () => {
    const { send } = field('o: Outer', { types: `${types} input I { ${fields} } input Outer { o: Outer, list: [I] }` });
    const { codes } = await send({ o: { o: { list: [...good, bad[0]] } } });
    expect(codes).toEqual([`o.o.list.${good.length}.${code}`]);
  });
});

test("a message shows the sibling's label, and speaks of dates as dates", async () => {
  const { send } = field(
    'to: LocalizedDate @constraint(greaterThan: "from"), from: LocalizedDate @display(label: "Arrival")',
  );
  expect((await send({ from: '2030-01-02', to: '2030-01-01' }, 'en')).validation).toEqual({
    to: ['To must be after Arrival.'],
  });
});

test('rules stay quiet when the sibling is unreadable', async () => {
  const { send } = field('a: Decimal @constraint(lessThan: "b"), c: Int @constraint(requiredWith: ["b"]), b: Decimal');
  expect((await send({ a: '5', b: '?' })).codes).toEqual(['b invalidNumber']);
});

test("a rule on an input object uses that object's key", async () => {
  const { send } = field('contact: Contact', {
    types: `input Contact @constraint(atLeastOneOf: ["email", "phone"], allOrNone: ["street", "city"]) {
      email: String, phone: String, street: String, city: String
    }`,
  });
  expect((await send({ contact: { phone: '1', street: 'a', city: 'b' } })).codes).toBeUndefined();
  expect((await send({ contact: { email: ' ', city: 'b' } }, 'en')).validation).toEqual({
    contact: ['Fill in at least one of these: Email or Phone.', 'Fill in all of these or none: Street and City.'],
  });
});

test('a group of arguments is reported once, for the form as a whole', async () => {
  const group = '@constraint(atLeastOneOf: ["a", "b"])';
  expect((await field(`a: Int ${group}, b: Int ${group}`).send({}, 'en')).validation).toEqual({
    '': ['Fill in at least one of these: A or B.'],
  });
});

describe.each([
  ['[Decimal]', ['x'], ['1'], 'a.0 numberWord'],
  ['[LocalizedDate]', ['31.2.2031'], ['1.2.2031'], 'a.0 noSuchDay'],
  ['Pair', { d: '?' }, { d: '1' }, 'a.d invalidNumber'],
  ['[Pair]', [{ size: 'XL' }], [{ size: 'S' }], 'a.0.size invalidEnum'],
])('sameAs on %s with an unreadable part', (type, wrong, good, code) => {
  const { schema } = field(`a: ${type}, b: ${type} @constraint(sameAs: "a")`, {
    types: 'enum Size { S } input Pair { d: Decimal, size: Size }',
  });

  test('reports only that part on the server', async () => {
    const document = parse(`query ($a: ${type}, $b: ${type}) { f(a: $a, b: $b) }`);
    const variableValues = { a: wrong, b: good };
    expect(
      codesOf(await guarded.execute({ schema, document, variableValues, contextValue: { locale: 'de' } })),
    ).toEqual([code]);
  });

  test('reports only that part in a form', () => {
    const { issues } = createForm(describeInputs(schema, { locale: 'de' }), 'Query.f').check({ a: wrong, b: good });
    expect(issues.map((issue) => `${issue.path.join('.')} ${issue.code}`)).toEqual([code]);
  });
});

import { Decimal } from 'graphql-localized-input';
import { field } from '../support/execute.js';

describe('uniqueBy', () => {
  const types = 'input Expense { receipt: ID, amount: Decimal, note: String }';
  const sendBy = (names, list, message = '') =>
    field(`list: [Expense] @constraint(uniqueBy: ${JSON.stringify(names)} ${message})`, { types }).send({ list });

  test('reports each later item at the first named field', async () => {
    const list = [{ receipt: 'a' }, { receipt: 'b' }, { receipt: 'a', note: 'x' }, null, { receipt: 'a' }];
    expect((await sendBy(['receipt'], list)).codes).toEqual(['list.2.receipt uniqueBy', 'list.4.receipt uniqueBy']);
  });

  test('compares all the named fields as they were read', async () => {
    const list = [
      { receipt: 'a', amount: '1,5' },
      { receipt: 'b', amount: '1,5' },
      { receipt: 'a', amount: '1,50' },
    ];
    expect((await sendBy(['amount', 'receipt'], list)).codes).toEqual(['list.2.amount uniqueBy']);
  });

  test('passes over items that are empty or unreadable in those fields', async () => {
    expect((await sendBy(['amount'], [{}, { amount: null }, { amount: '?' }, { amount: '?' }])).codes).toEqual([
      'list.2.amount invalidNumber',
      'list.3.amount invalidNumber',
    ]);
  });

  test('can name the row in its message', async () => {
    const { validation } = await sendBy(
      ['receipt'],
      [{ receipt: 'a' }, { receipt: 'a' }],
      'message: "{{label}} in row {{position}}"',
    );
    expect(validation).toEqual({ 'list.1.receipt': ['Receipt in row 2'] });
  });

  test.each([
    ['list: [Expense] @constraint(uniqueBy: ["recipe"])', /names the unknown "recipe"/],
    ['list: [ID] @constraint(uniqueBy: ["a"])', /Use uniqueItems/],
  ])('%s does not start', (args, problem) => {
    expect(() => field(args, { types })).toThrow(problem);
  });
});

describe('toDecimal', () => {
  const withoutNumber = {
    parse: (text) => ({
      ok: true,
      value: { minutes: text.split(':').reduce((hours, minutes) => hours * 60 + Number(minutes)) },
    }),
    format: ({ minutes }) => `${Math.floor(minutes / 60)}:${minutes % 60}`,
  };
  const Hours = { ...withoutNumber, toDecimal: ({ minutes }) => new Decimal(minutes).div(60) };
  const args = 'worked: Hours @constraint(max: 10.5, multipleOf: 0.25), paused: Hours @constraint(lessThan: "worked")';
  const { send } = field(args, { types: 'scalar Hours', scalars: { Hours } });

  test("lets the number rules apply, while the resolver gets the scalar's own value", async () => {
    expect((await send({ worked: '10:30' })).got).toEqual({ worked: { minutes: 630 } });
    expect((await send({ worked: '1:10' })).codes).toEqual(['worked multipleOf']);
  });

  test('has a bound written in the locale', async () => {
    expect((await send({ worked: '10:45' })).validation.worked).toEqual([expect.stringContaining('10,5')]);
  });

  test('orders the values', async () => {
    expect((await send({ worked: '1:00', paused: '1:30' })).codes).toEqual(['paused lessThan']);
  });

  test('is needed for those rules', () => {
    expect(() =>
      field('h: Hours @constraint(max: 1)', { types: 'scalar Hours', scalars: { Hours: withoutNumber } }),
    ).toThrow('max applies to numbers');
  });
});

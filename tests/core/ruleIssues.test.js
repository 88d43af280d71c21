// What becomes of the result of a custom rule, and of a tenant's rules.
import { InputError } from 'graphql-localized-input';
import { execute, field, schemaOf } from '../support/execute.js';

const types = 'input Line { unitPrice: Decimal @localized(locale: "en-US") } input Order { lines: [Line] }';

describe("a custom rule's", () => {
  const sendTo = (result, args = 'x: Decimal @constraint(rule: "own")', x = '1,5') =>
    field(args, { types, rules: { own: () => result } }).send({ x });

  test.each([[1], [{}], [[null]], [{ message: 1 }]])('result %j is an error that names the rule', async (result) => {
    expect((await sendTo(result)).message).toMatch(/^The rule "own" must return/);
  });

  test.each([[undefined], [null]])('result %j lets the value pass', async (result) => {
    expect((await sendTo(result)).got).toEqual({ x: 'Decimal 1.5' });
  });

  test('false has the general message if the catalog has none for the rule', async () => {
    const { issues } = await field('x: Int @constraint(rule: "own")', { rules: { own: () => false } }).send(
      { x: 1 },
      'en',
    );
    expect(issues).toMatchObject([{ code: 'own', message: expect.stringMatching(/^X\b.*valid/) }]);
  });

  test('issue about the value shows what was sent', async () => {
    expect((await sendTo({ message: '<{{value}}>' })).validation).toEqual({ x: ['<1,5>'] });
  });

  test('issue about a part does not show the whole', async () => {
    const { validation } = await sendTo({ path: ['part'], message: '<{{value}}>' });
    expect(validation['x.part'][0]).not.toContain('1,5');
  });

  test.each([[0], ['0'], ['10']])('issue below the index %j has the label of its field', async (index) => {
    const issue = { path: ['lines', index, 'unitPrice'], message: '{{label}}' };
    const { issues } = await sendTo(issue, 'x: Order @constraint(rule: "own")', {});
    expect(issues[0].message).toBe('Unit price');
  });
});

describe("an InputError's issue", () => {
  async function messageOf(issue) {
    const resources = { de: { validation: { left_one: 'Eins.', left_other: 'Viele.' } } };
    const schema = schemaOf(`${types} type Query { f(order: Order, line2: Int): Int }`, { resources });
    const { errors } = await execute(schema, '{ f }', { root: { f: () => new InputError(issue) } });
    return errors[0].extensions.issues[0].message;
  }

  test("writes numbers in its field's locale", async () => {
    expect(await messageOf({ path: ['order', 'lines', 0, 'unitPrice'], message: '{{n}}', params: { n: 1.5 } })).toBe(
      '1.5',
    );
  });

  test('finds a field whose name ends in a digit', async () => {
    expect(await messageOf({ path: ['line2'], message: '{{label}}' })).toMatch(/^Line ?2$/);
  });

  test('may name fields that do not exist', async () => {
    expect(await messageOf({ path: ['no', 'such'], message: 'No.' })).toBe('No.');
  });

  test.each([
    [1, 'Eins.'],
    [2, 'Viele.'],
  ])('selects a plural by the count %j', async (count, message) => {
    expect(await messageOf({ message: 'left', params: { count } })).toBe(message);
  });
});

describe("a tenant's rule", () => {
  const sendWith = (rules, values = { first: 5 }) =>
    field('first: Int, order: Order', { types: `${types} enum Size { S }`, dynamicRules: () => rules }).send(values);

  test.each([
    'Query.f.first.more',
    'Query.f(first:)s',
    'Query.f(fir:)st',
    'Query.g.first',
    'Query.f.last',
    'Size',
    'Size.S',
    'Nothing',
  ])('for %s, which names no input, is an error', async (coordinate) => {
    expect((await sendWith({ [coordinate]: { max: 1 } })).message).toContain(`${coordinate}: dynamicRules names no`);
  });

  test('is skipped if it is null', async () => {
    expect((await sendWith({ 'Query.f.first': null })).got).toEqual({ first: 5 });
  });

  test('adds to one that names the argument in the other way', async () => {
    const rules = { 'Query.f.first': { max: 1 }, 'Query.f(first:)': { multipleOf: 2 } };
    expect((await sendWith(rules)).codes).toEqual(['first max', 'first multipleOf']);
  });
});

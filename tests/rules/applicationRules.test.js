import DataLoader from 'dataloader';
import { Decimal, InputError } from 'graphql-localized-input';
import { execute, field, reveal, schemaOf } from '../support/execute.js';

const resources = {
  de: {
    labels: { email: 'E-Mail' },
    validation: { free: '{{label}}: {{value}} ist vergeben.', tooMuch: 'Höchstens {{most}}.', closed: 'Geschlossen.' },
  },
};

describe('custom rules', () => {
  test('get the value that was read, its parent, locale and path, and the context', async () => {
    const seen = [];
    const rules = { look: (value, info) => void seen.push(reveal({ value, ...info })) };
    const { send } = field('i: [I]', { types: 'input I { a: Decimal @constraint(rule: "look"), b: Decimal }', rules });
    await send({ i: [{ a: '1,5', b: '2' }, { a: '?' }, { a: null }, { a: '3', b: '?' }] });
    const shared = { context: { locale: 'de-DE' }, locale: 'de-DE' };
    expect(seen).toEqual([
      { ...shared, value: 'Decimal 1.5', parent: { a: 'Decimal 1.5', b: 'Decimal 2' }, path: ['i', 0, 'a'] },
      { ...shared, value: 'Decimal 3', parent: { a: 'Decimal 3' }, path: ['i', 3, 'a'] },
    ]);
  });

  test.each([
    [true, undefined],
    [undefined, undefined],
    [false, { email: ['E-Mail: a ist vergeben.'] }],
    ['closed', { email: ['Geschlossen.'] }],
    ['Not {{value}}.', { email: ['Not a.'] }],
    [[{ message: 'tooMuch', params: { most: 1234.5 } }], { email: ['Höchstens 1.234,5.'] }],
    [{ message: '{{a.day}}', params: { a: { day: new Date('2031-03-04') } } }, { email: ['04.03.2031'] }],
  ])('returning %j', async (verdict, validation) => {
    for (const free of [() => verdict, async () => verdict]) {
      const { send } = field('email: String @constraint(rule: "free")', { rules: { free }, resources });
      expect((await send({ email: 'a' })).validation).toEqual(validation);
    }
  });

  test('on an input object report on its fields, and do not run on a half-read object', async () => {
    const { send } = field('i: I', {
      types: 'input I @constraint(rule: "whole") { email: String, d: Decimal }',
      rules: { whole: () => [{ path: ['email'], message: '{{label}}!' }, { message: 'closed' }] },
      resources,
    });
    const { validation, codes } = await send({ i: {} });
    expect([validation, codes]).toEqual([
      { 'i.email': ['E-Mail!'], i: ['Geschlossen.'] },
      ['i.email whole', 'i whole'],
    ]);
    expect((await send({ i: { d: '?' } })).codes).toEqual(['i.d invalidNumber']);
  });

  test('run together, so that a DataLoader batches them, and report in the order of the input', async () => {
    const batch = jest.fn(async (keys) => keys.map((key) => key === 'ok'));
    const loader = new DataLoader(batch);
    const free = async (email) => {
      const verdict = await loader.load(email);
      if (email === 'slow') await new Promise(setImmediate);
      return verdict;
    };
    const { send } = field('all: [String] @constraint(rule: "free"), n: Int @constraint(min: 1)', { rules: { free } });
    expect((await send({ all: ['slow', 'ok', 'fast'], n: 0 })).codes).toEqual(['n min', 'all.0 free', 'all.2 free']);
    expect(batch.mock.calls).toEqual([[['slow', 'ok', 'fast']]]);
  });

  test('that throw are server errors', async () => {
    const free = () => {
      throw new Error('The database is down.');
    };
    const { send } = field('all: [String] @constraint(rule: "free")', { rules: { free } });
    expect(await send({ all: ['a', 'b'] })).toEqual({ message: 'The database is down.' });
  });
});

describe('InputError', () => {
  const error = () =>
    new InputError([
      { path: ['input', 'email'], message: '{{label}}?', code: 'emailTaken' },
      { message: 'tooMuch', params: { most: new Decimal('1e21') } },
    ]);
  const raise = () => {
    throw error();
  };

  test.each([
    ['thrown', raise],
    ['thrown later', async () => raise()],
    ['returned', error],
  ])('%s gives the same error as a rule', async (_, f) => {
    const schema = schemaOf('input I { email: String } type Query { f(input: I): Int }', { resources });
    const { errors } = await execute(schema, '{ f }', { root: { f } });
    const most = 'Höchstens 1.000.000.000.000.000.000.000.';
    expect(errors[0].message).toBe('Bitte korrigieren Sie Ihre Eingaben.');
    expect(errors[0].extensions).toEqual({
      code: 'BAD_USER_INPUT',
      locale: 'de-DE',
      validation: { 'input.email': ['E-Mail?'], '': [most] },
      issues: [
        { path: ['input', 'email'], code: 'emailTaken', params: {}, message: 'E-Mail?' },
        { path: [], code: 'tooMuch', params: { most: '1000000000000000000000' }, message: most },
      ],
    });
  });

  test('is localized on a root field that has no arguments', async () => {
    const f = () => Promise.reject(new InputError({ path: [], message: 'closed' }));
    const { errors } = await execute(schemaOf('type Query { f: Int }', { resources }), '{ f }', { root: { f } });
    expect(errors[0].extensions.validation).toEqual({ '': ['Geschlossen.'] });
  });

  test('refuses to be made without a message', () => {
    expect(() => new InputError([])).toThrow('one or more issues');
  });
});

describe('dynamicRules', () => {
  const args = 'i: I, n: Int @constraint(max: 10)';
  const types = 'input I { phone: String, fax: String }';
  const dynamicRules = ({ rules }) => rules;

  test("add to the schema's rules for one request", async () => {
    const { send } = field(args, { types, dynamicRules });
    const rules = { 'I.phone': { required: true }, I: [{ atLeastOneOf: ['fax'] }], 'Query.f(n:)': { max: 5 } };
    expect((await send({ i: {}, n: 11 }, { rules: Promise.resolve(rules) })).codes).toEqual([
      'i.phone required',
      'i atLeastOneOf',
      'n max',
      'n max',
    ]);
    expect((await send({ i: {}, n: 6 }, {})).codes).toBeUndefined();
    rules['Query.f(n:)'].max = 6;
    expect((await send({ n: 6 }, { rules })).codes).toBeUndefined();
  });

  test('are loaded once a request, even if requests share a context', async () => {
    const load = jest.fn(async () => ({}));
    const { run } = field(args, { types, dynamicRules: load });
    const context = {};
    await run('{ a: f(n: 1) b: f(n: 2) }', {}, context);
    await run('{ f }', {}, context);
    expect(load).toHaveBeenCalledTimes(2);
  });

  test.each([
    [() => Promise.reject(new Error('No connection.')), 'No connection.'],
    [() => JSON.parse('{'), 'JSON'],
    [() => ({ 'I.phon': { required: true } }), 'I.phon: dynamicRules names no'],
    [() => ({ 'I.phone': { requierd: true } }), 'no argument "requierd"'],
    [() => new Map([['I.phone', { required: true }]]), 'plain object'],
  ])('that cannot be loaded fail every field: %#', async (load, message) => {
    const result = await field(args, { types, dynamicRules: load }).run('{ a: f(n: 1) b: f(n: 2) }');
    expect(result).toEqual({ message: expect.stringContaining(message) });
  });
});

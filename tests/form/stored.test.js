// Both fixtures were written by release 0.1.0, and the second holds that release's verdict on some values.
import { createForm } from 'graphql-localized-input/form';
import { read } from '../docs/pages.js';
import { now } from '../support/execute.js';

const reference = JSON.parse(read('tests/fixtures/description-v1.json'));
const every = JSON.parse(read('tests/fixtures/description-v1-every-feature.json'));
const Code = { parse: () => ({ ok: false, code: 'badCode', params: {} }), format: (value) => value, example: '42' };

describe.each([false, true])('a stored description, with controls %p', (controls) => {
  const options = { controls, now, scalars: { Code } };

  test.each([reference, every.description])('opens for each of its fields and types', (description) => {
    const { types, arguments: lists } = description;
    const objects = Object.entries({ ...types, ...lists }).filter(([, { kind }]) => kind === 'object');
    expect(objects.length).toBeGreaterThan(5);
    for (const [name, { fields }] of objects) {
      const { issues = [] } = createForm(description, name, options).check({});
      const missing = issues.filter(({ code }) => code === 'required').map(({ path }) => path.join());
      expect(missing).toEqual(fields.filter(({ required }) => required).map((field) => field.name));
    }
  });

  test('gives the messages that it gave', () => {
    const form = createForm(every.description, 'Mutation.save', options);
    expect(form.check(every.values).validation).toEqual(every.validation);
  });

  test('passes a good order', () => {
    const lines = [{ sku: 'DSK-1', price: '1.234,56', quantity: '2', due: '4.3.2031' }];
    expect(createForm(reference, 'OrderInput', options).check({ lines }).ok).toBe(true);
  });

  test('reads a type in the locale that it pins', () => {
    expect(createForm(every.description, 'Swiss', options).check({ amount: '1.5' }).ok).toBe(true);
  });

  test('has words for mistakes that were not told apart then', () => {
    const lines = ['1,5 Mio.', '1e5', '12 5', '5 kg'].map((price) => ({
      sku: 'DSK-1',
      price,
      quantity: '1',
      due: 'KW 12',
    }));
    const { issues } = createForm(reference, 'OrderInput', options).check({ lines });
    expect(issues.filter(({ message }) => !/^(Preis|Lieferdatum)[^{]+$/.test(message))).toEqual([]);
  });
});

test('a stored description fills controls and makes variables', () => {
  const form = createForm(every.description, 'Line', { controls: true, now });
  const values = form.fill({ __typename: 'Line', price: '2.25', currency: 'EUR', count: 2, weight: 0.5, stock: null });
  expect(values).toEqual({ price: '2,25', currency: 'EUR', count: '2', weight: '0,5', stock: '' });
  expect(form.check(values).variables).toEqual({ price: '2,25', currency: 'EUR', count: 2, weight: 0.5, stock: null });
});

test('a description of another version is refused', () => {
  expect(() => createForm({ ...reference, version: 2 }, 'OrderInput')).toThrow('Unknown description version 2');
});

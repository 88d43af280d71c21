// Release 0.2.0 wrote the fixture. It holds a description with every feature, and that release's results for some values.
import { createForm } from 'graphql-localized-input/form';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { read } from '../docs/pages.js';
import { now } from '../support/execute.js';

const { description, values, validation, good, result } = JSON.parse(read('tests/fixtures/description-0.2.0.json'));
const Code = { parse: () => ({ ok: false, code: 'badCode', params: {} }), format: (value) => value, example: '42' };
const scalars = { Code, LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime };

describe.each([false, true])('a description of 0.2.0, with controls %p', (controls) => {
  const options = { controls, now, scalars };
  const objects = Object.entries({ ...description.types, ...description.arguments }).filter(([, type]) => type.fields);

  test.each(objects)('opens for %s', (name, { fields }) => {
    const { issues = [] } = createForm(description, name, options).check({});
    const missing = issues.filter(({ code }) => code === 'required').map(({ path }) => path.join());
    expect(missing).toEqual(fields.filter(({ required }) => required).map((field) => field.name));
  });

  test('gives the messages that it gave', () => {
    expect(createForm(description, 'Mutation.save', options).check(values).validation).toEqual(validation);
  });
});

test('a description of 0.2.0 understands good values as it did', () => {
  expect(createForm(description, 'Mutation.save', { controls: true, now, scalars }).check(good)).toEqual(result);
});

// A form compiles rules that its server has accepted. What it cannot compile itself, it leaves to the server.
import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedTime } from 'graphql-localized-input/time';
import { field } from '../support/execute.js';

const codesOf = ({ issues = [] }) => issues.map(({ path, code }) => `${path} ${code}`);

test.each([
  ['a pattern whose syntax the browser lacks', { pattern: '(?' }],
  ['a format of a later release', { format: 'isbn' }],
])("%s is left to the server, and the field's other rules still apply", (_, constraint) => {
  const description = describeInputs(field('x: String @constraint(maxLength: 3)').schema);
  description.arguments['Query.f'].fields[0].constraints.push(constraint);
  const form = createForm(description, 'Query.f');
  expect([codesOf(form.check({ x: 'abc' })), codesOf(form.check({ x: 'abcd' }))]).toEqual([[], ['x maxLength']]);
});

const hours = { parse: (text) => ({ ok: true, value: Number(text) }), format: String, toDecimal: (value) => value };

test.each([
  [localizedTime, 'minTime: "09:00"', { from: '08:00', to: '07:00' }, 'from minTime'],
  [hours, 'min: 9', { from: '8', to: '7' }, 'from min'],
])("so are the rules that need a method which the page's scalar lacks (%#)", (scalar, rule, values, code) => {
  const { schema } = field(`from: Own @constraint(${rule}, lessThan: "to"), to: Own`, {
    types: 'scalar Own',
    scalars: { Own: scalar },
  });
  const check = (Own) => createForm(describeInputs(schema), 'Query.f', { scalars: { Own } }).check(values);
  expect(codesOf(check(scalar))).toEqual([code, 'from lessThan']);
  expect(codesOf(check({ parse: scalar.parse, format: scalar.format }))).toEqual([]);
});

// A rule about a group of fields may stand on each of its members, and is reported once.
import { field } from '../support/execute.js';

const codesFor = async (fields) => (await field('i: I', { types: `input I { ${fields} }` }).send({ i: {} })).codes;
const oneOf = (...names) => `@constraint(atLeastOneOf: ${JSON.stringify(names)})`;

test('members that name the group in another order share one issue', async () => {
  expect(await codesFor(`a: Int ${oneOf('a', 'b')}, b: Int ${oneOf('b', 'a')}`)).toEqual(['i atLeastOneOf']);
});

test('two groups in one object are both checked', async () => {
  const fields = `a: Int ${oneOf('a', 'b')}, b: Int, c: Int = 1 ${oneOf('c', 'd')}, d: Int`;
  expect(await codesFor(fields)).toEqual(['i atLeastOneOf']);
});

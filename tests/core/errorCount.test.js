// How many errors and issues a response holds. An error with a long path counts as many, which keeps these tests short.
import { parse } from 'graphql';
import { InputError } from 'graphql-localized-input';
import * as guarded from 'graphql-localized-input/execute';
import { schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

const FIELDS = 'f(n: [Int] @constraint(min: 1)): Int, own: Int, strict(n: Int @constraint(min: 1)): Int!';
const SDL = `type Row { ${FIELDS} } type Query { ${FIELDS}, rows: [Row] } type Mutation { ${FIELDS} }`;

function run(source, { limits, rows = 0, own, noLocation } = {}) {
  const rootValue = { own, rows: Array(rows).fill({}) };
  return guarded.execute({ schema: schemaOf(SDL, { limits }), document: parse(source, { noLocation }), rootValue });
}

/** For each error, the number of its issues, with a `+` if it is truncated. */
const sizesOf = ({ errors }) =>
  errors.map(({ extensions }) => extensions.issues.length + (extensions.truncated ? '+' : ''));
/** An alias whose error counts as so many errors. */
const heavy = (errors, letter = 'a') => letter.repeat((errors - 1) * 200);

describe('limits.issues', () => {
  const limits = { issues: 4 };

  test('truncates nothing that fits', () => {
    expect(sizesOf(run('{ a: f(n: [0, 0]) b: f(n: [0, 0]) }', { limits }))).toEqual(['2', '2']);
  });

  test('counts for all fields together, but each reports one', () => {
    const result = run('{ a: f(n: [0, 0, 0]) b: f(n: [0, 0]) c: f(n: [0, 0]) }', { limits });
    expect(sizesOf(result)).toEqual(['3', '1+', '1+']);
  });

  test("cuts an application's own issues too", () => {
    const own = () => new InputError(Array(5).fill({ message: 'No.' }));
    expect(sizesOf(run('{ own }', { limits, own }))).toEqual(['4+']);
  });

  test('leaves rows that repeat a mistake what the other fields have not used', () => {
    expect(sizesOf(run('{ rows { f(n: [0, 0]) } }', { limits: { issues: 5 }, rows: 3 }))).toEqual(['2', '2', '1+']);
  });

  test('is not used up by rows that repeat a mistake', () => {
    expect(sizesOf(run('{ rows { f(n: [0]) } f(n: [0, 0, 0]) }', { limits, rows: 5 })).at(-1)).toBe('3');
  });
});

describe('1,000 errors', () => {
  test('are all sent', () => {
    expect(sizesOf(run(`{ ${heavy(999)}: f(n: 0) b: f(n: [0, 0]) }`))).toEqual(['1', '2']);
  });

  test('are followed by one short error that stands for the rest', () => {
    const result = run(`{ ${heavy(1000)}: f(n: 0) b: f(n: [0, 0]) c: f(n: 0) d: f(n: 0) }`);
    expect(sizesOf(result)).toEqual(['1', '1+']);
  });

  test('are followed by an error that keeps its path, if that is short', () => {
    expect(run(`{ ${heavy(1000)}: f(n: 0) b: f(n: 0) }`).errors[1].path).toEqual(['b']);
  });

  test('are followed by an error with no path, if that is long', () => {
    expect(run(`{ ${heavy(1001)}: f(n: 0) }`).errors[0].path).toEqual([]);
  });

  test('are sent for rows that repeat a mistake, beside those of other fields', () => {
    const result = run(`{ rows { ${heavy(400)}: f(n: 0) } f(n: [0, 0]) }`, { rows: 7 });
    expect(sizesOf(result)).toEqual(['1', '1', '1', '1+', '2']);
  });

  test('end the early check of a mutation', () => {
    expect(sizesOf(run(`mutation { ${heavy(1001)}: f(n: 0) b: f(n: 0) c: f(n: 0) }`))).toEqual(['1+']);
  });
});

test('the error for limits.values stands for all later fields', () => {
  const result = run('{ a: f(n: [1, 1]) b: f(n: 1) c: f(n: 1) }', { limits: { values: 1 } });
  expect(codesOf(result)).toEqual([' tooManyValues']);
});

describe('issues of 2 MB', () => {
  const large = (kilobytes) => ({ message: 'No.', params: { text: 'a'.repeat(kilobytes * 1000) } });
  const list = Array(257).fill(1);
  const failWith = (...lists) => ({
    own: () => new InputError(lists.shift() ?? [{ message: 'No.', params: { list } }, large(0)]),
  });

  test('end an error with the issue that passes them', () => {
    expect(sizesOf(run('{ own }', failWith([large(1500), large(600), large(0)])))).toEqual(['2+']);
  });

  test('truncate nothing if the last issue passes them', () => {
    expect(sizesOf(run('{ own }', failWith([large(1500), large(600)])))).toEqual(['2']);
  });

  test('are followed by one short error that stands for the rest', () => {
    expect(sizesOf(run('{ a: own b: own c: own d: own }', failWith([large(2100)])))).toEqual(['1', '1+']);
  });

  test('are followed by an error whose long list is cut', () => {
    const { errors } = run('{ a: own b: own }', failWith([large(2100)]));
    expect(errors[1].extensions.issues[0].params).toEqual({ list: list.slice(0, 10), truncated: true });
  });

  test("leave an application's long lists whole until then", () => {
    const { errors } = run('{ a: own b: own }', failWith());
    expect(errors[1].extensions.issues[0].params).toEqual({ list });
  });
});

describe("a list in a built-in rule's params", () => {
  function lengths(count) {
    const allowed = Array.from({ length: count }, (_, at) => `${at + 1}`);
    const schema = schemaOf('type Query { f(n: [Int]): Int }', { dynamicRules: () => ({ 'Query.f.n': { allowed } }) });
    const { errors } = guarded.execute({ schema, document: parse('{ f(n: [0, 0]) }') });
    return errors[0].extensions.issues.map(({ params }) => params.allowed.length);
  }

  test('is whole in each issue up to 256 items', () => {
    expect(lengths(256)).toEqual([256, 256]);
  });

  test('is whole only in the first issue beyond that', () => {
    expect(lengths(257)).toEqual([257, 10]);
  });
});

describe("an error's place in the document", () => {
  test('is that of its field', () => {
    const source = '{\n  f(n: 0) }';
    const [error] = run(source).errors;
    expect(error).toMatchObject({ locations: [{ line: 2, column: 3 }], positions: [4], source: { body: source } });
  });

  test('names the first ten of a repeated field', () => {
    expect(run(`{ ${'f(n: 0) '.repeat(11)} }`).errors[0].locations).toHaveLength(10);
  });

  test('is left out for a document that has no locations', () => {
    const [error] = run('{ f(n: 0) }', { noLocation: true }).errors;
    expect(error).toMatchObject({ locations: undefined, nodes: [{ name: { value: 'f' } }] });
  });
});

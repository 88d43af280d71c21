// A value is read by where it comes from: a client's text, a number in JSON, a literal, a default, or a wrapper.
import { buildSubgraphSchema } from '@apollo/subgraph';
import { GraphQLScalarType, parse } from 'graphql';
import { compileQuery } from 'graphql-jit';
import { Decimal, describeInputs, localizeSchema, typeDefs } from 'graphql-localized-input';
import * as guarded from 'graphql-localized-input/execute';
import { createForm } from 'graphql-localized-input/form';
import { execute, field, reveal, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';
import { changeArguments } from '../support/wrappers.js';

/** A scalar with no canonical form, whose value shows the locale that has read it. */
const Word = { parse: (text, { locale }) => ({ ok: true, value: `${text} in ${locale}` }), format: String };
const LONG = '1234567890.12345678';

/** What the resolver gets, or else the codes, if a wrapper passes `x`. */
async function fromWrapper(type, x) {
  let got;
  const schema = changeArguments(schemaOf(`input I { n: Decimal } type Query { f(x: ${type}): Int }`), 'f', () => ({
    x,
  }));
  const result = await execute(schema, '{ f }', { root: { f: (args) => void (got = reveal(args.x)) } });
  return result.errors ? codesOf(result) : got;
}

describe('a number with more digits than JSON keeps', () => {
  test('is refused as a variable', async () => {
    expect((await field('x: Decimal').send({ x: Number(LONG) })).codes).toEqual(['x inexactJsonNumber']);
  });

  test('is read as a literal', async () => {
    expect((await field('x: Decimal').run(`{ f(x: ${LONG}) }`)).got).toEqual({ x: `Decimal ${LONG}` });
  });

  test("is refused as a subgraph's literal, which a gateway may have rounded", async () => {
    const sdl = parse('type Query { f(x: Decimal): Int }');
    const schema = localizeSchema(buildSubgraphSchema({ typeDefs: [typeDefs, sdl] }));
    expect(codesOf(await execute(schema, `{ f(x: ${LONG}) }`))).toEqual(['x inexactJsonNumber']);
  });

  test("is read as a wrapper's Decimal", async () => {
    expect(await fromWrapper('Decimal', new Decimal(LONG))).toBe(`Decimal ${LONG}`);
  });
});

describe("a wrapper's", () => {
  test('single value for a list is a list of one', async () => {
    expect(await fromWrapper('[Decimal]', '1,5')).toEqual(['Decimal 1.5']);
  });

  test.each([['text'], [[{ n: '1' }]]])('%j for an input object is refused', async (x) => {
    expect(await fromWrapper('I', x)).toEqual(['x invalidObject']);
  });
});

test('a literal is read by the locale under graphql-jit', async () => {
  const schema = schemaOf(
    'input I { n: LocalizedNumber } type Query { f(i: I): Float }',
    {},
    { Query: { f: (_, { i }) => i.n } },
  );
  const { data } = await compileQuery(schema, parse('{ f(i: { n: "1.500" }) }')).query({}, { locale: 'de-DE' });
  expect(data.f).toBe(1500);
});

describe("an application's scalar with no canonical form", () => {
  const options = { types: 'scalar Word', scalars: { Word }, defaultLocale: 'fr-FR' };

  test('reads its default in the default locale', async () => {
    expect((await field('x: Word = "un"', options).send({})).got).toEqual({ x: 'un in fr-FR' });
  });

  test('is given no text that is longer than limits.textLength', async () => {
    const { send } = field('x: Word', { ...options, limits: { textLength: 3 } });
    expect((await send({ x: 'deux' })).codes).toEqual(['x tooLong']);
  });

  test('refuses a number', async () => {
    expect((await field('x: Word', options).send({ x: 1 })).codes).toEqual(['x invalidString']);
  });

  test('reads nothing in a locale that is unknown', async () => {
    const { issues } = await field('x: Word', options).send({ x: 'un' }, 'xx');
    expect(issues).toMatchObject([{ code: 'unknownLocale', params: { locale: 'xx' } }]);
  });
});

test('an ISO date is read in a locale that is unknown', async () => {
  expect((await field('x: LocalizedDate').send({ x: '2031-03-04' }, 'xx')).got).toEqual({ x: 'PlainDate 2031-03-04' });
});

test('text may be as long as limits.textLength, and no longer', async () => {
  const { issues } = await field('x: [Decimal]', { limits: { textLength: 3 } }).send({ x: ['123', '1234'] });
  expect(issues).toMatchObject([{ path: ['x', 1], code: 'tooLong', params: { textLength: 3 } }]);
});

test('only types are checked early where the locale depends on the type that comes up', () => {
  const sdl = `type Inner { f(x: Decimal, m: Int @constraint(min: 5), n: Int): Int } interface Outer { inner: Inner }
    type Us implements Outer { inner: Inner @localized(locale: "en-US") } type Own implements Outer { inner: Inner }
    type Query { outer: Outer }`;
  const document = parse('query ($n: Int) { outer { inner { f(x: "?", m: 1, n: $n) } } }');
  expect(codesOf(guarded.execute({ schema: schemaOf(sdl), document, variableValues: { n: 'a' } }))).toEqual([
    'n invalidInt',
  ]);
});

test('text with several meanings is not read in a locale that is only a guess', async () => {
  const { codes } = await field('x: LocalizedNumber', { requireLocale: true }).send({ x: '1.500' }, {});
  expect(codes).toEqual(['x ambiguousNumber']);
});

test('an omitted argument is no key of the arguments', async () => {
  expect(Object.keys((await field('a: Decimal, b: Decimal').send({ a: 1 })).got)).toEqual(['a']);
});

describe('in a form', () => {
  function check(args, values, resolvers) {
    const schema = schemaOf(`scalar Code type Query { f(${args}): Int }`, {}, resolvers);
    return createForm(describeInputs(schema, { locale: 'de-DE' }), 'Query.f').check(values);
  }

  test('a default is canonical text', () => {
    const args = 'most: LocalizedNumber = "1.500", n: LocalizedNumber @constraint(atMost: "most")';
    expect(check(args, { n: '2' }).issues).toMatchObject([{ path: ['n'], code: 'atMost' }]);
  });

  test('a default date is ISO text', () => {
    expect(check('day: LocalizedDate = "2031-03-04"', {}).ok).toBe(true);
  });

  test("a value for another library's parser is left to the server", () => {
    const Code = new GraphQLScalarType({ name: 'Code', parseValue: (text) => text.trim() });
    expect(check('code: Code @constraint(maxLength: 2)', { code: ' ab ' }, { Code }).ok).toBe(true);
  });
});

test("a client's JSON is passed on as it is, beside a default that is copied", async () => {
  const schema = schemaOf('scalar Json type Query { f(preset: Json = {}, j: Json, n: Decimal): Boolean }');
  const variables = { j: {} };
  const root = { f: ({ j }) => j === variables.j };
  expect((await execute(schema, 'query ($j: Json) { f(j: $j) }', { root, variables })).data.f).toBe(true);
});

test('a default is canonical under graphql-jit', async () => {
  const schema = schemaOf(
    'type Query { f(n: LocalizedNumber = "1.500"): Float }',
    {},
    { Query: { f: (_, { n }) => n } },
  );
  expect((await compileQuery(schema, parse('{ f }')).query({}, { locale: 'de-DE' })).data.f).toBe(1.5);
});

test('a field with no rule gets the variable itself, if the tenant has no rules either', async () => {
  const seen = new Set();
  const schema = schemaOf('type Query { f(ids: [ID]): Int }', { dynamicRules: () => ({}) });
  const options = { root: { f: ({ ids }) => seen.add(ids).size }, variables: { ids: ['a'] } };
  const { data } = await execute(schema, 'query ($ids: [ID]) { a: f(ids: $ids) b: f(ids: $ids) }', options);
  expect(data).toEqual({ a: 1, b: 1 });
});

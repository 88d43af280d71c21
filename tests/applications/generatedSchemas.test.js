// The options annotations and operators, for schemas whose SDL one does not write.
import { buildSchema, GraphQLInt, GraphQLObjectType, GraphQLSchema, printSchema } from 'graphql';
import { localizeSchema } from 'graphql-localized-input';
import { localizedDateTime } from 'graphql-localized-input/time';
import { execute, field, reveal, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

describe('annotations', () => {
  const SDL = `input ProductInput { price: String!, sizes: [Float!] = [1.5], from: String, until: String, name: String }
    interface Priced { price: String } type Product implements Priced { price: String }
    type Query { save(input: ProductInput, first: Int): String, product: Product }`;
  const annotations = {
    'ProductInput.price': {
      scalar: 'Decimal',
      asText: true,
      constraint: [{ min: 1 }],
      localized: { currency: 'EUR' },
      display: { label: 'Preis' },
    },
    'ProductInput.sizes': { scalar: 'Decimal', asText: true, constraint: { uniqueItems: true } },
    'ProductInput.from': { scalar: 'LocalizedDate', asText: true },
    'ProductInput.until': { scalar: 'LocalizedDate', constraint: { greaterThan: 'from' } },
    ProductInput: { localized: { trim: true } },
    'Query.save(first:)': { constraint: { max: 10 } },
    'Priced.price': { scalar: 'LocalizedNumber', localized: { currency: 'EUR' } },
    'Product.price': { scalar: 'LocalizedNumber' },
  };
  const original = buildSchema(SDL);
  const schema = localizeSchema(original, { annotations });
  const root = { save: ({ input }) => JSON.stringify(reveal(input)), product: { price: '1234.5' } };
  const run = (source) => execute(schema, source, { root });

  test('replace the named type, and need no typeDefs', () => {
    expect(printSchema(schema)).toMatch(/price: Decimal!\s+sizes: \[Decimal!\] = \[1\.5\]/);
  });

  test('leave the given schema as it was', () => {
    expect(printSchema(original)).toBe(printSchema(buildSchema(SDL)));
  });

  test('give the resolver canonical text where they ask for it', async () => {
    const { data } = await run(
      '{ save(input: { price: "1.234,50 €", from: "4.3.2031", until: "5.3.2031", name: " a " }) }',
    );
    expect(JSON.parse(data.save)).toEqual({
      price: '1234.5',
      sizes: ['1.5'],
      from: '2031-03-04',
      until: 'PlainDate 2031-03-05',
      name: 'a',
    });
  });

  test('add rules and labels', async () => {
    const result = await run(
      '{ save(first: 11, input: { price: "0", sizes: ["1,5", "1,50"], from: "4.3.2031", until: "3.3.2031" }) }',
    );
    expect(codesOf(result)).toEqual([
      'input.price min',
      'input.sizes uniqueItems',
      'input.until greaterThan',
      'first max',
    ]);
    expect(result.errors[0].extensions.validation['input.price'][0]).toMatch(/^Preis/);
  });

  test('localize a result', async () => {
    expect((await run('{ product { price } }')).data.product.price).toBe('1.234,50\u00a0€');
  });

  test("add to the schema's own directives", async () => {
    const { send } = field('n: Int @constraint(min: 5)', {
      annotations: { 'Query.f.n': { constraint: { multipleOf: 2 } } },
    });
    expect((await send({ n: 1 })).codes).toEqual(['n min', 'n multipleOf']);
  });

  test('declare a scalar of the option scalars', async () => {
    const options = {
      scalars: { At: localizedDateTime },
      annotations: { 'Query.f.at': { scalar: 'At', asText: true } },
    };
    const { got } = await field('at: String', options).send(
      { at: '4.3.2031 10:00' },
      { locale: 'de', timeZone: 'Asia/Tokyo' },
    );
    expect(got).toEqual({ at: '2031-03-04T01:00:00Z' });
  });

  test.each([
    [{ 'Produkt.price': {} }, /^Produkt\.price: .*no such type/],
    [{ 'ProductInput.prize': {} }, /^ProductInput\.prize: .*Its fields are: "price"/],
    [{ 'Query.save(last:)': {} }, /Its arguments are: "input", "first"/],
    [{ 'Query.save(first)': {} }, /Name an argument such as "Query.products\(first:\)"/],
    [{ '__Type.name': { scalar: 'Decimal' } }, /^__Type\.name: .*introspection cannot be annotated/],
    [{ 'ProductInput.price': null }, /^ProductInput\.price: .*give it an object/],
    [{ 'ProductInput.price': 'Decimal' }, /^ProductInput\.price: .*give it an object/],
    [{ ProductInput: { asText: true } }, /^ProductInput: .*input type cannot have "asText"/],
    [{ Product: {} }, /only an input type or a custom scalar/],
    [{ 'ProductInput.price': { scalar: 'Money' } }, /names the scalar "Money"/],
    [{ 'ProductInput.price': { constraints: {} } }, /cannot have "constraints"/],
    [{ 'Product.price': { constraint: { min: 1 } } }, /output field cannot have "constraint"/],
    [{ 'ProductInput.price': { constraint: { minimum: 1 } } }, /no argument "minimum"/],
    [{ 'ProductInput.price': { asText: true } }, /asText applies to a localized scalar/],
    [{ 'Query.save.input': { scalar: 'Decimal' } }, /cannot replace ProductInput/],
    [{ 'Product.price': { scalar: 'Decimal' } }, /Give the interface and its types the same scalar/],
  ])('%j does not start', (wrong, problem) => {
    expect(() => localizeSchema(original, { annotations: wrong })).toThrow(problem);
  });
});

describe('operators', () => {
  const types = `input DecimalOps { set: Decimal, multiply: Decimal } input TextOps { set: String }
    input DecimalFilter { gte: Decimal, in: [Decimal], not: DecimalFilter }
    input Update {
      vat: DecimalOps @localized(percent: true) @constraint(max: 0.5) @display(label: "MwSt.")
      price: DecimalOps @localized(currencyField: "c") @constraint(min: 1), c: String
      name: TextOps @constraint(required: true, maxLength: 3) @localized(trim: true)
    }`;
  const operators = { DecimalOps: ['set'], TextOps: ['set'], DecimalFilter: ['gte', 'in', 'not'] };
  const args = 'u: Update, over: DecimalFilter @constraint(min: 1, maxItems: 1)';
  const { send } = field(args, {
    types,
    operators,
    resources: { de: { labels: { price: 'Preis' } } },
    dynamicRules: ({ rules }) => rules,
  });
  const name = { set: 'a' };

  test('pass @localized to the listed members only', async () => {
    const { got } = await send({
      u: { vat: { set: '19 %', multiply: '2' }, price: { set: '5 €' }, c: 'EUR', name: { set: ' a ' } },
    });
    expect(got.u).toEqual({
      vat: { set: 'Decimal 0.19', multiply: 'Decimal 2' },
      price: { set: 'Decimal 5' },
      c: 'EUR',
      name,
    });
  });

  test("pass each holder's own rules", async () => {
    const { codes } = await send({
      u: { vat: { set: '60 %' }, price: { set: '0,5' }, c: 'EUR', name: { set: 'abcd' } },
    });
    expect(codes).toEqual(['u.vat.set max', 'u.price.set min', 'u.name.set maxLength']);
  });

  test('pass the label to all members', async () => {
    const { issues } = await send({ u: { vat: { multiply: '?' }, price: { multiply: '?' }, name } });
    expect(issues.map(({ message }) => message.split(':')[0])).toEqual(['MwSt.', 'Preis']);
  });

  test.each([
    [undefined, 'u.name required'],
    [{ set: null }, 'u.name.set notNull'],
    [{ set: ' ' }, 'u.name.set notBlank'],
  ])('keep a required field from being emptied by %j', async (given, code) => {
    expect((await send({ u: { name: given } })).codes).toEqual([code]);
  });

  test('reach lists and nested filters', async () => {
    expect((await send({ over: { in: ['1', '0'], not: { not: { gte: '0' } } } })).codes).toEqual([
      'over.in maxItems',
      'over.in.1 min',
      'over.not.not.gte min',
    ]);
  });

  test.each([
    ['the holder', { 'Update.vat': { multipleOf: 0.1 } }],
    ["the type's member", { 'DecimalOps.set': { multipleOf: 0.1 } }],
  ])("take a tenant's rule on %s", async (_, rules) => {
    expect((await send({ u: { vat: { set: '19 %', multiply: '2' }, name } }, { locale: 'de', rules })).codes).toEqual([
      'u.vat.set multipleOf',
    ]);
  });

  test.each([
    [{ Ops: ['set'] }, /^Ops: .*no input type/],
    [{ TextOps: ['put'] }, /^TextOps: .*members, which are: "set"/],
  ])('%j does not start', (wrong, problem) => {
    expect(() => field('a: Int', { types: 'input TextOps { set: String }', operators: wrong })).toThrow(problem);
  });
});

test("an ORM's own Decimal is replaced if the option scalars asks for it", async () => {
  const Decimal = { parseValue: Number, parseLiteral: () => NaN, serialize: String };
  const own = buildSchema('scalar Decimal type Query { f(x: Decimal): Decimal }');
  Object.assign(own.getType('Decimal'), Decimal);
  const schema = localizeSchema(own, { scalars: { Decimal: 'Decimal' } });
  expect((await execute(schema, '{ f(x: "1.234,5") }', { root: { f: ({ x }) => x } })).data.f).toBe('1234.5');
});

test("Grats's directives are read", async () => {
  const extensions = { grats: { directives: [{ name: 'constraint', args: { min: 1 } }] } };
  const query = new GraphQLObjectType({
    name: 'Query',
    fields: { f: { type: GraphQLInt, args: { n: { type: GraphQLInt, extensions } } } },
  });
  expect(codesOf(await execute(localizeSchema(new GraphQLSchema({ query })), '{ f(n: 0) }'))).toEqual(['n min']);
});

describe('warnings', () => {
  let warn;
  beforeEach(() => (warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})));
  afterEach(() => warn.mockRestore());
  const warnings = () => warn.mock.calls.map(([message, { code }]) => `${code} ${message}`);

  test('a schema for Grafast', () => {
    const fields = { f: { type: GraphQLInt, extensions: { grafast: { plan() {} } } } };
    localizeSchema(new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields }) }));
    expect(warnings()).toEqual([expect.stringMatching(/^LOCALIZED_INPUT_RESOLVER .*Grafast/)]);
  });

  test('a rule for the arguments that stands on their field', () => {
    schemaOf(`type Row { q(a: Int, b: Int): String @constraint(atLeastOneOf: ["a", "b"]), name(a: Int): String @constraint(maxLength: 5) }
      type Query { row: Row }`);
    expect(warnings()).toEqual([
      expect.stringMatching(/^LOCALIZED_INPUT_RULE Row\.q: .*atLeastOneOf.*one of the field's arguments/),
    ]);
  });
});

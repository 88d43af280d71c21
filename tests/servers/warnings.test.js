import { addResolversToSchema, makeExecutableSchema, mergeSchemas } from '@graphql-tools/schema';
import { stitchSchemas } from '@graphql-tools/stitch';
import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { wrapSchema } from '@graphql-tools/wrap';
import { buildClientSchema, introspectionFromSchema, parse } from 'graphql';
import { localizeSchema, readArguments, typeDefs } from 'graphql-localized-input';
import { execute } from 'graphql-localized-input/execute';
import { applyMiddleware } from 'graphql-middleware';
import { schemaOf } from '../support/execute.js';
import { codesOf, post, SERVERS, startApollo, stoppedAfterEach } from '../support/servers.js';

const serve = stoppedAfterEach();
let emitWarning;
beforeEach(() => void (emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})));
afterEach(() => emitWarning.mockRestore());
const warnings = () => emitWarning.mock.calls.map(([message, { code }]) => `${code} ${message.split(':')[0]}`);

describe('a resolver that is set after localizeSchema', () => {
  // A warning is given once, so each test has a field of its own.
  let count = 0;
  let name;
  beforeEach(() => void (name = `f${count++}`));
  const echo = (_, { n }) => n;
  const localized = (resolve, options) =>
    schemaOf(
      `type Query { ${name}(n: Int @constraint(max: 5)): Int }`,
      options,
      resolve && { Query: { [name]: resolve } },
    );
  const mapped = (schema, wrap) =>
    mapSchema(schema, { [MapperKind.QUERY_ROOT_FIELD]: (field) => ({ ...field, resolve: wrap(field.resolve) }) });
  const added = (schema, resolve, more) =>
    addResolversToSchema({ schema, resolvers: { Query: { [name]: resolve } }, ...more });
  const run = (schema, contextValue = {}) => execute({ schema, document: parse(`{ ${name}(n: 999) }`), contextValue });
  const replaced = () => [`LOCALIZED_INPUT_RESOLVER Query.${name}`];
  const withInfo = (_, { n }, __, info) => info && n;

  describe.each(SERVERS)('is named when %s starts', (_, start) => {
    test.each([
      ['added to a field that had none', () => added(localized(), withInfo)],
      ['added over another', () => added(localized(echo), echo)],
      ['added as an object', () => added(localized(echo), { resolve: echo })],
      ['merged in', () => mergeSchemas({ schemas: [localized(echo)], resolvers: { Query: { [name]: echo } } })],
      ['mapped in', () => mapped(localized(echo), () => () => 1)],
      ['taken away', () => mapped(localized(echo), () => undefined)],
    ])('%s', async (_, make) => {
      await serve(start(make()));
      expect(warnings()).toEqual(replaced());
    });
  });

  test('is named at once if it is set in place, with no plugin', () => {
    added(localized(echo), withInfo, { updateResolversInPlace: true });
    expect(warnings()).toEqual(replaced());
  });

  test("is named if a copy takes the place of a subscription's field", () => {
    const schema = schemaOf('type Query { a: Int } type Subscription { s(n: Int @constraint(max: 5)): Int }');
    const fields = schema.getSubscriptionType().getFields();
    fields.s = { ...fields.s, resolve: echo };
    expect(warnings()).toEqual([]);
    fields.s = { ...fields.s, subscribe: echo };
    expect(warnings()).toEqual(['LOCALIZED_INPUT_RESOLVER Subscription.s']);
  });

  test('is named if it escapes authorize', () => {
    schemaOf(`type Query { ${name}: Int }`, { authorize() {} })
      .getQueryType()
      .getFields()[name].resolve = () => 1;
    expect(warnings()).toEqual(replaced());
  });

  test.each([
    ['at once', withInfo],
    ['later', async (...given) => (await null, withInfo(...given))],
  ])('that could be a wrapper is named when it answers %s', async (_, resolve) => {
    const { url } = await serve(startApollo(added(localized(echo), resolve)));
    expect(warnings()).toEqual([]);
    expect((await post(url, { query: `{ ${name}(n: 999) }` })).data).toEqual({ [name]: 999 });
    expect(warnings()).toEqual(replaced());
  });

  describe.each([
    ['a resolver', echo],
    ['none', undefined],
  ])('is not named if it wraps a field with %s', (_, resolve) => {
    function passOn(inner) {
      return function () {
        return inner.apply(this, arguments);
      };
    }
    test.each([
      ["by Apollo's instrumentation", (schema) => schema],
      [
        'by a rest parameter',
        (schema) =>
          mapped(
            schema,
            (inner) =>
              (source, ...rest) =>
                inner(source, ...rest),
          ),
      ],
      ['by arguments', (schema) => mapped(schema, passOn)],
      [
        'with a default',
        (schema) =>
          mapped(
            schema,
            (inner) =>
              (a, b = {}, c, d) =>
                inner(a, b, c, d),
          ),
      ],
      ['by a proxy', (schema) => mapped(schema, (inner) => new Proxy(inner, {}))],
      ['by mergeSchemas', (schema) => mergeSchemas({ schemas: [schema] })],
      [
        'by graphql-middleware',
        (schema) => applyMiddleware(schema, async (inner, a, b, c, d) => inner(a, { ...(await b) }, c, d)),
      ],
    ])('%s', async (_, wrap) => {
      const { url } = await serve(startApollo(wrap(localized(resolve))));
      expect(codesOf(await post(url, { query: `{ ${name}(n: 999) }` }))).toEqual(['n max']);
      expect((await post(url, { query: `{ ${name}(n: 1) }` })).errors).toBeUndefined();
      expect(warnings()).toEqual([]);
    });
  });

  test.each([
    ['null', () => null],
    ['a value', () => 0],
    ['an error', ({ n }) => new Error(`Not ${n}.`)],
    ['a rejection', ({ n }) => Promise.reject(new Error(`Not ${n}.`))],
  ])('is not named if it is a guard that turns a caller away with %s', async (_, refuse) => {
    const schema = mapped(localized(echo), (inner) => (a, b, c, d) => (c.user ? inner(a, b, c, d) : refuse(b)));
    await run(schema);
    expect([codesOf(await run(schema, { user: 1 })), warnings()]).toEqual([['n max'], []]);
  });

  test('is not named if it changes an argument, or has them read by readArguments', async () => {
    const halved = mapped(localized(echo), (inner) => (a, b, c, d) => inner(a, Object.assign(b, { n: b.n % 4 }), c, d));
    const reading = mapped(localized(echo), () => (_, { n }, context, info) => {
      return readArguments({ n: n % 4 }, { coordinate: `Query.${name}`, context, info }).n;
    });
    expect([await run(halved), await run(reading), warnings()]).toEqual([
      ...Array(2).fill({ data: { [name]: 3 } }),
      [],
    ]);
  });
});

describe('a localized gateway', () => {
  const sdl = 'type Query { f(a: Decimal @localized(canonical: false)): String }';
  const remote = () => ({ schema: buildClientSchema(introspectionFromSchema(schemaOf(sdl))), executor: () => ({}) });
  const plain = makeExecutableSchema({ typeDefs: 'scalar Decimal type Query { g(n: Decimal): Int }' });

  test('over services that are not localized is not warned about', () => {
    localizeSchema(stitchSchemas({ subschemas: [plain, makeExecutableSchema({ typeDefs: [typeDefs, sdl] })] }));
    localizeSchema(mergeSchemas({ schemas: [wrapSchema({ schema: plain })], typeDefs }));
    expect(warnings()).toEqual([]);
  });

  test.each([
    ['in its process', () => stitchSchemas({ subschemas: [schemaOf(sdl)] })],
    ['elsewhere', () => stitchSchemas({ subschemas: [remote()] })],
    ['by wrapSchema', () => wrapSchema(remote())],
  ])('over a localized service %s is warned about', (_, gateway) => {
    const schema = gateway();
    // A warning is given once for each copy of the package.
    const graphql = require('graphql');
    jest.isolateModules(() => {
      jest.doMock('graphql', () => graphql);
      require('graphql-localized-input').localizeSchema(schema);
    });
    expect(warnings()).toEqual(['LOCALIZED_INPUT_GATEWAY localizeSchema']);
  });
});

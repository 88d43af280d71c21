// The options toPayload and onIssues.
import { InputError } from 'graphql-localized-input';
import { schemaOf } from '../support/execute.js';
import { codesOf, post, SERVERS, stoppedAfterEach } from '../support/servers.js';

const started = stoppedAfterEach();
const SDL = `input Line { price: Decimal @constraint(min: 1), sku: ID @constraint(rule: "known", allowed: ["a", "gone"]) }
  type Payload { saved: Boolean, userErrors: [String] } type Query { a: Int }
  type Mutation { save(line: Line, n: Int): Payload, plain(line: Line): Boolean, taken: Payload }`;
const toPayload = async ({ issues, field }) =>
  String(field.type) === 'Payload'
    ? { userErrors: issues.map(({ path, code }) => `${path.join('.')} ${code}`) }
    : undefined;

describe.each(SERVERS)('on %s', (_, start) => {
  async function mutate(query, options, variables) {
    const writes = [];
    const Mutation = {
      save: (_, __, ___, { path }) => ({ saved: writes.push(path.key) > 0 }),
      plain: () => writes.push('plain') > 0,
      taken: () => new InputError({ path: [], message: 'Taken.', code: 'taken' }),
    };
    const schema = schemaOf(SDL, { rules: { known: (sku) => sku !== 'gone' }, ...options }, { Mutation });
    return { ...(await post((await started(start(schema))).url, { query, variables })), writes };
  }

  describe('toPayload', () => {
    test('answers with data, and the resolver does not run', async () => {
      const result = await mutate('mutation { save(line: { price: 0, sku: "gone" }) { userErrors } }', { toPayload });
      expect([result.data, result.errors, result.writes]).toEqual([
        { save: { userErrors: ['line.price min', 'line.sku known'] } },
        undefined,
        [],
      ]);
    });

    test("answers a resolver's InputError in the same shape", async () => {
      expect((await mutate('mutation { taken { userErrors } }', { toPayload })).data).toEqual({
        taken: { userErrors: [' taken'] },
      });
    });

    test('keeps the error by returning undefined', async () => {
      expect(codesOf(await mutate('mutation { plain(line: { price: 0 }) }', { toPayload }))).toEqual([
        'line.price min',
      ]);
    });

    test("lets the mutation's other fields write, and still has every mistake", async () => {
      const query =
        'mutation { a: save { saved } b: save(line: { price: 0, sku: "gone" }) { userErrors } c: save { saved } }';
      const { data, writes } = await mutate(query, { toPayload, limits: { issues: 2 } });
      expect([data.b.userErrors, writes]).toEqual([
        ['line.price min', 'line.sku known'],
        ['a', 'c'],
      ]);
    });

    test('writes nothing if another field keeps its error', async () => {
      const query =
        'mutation { a: save { saved } b: save(line: { price: 0 }) { userErrors } plain(line: { price: 0 }) }';
      const { errors, writes } = await mutate(query, { toPayload });
      expect([errors.map(({ path }) => path[0]), writes]).toEqual([['b', 'plain'], []]);
    });

    test('writes nothing if it throws', async () => {
      const query = 'mutation { a: save { saved } b: save(line: { price: 0 }) { userErrors } }';
      const { errors, writes } = await mutate(query, { toPayload: () => Promise.reject(new Error('Mine.')) });
      expect([errors.length > 0, writes]).toEqual([true, []]);
    });

    test('leaves rejected variables as top-level errors', async () => {
      expect(codesOf(await mutate('mutation ($n: Int) { save(n: $n) { saved } }', { toPayload }, { n: 'x' }))).toEqual([
        'n invalidInt',
      ]);
    });
  });

  describe('onIssues', () => {
    const BAD = 'save(line: { price: 0 }) { saved }';

    test.each([
      ['by its resolver', `mutation { ${BAD} }`, {}],
      ['by the early check', `mutation { plain ${BAD} }`, {}],
      ['with a payload', `mutation { plain ${BAD} }`, { toPayload }],
    ])('hears once of a field that is refused %s', async (_, query, options) => {
      const events = [];
      await mutate(query, { ...options, onIssues: (event) => events.push(event) });
      expect(events).toMatchObject([
        {
          coordinate: 'Mutation.save',
          locale: 'de-DE',
          context: {},
          issues: [{ code: 'min', coordinate: 'Line.price' }],
        },
      ]);
    });

    test('never has a key that the client made up as a coordinate', async () => {
      const coordinates = [];
      const onIssues = ({ issues }) => coordinates.push(...issues.map(({ coordinate }) => coordinate));
      await mutate('mutation ($line: Line) { plain(line: $line) }', { onIssues }, { line: { secret: 1 } });
      expect(coordinates).toEqual([expect.stringMatching(/^Mutation\.plain(\(line:\))?$/)]);
    });

    test("gives an issue of the whole input its field's coordinate", async () => {
      const events = [];
      await mutate('mutation { taken { saved } }', { onIssues: (event) => events.push(event) });
      expect(events).toMatchObject([{ issues: [{ code: 'taken', coordinate: 'Mutation.taken' }] }]);
    });

    test.each([
      ['writes to the issues', ({ issues }) => issues[0].params.allowed.push(issues[0].path.pop())],
      ['throws', () => JSON.parse('{')],
      ['rejects', () => Promise.reject(new Error('Mine.'))],
      ['never ends', () => new Promise(() => {})],
    ])('changes nothing if it %s', async (_, onIssues) => {
      const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
      const query = 'mutation { plain(line: { sku: "b" }) }';
      const [hooked, plain] = [await mutate(query, { onIssues }), await mutate(query)];
      warn.mockRestore();
      expect(hooked.errors).toEqual(plain.errors);
    });
  });
});

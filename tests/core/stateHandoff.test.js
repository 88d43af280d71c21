// A plugin makes an operation's state before the execution, and only that execution's resolvers may get it.
import { normalizedExecutor } from '@graphql-tools/executor';
import { createInstance } from 'i18next';
import * as graphql from 'graphql';
import * as guarded from 'graphql-localized-input/execute';
import { localizedDateTime } from 'graphql-localized-input/time';
import { execute, schemaOf } from '../support/execute.js';
import { codesOf, post, startApollo, stoppedAfterEach } from '../support/servers.js';
import { wrapFields } from '../support/wrappers.js';

const { parse } = graphql;
const started = stoppedAfterEach();

describe("another execution with Apollo's context does not take the state", () => {
  const SDL = 'type Query { a: Int } type Mutation { book(day: LocalizedDate @constraint(minDate: "today")): Int }';
  const WRITES = '{ a: book(day: "21.12.2026") b: book(day: "21.12.2026") }';
  const SOURCE = `mutation A ${WRITES} mutation B ${WRITES}`;

  /**
   * Midnight passes after the early check of operation A, so only the execution that has its state can still book the
   * day. The inner execution runs before or after A's first field. Gives which of the two have booked.
   */
  async function bookings(inner, isBefore = true) {
    let time = '2026-12-21T23:59:59Z';
    const make = () => schemaOf(SDL, { now: () => new Date(time) }, { Mutation: { book: () => 1 } });
    const schema = make();
    let innerResult;
    const wrapped = wrapFields(schema, ['book'], (resolve, source, args, contextValue, info) => {
      const runInner = () =>
        (innerResult ??= graphql.execute({ schema, contextValue, operationName: 'A', ...inner(make) }));
      time = '2026-12-22T00:00:01Z';
      if (isBefore) runInner();
      const booked = resolve(source, args, contextValue, info);
      runInner();
      return booked;
    });
    const server = await started(startApollo(wrapped));
    const { data } = await post(server.url, { query: SOURCE, operationName: 'A' });
    return { outer: data.a, inner: (await innerResult).data.a };
  }

  test.each([
    ['for another document', () => ({ document: parse(`${SOURCE} `) })],
    ['for another operation of the document', () => ({ document: parse(SOURCE), operationName: 'B' })],
    ['for a document with no locations', () => ({ document: parse(SOURCE, { noLocation: true }) })],
    ['on another schema', (make) => ({ document: parse(SOURCE), schema: make() })],
  ])('%s', async (_, inner) => {
    expect(await bookings(inner)).toEqual({ outer: 1, inner: null });
  });

  test('for the same operation, once the state has been claimed', async () => {
    expect(await bookings(() => ({ document: parse(SOURCE) }), false)).toEqual({ outer: 1, inner: null });
  });
});

test("a document with no locations gets the early check's state", async () => {
  let time = '2026-12-21T23:59:59Z';
  const sdl = `type Query { a: Int }
    type Mutation { wait: Int, book(day: LocalizedDate @constraint(minDate: "today")): Int }`;
  const { data } = await guarded.execute({
    schema: schemaOf(sdl, { now: () => new Date(time) }),
    document: parse('mutation { wait book(day: "2026-12-21") }', { noLocation: true }),
    rootValue: { wait: () => void (time = '2026-12-22T00:00:01Z'), book: 1 },
  });
  expect(data.book).toBe(1);
});

test("an executor that parses the document again still gets the early check's state", async () => {
  let time = '2026-12-21T23:59:59Z';
  const sdl = 'type Query { a: Int } type Mutation { book(day: LocalizedDate @constraint(minDate: "today")): Int }';
  const schema = schemaOf(sdl, { now: () => new Date(time) });
  const wrapped = wrapFields(schema, ['book'], (resolve, source, args, context, info) => {
    time = '2026-12-22T00:00:01Z';
    const [operation] = parse(info.operation.loc.source.body).definitions;
    return resolve(source, args, context, { ...info, operation }) ?? 1;
  });
  const server = await started(startApollo(wrapped));
  const { data } = await post(server.url, {
    query: 'mutation { a: book(day: "21.12.2026") b: book(day: "21.12.2026") }',
  });
  expect(data).toEqual({ a: 1, b: 1 });
});

describe('if a wrapper changes the context after the early check', () => {
  function mutate(args, values, options, contextValue, added) {
    const sdl = `scalar At type Query { a: Int } type Mutation { save(${args}): String }`;
    const schema = schemaOf(sdl, { scalars: { At: localizedDateTime }, ...options });
    return guarded.execute({
      schema: wrapFields(schema, ['save'], (resolve, source, given, context, info) =>
        resolve(source, given, { ...context, ...added }, info),
      ),
      document: parse(`mutation { a: save(${values}) b: save(${values}) }`),
      rootValue: { save: ({ x }) => String(x) },
      contextValue,
    });
  }

  test('a date-time is read in the new zone', async () => {
    const context = { locale: 'de-DE', timeZone: 'Europe/Berlin' };
    const { data } = await mutate('x: At', 'x: "4.3.2031 10:00"', {}, context, { timeZone: 'Asia/Tokyo' });
    expect(data.a).toBe('2031-03-04T10:00:00+09:00[Asia/Tokyo]');
  });

  test("today is the new user's", async () => {
    const options = { timeZone: ({ zone }) => zone };
    const user = { locale: 'de-CH', zone: 'Pacific/Kiritimati' };
    const args = 'x: LocalizedDate @constraint(minDate: "today")';
    const result = await mutate(args, 'x: "21.12.2026"', options, { locale: 'de-DE', zone: 'UTC' }, user);
    expect(codesOf(result)).toEqual(['x minDate', 'x minDate']);
  });

  test("patterns come from the new user's i18next instance", async () => {
    function withPattern(code) {
      const instance = createInstance();
      void instance.init({ lng: 'en', resources: { de: { validation: { code } }, fr: { validation: { code } } } });
      return instance;
    }
    const [guest, user] = [
      { locale: 'de-DE', i18n: withPattern('^a$') },
      { locale: 'fr-FR', i18n: withPattern('^b$') },
    ];
    const args = 'x: String @constraint(patternKey: "code")';
    const result = await mutate(args, 'x: "a"', { i18n: ({ i18n }) => i18n }, guest, user);
    expect(codesOf(result)).toEqual(['x patternKey', 'x patternKey']);
  });

  test('good input is written, though the second check has to wait', async () => {
    const options = { i18n: async () => undefined, resources: { de: { validation: { code: '^a$' } } } };
    const args = 'x: String @constraint(patternKey: "code")';
    const { data } = await mutate(args, 'x: "a"', options, { locale: 'de-DE' }, { locale: 'de-CH' });
    expect(data).toEqual({ a: 'a', b: 'a' });
  });

  test('and leaves the locale alone, the clock stands still', async () => {
    let time = '2026-12-21T23:59:59Z';
    const options = { now: () => new Date(time) };
    const added = {
      get user() {
        time = '2026-12-22T00:00:01Z';
        return 'ada';
      },
    };
    const args = 'x: LocalizedDate @constraint(minDate: "today")';
    const { data } = await mutate(args, 'x: "21.12.2026"', options, { locale: 'de-DE' }, added);
    expect(data).toEqual({ a: '2026-12-21', b: '2026-12-21' });
  });
});

test('an operation goes by the context of the first field that needs one', async () => {
  const schema = wrapFields(
    schemaOf(
      'type Query { first(n: Int @constraint(min: 1)): Int, second(d: LocalizedDate @constraint(minDate: "today")): Int }',
      {
        timeZone: ({ zone }) => zone,
      },
    ),
    ['second'],
    (resolve, source, args, context, info) => resolve(source, args, { ...context, zone: 'Pacific/Kiritimati' }, info),
  );
  const context = { locale: 'de-DE', zone: 'UTC' };
  expect(codesOf(await execute(schema, '{ first(n: 1) second(d: "21.12.2026") }', { context }))).toEqual([]);
});

test("Yoga's executor starts no write for a request that is aborted while a rule is awaited", async () => {
  const controller = new AbortController();
  const save = jest.fn();
  const sdl = 'type Query { a: Int } type Mutation { save(n: Int @constraint(rule: "slow")): Int }';
  const schema = schemaOf(sdl, { rules: { slow: async () => controller.abort() } });
  const args = { schema, document: parse('mutation { save(n: 1) }'), rootValue: { save }, signal: controller.signal };
  await Promise.allSettled([normalizedExecutor(args)]);
  await new Promise(setImmediate);
  expect(save).not.toHaveBeenCalled();
});

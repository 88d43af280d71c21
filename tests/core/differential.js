import * as graphql from 'graphql';
import { Decimal, describeInputs, localizeSchema, Temporal, typeDefs } from 'graphql-localized-input';
import { execute } from 'graphql-localized-input/execute';
import { createForm } from 'graphql-localized-input/form';
import { now } from '../support/execute.js';
import { randomCase } from './randomOperations.js';
import { runWithWrites } from './randomWrites.js';

const Word = {
  parse: (text) =>
    /^\w+$/.test(text) ? { ok: true, value: { word: text } } : { ok: false, code: 'noWord', params: {} },
  format: ({ word }) => word,
};

function withParser(schema, name, parseValue, serialize) {
  const parseLiteral = (node) => parseValue(graphql.valueFromASTUntyped(node));
  Object.assign(
    schema.getType(name),
    { parseValue, coerceInputValue: parseValue, parseLiteral },
    serialize && { serialize },
  );
}

/** Instant is another library's scalar, and Size has internal values. */
function build(sdl) {
  const schema = graphql.buildASTSchema(graphql.concatAST([typeDefs, graphql.parse(sdl)]));
  withParser(
    schema,
    'Instant',
    (text) => new Date(text),
    (date) => new Date(date).toISOString().slice(0, 10),
  );
  return schema;
}

/** The same schema under graphql-js alone, with scalars that give an object for whatever is sent. */
function withoutUs(sdl) {
  const schema = build(sdl);
  for (const name of ['Decimal', 'LocalizedNumber', 'LocalizedDate', 'Word'])
    withParser(schema, name, (sent) => ({ sent }));
  return schema;
}

const isValue = (value) => value instanceof Decimal || value instanceof Temporal.PlainDate || value instanceof Date;

function snapshot(value) {
  if (isValue(value)) return `${value.constructor.name} ${value.toJSON()}`;
  if (typeof value !== 'object' || value === null) return value;
  const parts = Object.entries(value).map(([key, part]) => [key, snapshot(part)]);
  return [Array.isArray(value) ? 'list' : Object.getPrototypeOf(value) ? 'object' : 'bare', ...parts];
}

/** Each object that a resolver could change, by its path. */
function objectsIn(value, path, found = new Map()) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return found;
  found.set(path, value);
  if (!isValue(value)) for (const [key, part] of Object.entries(value)) objectsIn(part, `${path}.${key}`, found);
  return found;
}

/** Runs a case, and gives the result with what each resolver was given. */
function run(executor, schema, { source, variables }, { mutate } = {}) {
  const given = [];
  const objects = new Map();
  function note(args, { path }) {
    const at = graphql.responsePathAsArray(path).join('.');
    given.push([at, snapshot(args)]);
    for (const [key, object] of objectsIn(args, at)) {
      objects.set(key, object);
      if (mutate && Array.isArray(object)) object.push(null);
      else if (mutate) object[`seen by ${at}`] = true;
    }
  }
  const row = { below: (args, _, info) => note(args, info) };
  const root = (args, _, info) => note(args, info) ?? [row, row];
  const document = graphql.parse(source);
  expect(graphql.validate(schema, document)).toEqual([]);
  const variableValues = JSON.parse(JSON.stringify(variables));
  const result = executor({
    schema,
    document,
    variableValues,
    rootValue: { m0: root, m1: root },
    contextValue: { locale: 'de-DE' },
  });
  return { result: JSON.parse(JSON.stringify(result)), given, objects };
}

function issuesByAlias({ errors = [] }) {
  return Object.fromEntries(errors.map(({ path, extensions }) => [path.at(-1), extensions.issues]));
}

async function cases(count, kind, check) {
  for (let seed = 0; seed < count; seed++) {
    const given = randomCase(seed, kind);
    try {
      await check(given, seed);
    } catch (error) {
      error.message = `Seed ${seed}:\n${given.sdl}\n${given.source}\n${JSON.stringify(given.variables)}\n${error.message}`;
      throw error;
    }
  }
}

function localize(sdl, options) {
  return localizeSchema(build(sdl), { now, scalars: sdl.includes('scalar Word') ? { Word } : {}, ...options });
}

export function differentialTests(count) {
  test('a schema with none of our types and rules behaves as under graphql-js, though resolvers change their arguments', async () => {
    await cases(count, {}, (given) => {
      const twice = (executor, schema) =>
        [1, 2].map(() => run(executor, schema, given, { mutate: true })).map((ran) => [ran.result, ran.given]);
      const plain = twice(graphql.execute, build(given.sdl));
      for (const executor of [graphql.execute, execute]) expect(twice(executor, localize(given.sdl))).toEqual(plain);
    });
  });

  test.each([false, true])('the early check, the execution and the form agree (wrong variables: %p)', async (wrong) => {
    const seen = { passed: 0, refused: 0 };
    await cases(count, { localized: true, rules: true, wrong }, (given) => {
      const schema = localize(given.sdl);
      const description = describeInputs(schema, { locale: 'de-DE' });
      const verdicts = given.calls.flatMap(({ alias, coordinate, json }) => {
        const verdict = createForm(description, coordinate, { now, scalars: { Word } }).check(json);
        return verdict.ok ? [] : [[alias, verdict.issues]];
      });
      const wanted = Object.fromEntries(verdicts);
      const [early, late] = [execute, graphql.execute].map((executor) => run(executor, schema, given));
      expect(issuesByAlias(early.result)).toEqual(wanted);

      if (early.result.data) {
        seen.passed++;
        expect([early.result, early.given]).toEqual([late.result, late.given]);
        return;
      }
      seen.refused++;
      expect(early.given).toEqual([]);
      if (!late.result.data) return;
      // Nothing runs below a field that is refused.
      const reached = verdicts.filter(([alias]) => alias.startsWith('r') || !wanted[alias.replace('b', 'r')]);
      expect(issuesByAlias(late.result)).toEqual(Object.fromEntries(reached));
    });
    expect(Math.min(seen.passed, seen.refused)).toBeGreaterThan(count / 10);
  });

  test('resolvers share no object that they would not share under graphql-js', async () => {
    let shared = 0;
    await cases(count, { localized: true }, (given) => {
      const plain = run(graphql.execute, withoutUs(given.sdl), given).objects;
      for (const executor of [graphql.execute, execute]) {
        const first = new Map();
        for (const [path, object] of run(executor, localize(given.sdl), given).objects) {
          const other = first.get(object) ?? path;
          first.set(object, other);
          if (other !== path) shared++;
          expect([path, other, plain.get(path) === plain.get(other)]).toEqual([path, other, true]);
        }
      }
    });
    expect(shared).toBeGreaterThan(count / 10);
  });

  describe.each([
    ['resolvers write', false],
    ['resolvers and wrappers write', true],
  ])('if %s to their arguments, each call gets what was meant for it', (_, wrappersWrite) => {
    test.each([
      ['when nothing waits', {}],
      ['while authorize waits', { authorize: async () => {} }],
      ["while a tenant's rules load", { dynamicRules: async () => ({ 'B.n': { max: 100 } }) }],
      ['while custom rules wait', { rules: { passes: async () => true } }],
    ])('%s', async (_, options) => {
      const writers = { snapshot, wrappersWrite, waits: Object.keys(options).length > 0 };
      await cases(count / 2, { localized: true, valid: true }, async (given, seed) => {
        const wanted = await runWithWrites(graphql.execute, withoutUs(given.sdl), given, { ...writers, byHand: true });
        const schema = localize(given.sdl, { rules: { passes: () => true }, ...options });
        expect(await runWithWrites(seed % 2 ? execute : graphql.execute, schema, given, writers)).toEqual(wanted);
      });
    });
  });
}

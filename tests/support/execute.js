import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { Decimal, localizeSchema, Temporal, typeDefs } from 'graphql-localized-input';

export const now = () => new Date('2026-12-21T12:00:00Z');

/** Shows a value with its class, so that a test sees what a resolver was given. */
export function reveal(value) {
  if (value instanceof Decimal) return `Decimal ${value.toFixed()}`;
  if (value instanceof Temporal.PlainDate) return `PlainDate ${value}`;
  if (Array.isArray(value)) return value.map(reveal);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, reveal(item)]));
}

export function schemaOf(sdl, options = {}, resolvers = {}) {
  return localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }), { now, ...options });
}

/** The result as a client would get it. */
export async function execute(schema, source, { variables, context = { locale: 'de-DE' }, root } = {}) {
  const result = await graphql({ schema, source, variableValues: variables, contextValue: context, rootValue: root });
  return JSON.parse(JSON.stringify(result));
}

/**
 * A schema whose one field has these arguments. `send` passes each value as a variable, and gives either what the
 * resolver got, or the error's parts.
 */
export function field(args, { types = '', ...options } = {}) {
  const schema = schemaOf(`${types} type Query { f(${args}): Boolean }`, options);
  const declared = schema.getQueryType().getFields().f.args;

  async function run(source, variables, context = 'de-DE') {
    let got;
    const root = { f: (values) => Boolean((got = reveal(values))) };
    const { errors } = await execute(schema, source, {
      variables,
      root,
      context: typeof context === 'string' ? { locale: context } : context,
    });
    if (!errors) return { got };
    expect(got).toBeUndefined();
    const [{ message, extensions = {} }] = errors;
    const codes = extensions.issues?.map(({ path, code }) => `${path.join('.')} ${code}`);
    return { message, codes, ...extensions };
  }

  function send(values, context) {
    const used = declared.filter(({ name }) => name in values);
    if (used.length === 0) return run('{ f }', {}, context);
    const variables = used.map(({ name, type }) => `$${name}: ${type}`);
    return run(`query (${variables}) { f(${used.map(({ name }) => `${name}: $${name}`)}) }`, values, context);
  }

  return { schema, run, send };
}

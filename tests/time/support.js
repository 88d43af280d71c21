import { makeExecutableSchema } from '@graphql-tools/schema';
import { localizeSchema, typeDefs } from 'graphql-localized-input';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { execute, now } from '../support/execute.js';

export const scalars = { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime };
export const BERLIN = { locale: 'de-DE', timeZone: 'Europe/Berlin' };

export function timeSchema(sdl, options = {}, resolvers = {}) {
  const schema = makeExecutableSchema({
    typeDefs: [typeDefs, 'scalar LocalizedTime scalar LocalizedDateTime', sdl],
    resolvers,
  });
  return localizeSchema(schema, { now, scalars, ...options });
}

/** Sends each value to the field `f` as a variable. Gives what its resolver got, as JSON, or the issues. */
export async function sendTo(schema, values, context = BERLIN) {
  const { args } = schema.getQueryType().getFields().f;
  const used = args.filter(({ name }) => name in values);
  const declared = used.map(({ name, type }) => `$${name}: ${type}`);
  const source = used.length ? `query (${declared}) { f(${used.map(({ name }) => `${name}: $${name}`)}) }` : '{ f }';
  let got;
  const root = { f: (given) => Boolean((got = JSON.parse(JSON.stringify(given)))) };
  const { errors } = await execute(schema, source, { variables: values, context, root });
  if (!errors) return { got };
  const issues = errors[0].extensions?.issues;
  if (!issues || got) throw new Error(errors[0].message);
  return { issues, codes: issues.map(({ path, code }) => `${path.join('.')} ${code}`) };
}

/** `sendTo` for a schema whose one field has these arguments. */
export function timeField(args, { types = '', ...options } = {}) {
  const schema = timeSchema(`${types} type Query { f(${args}): Boolean }`, options);
  return (values, context) => sendTo(schema, values, context);
}

// Compares a server of the echo schema with a reference: the same schema on the Node that runs the tests.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { localizeSchema, typeDefs } from 'graphql-localized-input';
import { resolvers, scalars, sdl } from './echo.mjs';
import { dataOf, post } from './http.mjs';

export const TIME_ZONE = 'Europe/Berlin';

/** Each bundled language by itself and with its usual region, such as `is` and `is-IS`. */
export const BUNDLED = readdirSync(new URL('locales', import.meta.resolve('graphql-localized-input/package.json')))
  .map((file) => new Intl.Locale(file.replace('.json', '')))
  .flatMap((locale) => [...new Set([`${locale}`, `${new Intl.Locale(locale, { region: locale.maximize().region })}`])]);

const dateText = (options) => (value, locale) => new Intl.DateTimeFormat(locale, options).format(new Date(value));

/** Most of these values have a spelling that another locale would read as another value. */
const KINDS = {
  Number: {
    values: ['12', '1.5', '1.234', '1500', '12500', '-1234567.891'],
    typed: [(value, locale) => new Intl.NumberFormat(locale, { useGrouping: 'always' }).format(value)],
  },
  Money: {
    values: ['12.5', '1500', '12500', '1234.56'],
    typed: [2, 0].map((minimumFractionDigits) => (value, locale) => {
      return new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR', minimumFractionDigits }).format(value);
    }),
  },
  Date: {
    values: ['2031-03-04', '2031-12-31', '2012-11-10'],
    typed: [undefined, 'medium', 'long'].map((dateStyle) => dateText({ dateStyle, timeZone: 'UTC' })),
  },
  DateTime: {
    values: ['2031-03-04T13:30:00Z', '2031-07-08T07:05:00Z', '2031-12-30T23:15:00Z'],
    typed: ['short', 'medium'].map((dateStyle) => dateText({ dateStyle, timeStyle: 'short', timeZone: TIME_ZONE })),
  },
};

export const VALUES = Object.entries(KINDS).flatMap(([kind, { values }]) => values.map((value) => ({ kind, value })));

const schema = localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }), { scalars });

/** A client is a function from a query to its result. This one asks the reference under a locale. */
export const referenceFor = (locale) => (source) =>
  graphql({ schema, source, contextValue: { locale, timeZone: TIME_ZONE } });

/** A client that asks a server, with the given `headers`, `extensions` and `search`. */
export const clientFor = (url, request) => (query) =>
  post(url, { ...request, query, headers: { 'time-zone': TIME_ZONE, ...request.headers } });

const queryOf = (samples, fieldOf) => `{ echo { ${samples.map((own, at) => `f${at}: ${fieldOf(own)}`).join(' ')} } }`;

/** Adds to each value the text that a server writes for it. */
export async function write(client, samples = VALUES) {
  const { echo } = dataOf(await client(queryOf(samples, ({ kind, value }) => `write${kind}(value: "${value}")`)));
  return samples.map((sample, at) => ({ ...sample, text: echo[`f${at}`] }));
}

/** Adds to each text the value that a server reads as `got`, or the code of its refusal as `refusal`. */
export async function read(client, samples) {
  const query = queryOf(samples, ({ kind, text }) => `read${kind}(text: ${JSON.stringify(text)})`);
  const { data, errors = [] } = await client(query);
  assert.ok(data?.echo, JSON.stringify(errors));
  return samples.map(({ kind, value, text }, at) => {
    const got = data.echo[`f${at}`];
    if (got !== null) return { kind, value, text, got };
    const refusal = errors.find(({ path }) => path?.[1] === `f${at}`)?.extensions?.issues?.[0].code;
    assert.ok(refusal, `"${text}" has neither a value nor an issue: ${JSON.stringify(errors)}`);
    return { kind, value, text, refusal };
  });
}

/** What `Intl` and the reference write in a locale, as far as the reference reads it as the value that was meant. */
async function textsOf(locale) {
  const typed = VALUES.flatMap((own) => KINDS[own.kind].typed.map((as) => ({ ...own, text: as(own.value, locale) })));
  const reference = referenceFor(locale);
  return (await read(reference, [...typed, ...(await write(reference))])).filter(({ got, value }) => got === value);
}

/**
 * Sends text both ways between a server and someone who writes in `locale`, and sorts the outcomes. `in` is the
 * reference's text as the server reads it, `out` is the server's text as the reference reads it, and `back` is the
 * server's text as it reads that itself.
 */
export async function roundTrips(client, locale) {
  const written = await write(client);
  const directions = {
    in: await read(client, await textsOf(locale)),
    out: await read(referenceFor(locale), written),
    back: await read(client, written),
  };
  const outcomes = { right: [], refused: [], misread: [] };
  for (const [direction, readings] of Object.entries(directions)) {
    for (const { value, text, got, refusal } of readings) {
      const list = refusal ? outcomes.refused : got === value ? outcomes.right : outcomes.misread;
      list.push(`${locale} ${direction}: "${text}" for ${value} gives ${refusal ?? got}`);
    }
  }
  return outcomes;
}

/** The outcomes of `roundTrips` for many locales together. The test's report gets their counts. */
export async function roundTripsIn(t, locales, clientOf) {
  const all = { right: [], refused: [], misread: [] };
  for (const locale of locales) {
    for (const [name, list] of Object.entries(await roundTrips(clientOf(locale), locale))) all[name].push(...list);
  }
  t.diagnostic(Array.from(Object.entries(all), ([name, list]) => `${list.length} ${name}`).join(', '));
  return all;
}

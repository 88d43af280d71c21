// Sends a record through a form in a real browser and back to the server, once for each locale. `npm run test:browser`
// runs this in Chromium, and `npm run compat` in Firefox.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSchema, graphql, print } from 'graphql';
import { describeInputs, localizeSchema, typeDefs } from 'graphql-localized-input';
import { formatNumber } from 'graphql-localized-input/text';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { locales } from '../text/locales.js';

/** Every language that Node knows, and then regions, scripts, languages abroad and calendars that differ from those. */
export const LOCALES = [
  ...locales.filter((locale) => !locale.includes('-')),
  ...'ar-EG ar-MA de-AT de-CH en-IN en-ZA es-MX pt-CV sr-Latn uz-Cyrl zh-TW en-BR en-IS'.split(' '),
  ...'ja-u-ca-japanese ar-SA-u-ca-islamic-umalqura he-u-ca-hebrew'.split(' '),
];

/** Each field's type, its stored value, and the arguments of `@localized` for its input and for its output. */
const FIELDS = {
  whole: ['Decimal', '12500'],
  strict: ['Decimal', '1.234', 'canonical: false', ''],
  number: ['LocalizedNumber', '-1234567.891'],
  euros: ['LocalizedNumber', '12500.5', 'currency: "EUR"'],
  dinars: ['Decimal', '36.25', 'currency: "KWD"'],
  amount: ['Decimal', '12500', 'currencyField: "currency"'],
  tip: ['LocalizedNumber', '1500.25', 'currencyField: "currency"'],
  currency: ['String', 'USD'],
  rate: ['Decimal', '0.01234', 'percent: true'],
  icelandic: ['Decimal', '12500', 'locale: "is-IS"', ''],
  count: ['Int', 12500],
  weight: ['Float', 1.234],
  day: ['LocalizedDate', '2031-03-04'],
  fullDay: ['LocalizedDate', '2031-11-02', '', 'dateStyle: FULL'],
  time: ['LocalizedTime', '14:30:00'],
  night: ['LocalizedTime', '02:05:00'],
  at: ['LocalizedDateTime', '2031-03-04T13:05:00Z'],
  longAt: ['LocalizedDateTime', '2031-10-26T01:30:00Z', '', 'dateStyle: LONG'],
};
const NAMES = Object.keys(FIELDS);
const ROW = Object.fromEntries(NAMES.map((name) => [name, FIELDS[name][1]]));

function declare(side) {
  return Object.entries(FIELDS).map(([name, [type, , input = '', output = input]]) => {
    const args = { input, output }[side];
    return `${name}: ${type} ${args && `@localized(${args})`}`;
  });
}

const schema = localizeSchema(
  buildSchema(`${print(typeDefs)}
    scalar LocalizedTime scalar LocalizedDateTime
    input RowInput { ${declare('input')} }
    type Row { ${declare('output')} }
    type Query { row: Row }
    type Mutation { save(row: RowInput!): Boolean }`),
  { scalars: { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime } },
);

function execute(locale, source, rootValue, variableValues) {
  return graphql({ schema, source, rootValue, variableValues, contextValue: { locale, timeZone: 'Europe/Berlin' } });
}

async function caseOf(locale) {
  const { data } = await execute(locale, `{ row { ${NAMES} } }`, { row: ROW });
  // A response has a Decimal as canonical text, so the server's writer is asked for the locale's.
  const written = {
    ...data.row,
    strict: formatNumber(ROW.strict, { locale }),
    dinars: formatNumber(ROW.dinars, { locale, currency: 'KWD' }),
    amount: formatNumber(ROW.amount, { locale, currency: ROW.currency }),
    rate: formatNumber(ROW.rate, { locale, percent: true }),
    weight: formatNumber(ROW.weight, { locale }),
  };
  const description = await describeInputs(schema, { locale, timeZone: 'Europe/Berlin' });
  return { description, loaded: data.row, written };
}

/** Lists what is wrong with a form's result: that it blocks the record, or that the server would store another. */
async function faultsOf(locale, { ok, variables, validation }) {
  if (!ok) return [`blocked: ${JSON.stringify(validation)}`];
  let saved;
  const root = { save: ({ row }) => Boolean((saved = row)) };
  const { errors } = await execute(locale, 'mutation ($row: RowInput!) { save(row: $row) }', root, { row: variables });
  if (errors) return [`refused: ${JSON.stringify(errors[0].extensions.validation)}`];
  const textOf = (name) => String(saved[name].toInstant?.() ?? saved[name]);
  return NAMES.filter((name) => textOf(name) !== String(ROW[name])).map((name) => `${name} became ${textOf(name)}`);
}

/** Serves the page on loopback, has `open` show it in a browser, and returns what the page posts back. */
async function resultsFromBrowser(cases, script, open) {
  const routes = {
    '/': ['text/html', '<!doctype html><script type="module" src="/page.js"></script>'],
    '/page.js': ['text/javascript', script],
    '/cases': ['application/json', JSON.stringify(cases)],
  };
  let deliver;
  const results = new Promise((resolve) => (deliver = resolve));
  const server = createServer(async (request, response) => {
    if (request.url === '/results') deliver(await json(request));
    const [type, body] = routes[request.url] ?? ['text/plain', ''];
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    return await open(`http://127.0.0.1:${server.address().port}/`, results);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

/**
 * Returns every fault, and by locale the paths that the form left to the server. `script` is the bundle of
 * roundTripPage.js. `open(url, results)` must show the URL in a browser, and return the promised results.
 */
export async function roundTrip(script, open) {
  const cases = [];
  for (const locale of LOCALES) cases.push(await caseOf(locale));
  const results = await resultsFromBrowser(cases, script, open);
  const faults = [];
  const unchecked = {};
  for (const [at, locale] of LOCALES.entries()) {
    const { error, filled, written } = results[at];
    const found = error ? [error] : [...(await faultsOf(locale, filled)), ...(await faultsOf(locale, written))];
    faults.push(...found.map((fault) => `${locale} ${fault}`));
    unchecked[locale] = written?.unchecked ?? [];
  }
  return { faults, unchecked };
}

// A form that has only the description's conventions must judge as one that has all of Node's own data.
import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { read } from '../docs/pages.js';
import { now, schemaOf } from '../support/execute.js';
import { serveOnlyEnglish } from '../text/runtimes.js';
import { asStored, inRuntime } from './inRuntime.js';

const casesIn = (...files) =>
  files.flatMap((file) => read(`tests/text/cases/${file}.jsonl`).trim().split('\n').map(JSON.parse));

const numbers = casesIn('numbers', 'money', 'everyday-numbers', 'markets-numbers', 'markets-money');
// A date with a Japanese era is written by the runtime's own pattern, so it may come out in another language.
const dates = casesIn('dates', 'everyday-dates', 'typed-dates', 'markets-dates').filter(
  ({ locale }) => !locale.endsWith('japanese'),
);
const currencies = [...new Set(numbers.flatMap(({ currency }) => currency ?? []))];
const schema = schemaOf(`type Query {
  plain(value: Decimal): Int
  percent(value: Decimal @localized(percent: true)): Int
  date(value: LocalizedDate): Int
  ${currencies.map((code) => `${code}(value: Decimal @localized(currency: "${code}")): Int`)}
}`);

/** Groups the cases' texts by locale and field, each with its description. */
function pagesFor(cases, fieldOf) {
  const pages = new Map();
  for (const each of cases) {
    const [locale, coordinate] = [each.locale, `Query.${fieldOf(each)}`];
    const key = `${locale} ${coordinate}`;
    if (!pages.has(key)) {
      const description = describeInputs(schema, { locale, language: 'en', fields: [coordinate] });
      pages.set(key, { description, coordinate, texts: [] });
    }
    pages.get(key).texts.push(each.input);
  }
  return [...pages.values()];
}

function verdicts(pages, formOf) {
  return pages.flatMap(({ description, coordinate, texts }) => {
    const form = formOf(description, coordinate, { controls: true, now });
    return texts.map((value) => {
      const { understood, validation, unchecked } = form.check({ value });
      return JSON.stringify([description.locale, value, understood, validation, unchecked]);
    });
  });
}

test.each([
  ['numbers', numbers, ({ kind, currency }) => currency ?? (kind === 'percent' ? 'percent' : 'plain')],
  ['dates', dates, () => 'date'],
])('a runtime with no data for the locale reads, refuses and writes %s as the server does', (_, cases, fieldOf) => {
  const pages = pagesFor(cases, fieldOf);
  const expected = verdicts(pages, (description, ...rest) => createForm(asStored(description), ...rest));
  expect(expected.length).toBeGreaterThan(1000);
  expect(inRuntime(serveOnlyEnglish, (page) => verdicts(pages, page.createForm))).toEqual(expected);
});

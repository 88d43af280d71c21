import { parse, valueFromASTUntyped } from 'graphql';
import { describeInputs } from 'graphql-localized-input';
import { post, SERVERS, stoppedAfterEach } from '../support/servers.js';
import { blocksOf, exchangesOf, read } from './pages.js';
import { runExample } from './runExample.js';

const PAGE = 'docs/guides/address-form.md';
const [sdl] = blocksOf(read(PAGE), 'graphql');
const exchanges = exchangesOf(read(PAGE));
const serve = stoppedAfterEach();
let schema;

beforeAll(async () => {
  schema = (await runExample(PAGE, 'An address form', { sdl })).addressSchema;
});

test('every response on the page has a request', () => {
  expect(exchanges).toHaveLength(blocksOf(read(PAGE), 'json').length);
});

describe.each(SERVERS)('on %s', (_, start) => {
  test.each(exchanges)('$heading', async ({ query, headers, expected }) => {
    const { data, errors } = await post((await serve(start(schema))).url, { query }, headers);
    expect(errors?.[0].extensions.validation ?? data).toEqual(expected);
  });
});

test.each(exchanges)('the form agrees with the server: $heading', async ({ query, headers, expected }) => {
  const { addressForm } = await runExample(PAGE, 'In the browser');
  const form = addressForm(describeInputs(schema, { locale: headers['Accept-Language'] }));
  const typed = valueFromASTUntyped(parse(query).definitions[0].selectionSet.selections[0].arguments[0].value);
  const mistakes = Object.entries(form.check(typed).validation ?? {}).map(([name, texts]) => [`input.${name}`, texts]);
  expect(Object.fromEntries(mistakes)).toEqual(expected.saveAddress ? {} : expected);
});

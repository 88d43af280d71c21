import { localizedPhone } from 'graphql-localized-input/phone';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { execute, schemaOf } from '../support/execute.js';
import { blocksOf, exchangesOf, read, withPlainSpaces } from './pages.js';
import { runExample } from './runExample.js';

const SCALARS = { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime, Phone: localizedPhone };

/** Sends a request to the schema that opens its section. Each resolver returns its arguments. */
async function responseTo(page, { heading, query, headers }) {
  const section = read(page)
    .split(/^(?=#{2,} )/m)
    .find((text) => text.includes(query));
  const [sdl] = blocksOf(section, 'graphql');
  const { options } = section.includes('export const options') ? await runExample(page, heading) : {};
  const scalars = Object.fromEntries(Object.entries(SCALARS).filter(([name]) => sdl.includes(`scalar ${name}\n`)));
  const schema = schemaOf(`scalar JSON ${sdl}`, { scalars, ...options });
  const root = Object.fromEntries(Object.keys(schema.getQueryType().getFields()).map((name) => [name, (args) => args]));
  return withPlainSpaces(await execute(schema, query, { root, context: { locale: headers['Accept-Language'] } }));
}

describe.each(['directives', 'scalars', 'catalogs'])('%s.md', (name) => {
  const page = `docs/reference/${name}.md`;

  test.each(exchangesOf(read(page)))('$heading', async (exchange) => {
    const { data, errors } = await responseTo(page, exchange);
    expect(errors?.[0].extensions.validation ?? data).toEqual(exchange.expected);
  });
});

test('errors.md shows a whole error', async () => {
  const page = 'docs/reference/errors.md';
  const [exchange] = exchangesOf(read(page));
  const { errors } = await responseTo(page, exchange);
  expect(errors).toEqual([{ ...exchange.expected, locations: expect.any(Array) }]);
});

test('warnings.md shows what localizeSchema throws', () => {
  const page = read('docs/reference/warnings.md');
  expect(() => schemaOf(blocksOf(page, 'graphql')[0])).toThrow(blocksOf(page, 'text')[0].trim());
});

// Runs the guides to single tasks. A section has its SDL, perhaps a block that exports `options`, `resolvers` and
// `context`, and requests with their responses.
import { schemaOf } from '../support/execute.js';
import { listen, post, SERVERS, stoppedAfterEach } from '../support/servers.js';
import { blocksOf, exchangesOf, PAGES, read, withPlainSpaces } from './pages.js';
import { runExample } from './runExample.js';

const GUIDES = [
  'wording',
  'between-fields',
  'patterns',
  'custom-rules',
  'tenants',
  'percentages',
  'time-zones',
  'results',
];
const serve = stoppedAfterEach();

const sectionsOf = (page) =>
  read(page)
    .split(/^## /m)
    .slice(1)
    .map((text) => ({ heading: text.split('\n')[0], text }));

describe.each(GUIDES.map((name) => `docs/guides/${name}.md`))('%s', (page) => {
  describe.each(SERVERS)('on %s', (_, start) => {
    test.each(sectionsOf(page))('$heading', async ({ heading, text }) => {
      const { options, resolvers, context } = blocksOf(text, 'ts').length > 0 ? await runExample(page, heading) : {};
      const schema = schemaOf(blocksOf(text, 'graphql')[0], options, resolvers);
      const { url } = await serve(start(schema, { context: async () => ({ ...context }) }));
      const responses = [];
      for (const { query, headers } of exchangesOf(text)) {
        const { data, errors } = await post(url, { query }, headers);
        responses.push(errors ? (errors[0].extensions?.validation ?? errors) : data);
      }
      expect(responses).not.toEqual([]);
      expect(withPlainSpaces(responses)).toEqual(blocksOf(text, 'json').map((block) => JSON.parse(block)));
    });
  });
});

describe('docs/guides/browser-form.md', () => {
  const page = 'docs/guides/browser-form.md';
  const [onTheServer, ...inTheBrowser] = sectionsOf(page);

  test.each(inTheBrowser)('$heading', async ({ heading, text }) => {
    const schema = schemaOf(blocksOf(read(page), 'graphql')[0]);
    const { description } = await runExample(page, onTheServer.heading, { schema });
    const { url } = await serve(listen((_, response) => response.end(JSON.stringify(description))));
    const { shown } = await runExample(page, heading, { url });
    expect(withPlainSpaces(shown)).toEqual(JSON.parse(blocksOf(text, 'json')[0]));
  });
});

// Headings and tables count as prose.
test.each(PAGES.filter((page) => page.startsWith('docs/guides/')))(
  '%s has at most 100 words of prose for each code block',
  (page) => {
    const parts = read(page).split(/^```\w+\n.*?^```/ms);
    const words = parts.flatMap((prose) => prose.split(/\s+/)).filter((word) => /[\p{L}\p{N}]/u.test(word));
    expect(words.length / (parts.length - 1)).toBeLessThanOrEqual(100);
  },
);

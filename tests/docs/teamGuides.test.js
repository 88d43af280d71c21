import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { Temporal, typeDefs } from 'graphql-localized-input';
import { execute, schemaOf } from '../support/execute.js';
import { blocksOf, read } from './pages.js';
import { runExample } from './runExample.js';

/** Lists the heading and the text of each section that has a block in this language. */
function sectionsWith(page, language) {
  const sections = read(page).split(/^## /m).slice(1);
  return sections.filter((text) => blocksOf(text, language).length > 0).map((text) => [text.split('\n')[0], text]);
}

describe('Rules in introspection', () => {
  const page = 'docs/guides/introspection.md';

  test.each(sectionsWith(page, 'json'))('%s', async (_, text) => {
    const [sdl, query] = blocksOf(text, 'graphql');
    const schema = makeExecutableSchema({ typeDefs: [typeDefs, sdl] });
    const { localized } = await runExample(page, 'Rules in introspection', { schema });
    const { data } = await execute(localized, query);
    expect(data.__type.inputFields.map(({ description }) => description)).toEqual(
      JSON.parse(blocksOf(text, 'json')[0]),
    );
  });
});

describe('Working with a translator', () => {
  const page = 'docs/guides/translators.md';
  const resources = { en: JSON.parse(blocksOf(read(page), 'json')[0]) };
  const schema = schemaOf(blocksOf(read(page), 'graphql')[0], { resources, rules: { freeEmail: () => true } });

  test.each(sectionsWith(page, 'json'))('%s', async (heading, text) => {
    const { result } = await runExample(page, heading, { schema });
    expect(result).toEqual(JSON.parse(blocksOf(text, 'json')[0]));
  });

  test('Keep the files up to date', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'catalogs-'));
    try {
      const { writeCatalog } = await runExample(page, 'Keep the files up to date', { schema });
      await writeCatalog(folder, 'pl');
      const [labels, validation] = ['labels', 'validation'].map((name) =>
        JSON.parse(read(`${folder}/pl/${name}.json`)),
      );
      expect({ labels, validation }).toEqual(JSON.parse(blocksOf(read(page), 'json')[1]));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});

describe('Testing resolvers', () => {
  const page = 'docs/guides/testing.md';

  // This runs before the guide adds its tester.
  test('toEqual finds two different dates equal, as the guide warns', () => {
    expect(Temporal.PlainDate.from('2030-01-31')).toEqual(Temporal.PlainDate.from('2030-02-01'));
  });

  test.each(sectionsWith(page, 'js').filter(([, text]) => text.includes('\ntest(')))('%s', async (heading) => {
    const tests = [];
    await runExample(page, heading, { test: (_, body) => tests.push(body) });
    expect.hasAssertions();
    for (const body of tests) await body();
  });
});

// Holds the texts that the troubleshooting page quotes to those that the library and graphql-js give.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema } from 'graphql';
import { blocksOf, read } from './pages.js';

function messageOf(attempt) {
  try {
    attempt();
  } catch ({ message }) {
    return message;
  }
}

const sources = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
const KNOWN_TEXTS = [
  ...sources.map((file) => read(join('src', file))),
  read('locales/en.json'),
  read('node_modules/graphql/jsutils/instanceOf.js'),
  messageOf(() => buildSchema('type Query { f(on: LocalizedDate @constraint): Int }')),
]
  .join('\n')
  // A long text is written as several strings with a plus between them.
  .replace(/['`] \+\s+['`]/g, '');

/** The source puts a text together from pieces, which meet at a name, after a coordinate's colon, or at `, so`. */
const piecesOf = (text) => text.split(/…:? ?|(?=, so )/).filter((piece) => /\w/.test(piece));

const entries = read('docs/guides/troubleshooting.md')
  .split(/^### /m)
  .slice(1)
  .map((entry) => ({ heading: entry.split('\n')[0], texts: blocksOf(entry, 'text')[0].trim().split('\n') }));

describe.each(entries)('$heading', ({ heading, texts }) => {
  test('the heading is a part of the first text', () => {
    expect(texts[0].toLowerCase()).toContain(heading.toLowerCase());
  });

  test('the texts are those of the source', () => {
    expect(texts.flatMap(piecesOf).filter((piece) => !KNOWN_TEXTS.includes(piece))).toEqual([]);
  });
});

import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('contributing').map((file) => `contributing/${file}`),
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`),
];

/** Their examples need packages that only `npm run compat` installs. */
export const COMPAT_PAGES = [
  ...['nestjs', 'mercurius', 'wrappers', 'stitching', 'databases'].map((name) => `docs/stacks/${name}.md`),
  ...['gateways', 'runtimes', 'drizzle'].map((name) => `docs/guides/${name}.md`),
];

export const read = (page) => readFileSync(page, 'utf8');

/** The contents of a text's code blocks in one language. */
export function blocksOf(text, language) {
  return [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

/** Messages hold no-break spaces, which the pages show as plain ones. */
export const withPlainSpaces = (value) => JSON.parse(JSON.stringify(value).replace(/[\u00a0\u202f]/g, ' '));

/** A request in a guide is a `graphql` block that opens with comments, and its response is the `json` block after it. */
export const EXCHANGE = /^```graphql\n((?:# [\w-]+: .*\n)+)([^`]*)```\n\n```json\n([^`]*)```/gm;

/**
 * Returns the requests of a guide, each with the heading above it and its expected response. A comment such as
 * `# Time-Zone: UTC` is a header, and `# extensions: { … }` gives the operation's extensions.
 */
export function exchangesOf(text) {
  return text.split(/^#{2,} /m).flatMap((section) =>
    Array.from(section.matchAll(EXCHANGE), ([, comments, query, response]) => {
      const pairs = Array.from(comments.matchAll(/^# ([\w-]+): (.*)/gm), ([, name, value]) => [name, value]);
      const { extensions = '{}', ...headers } = Object.fromEntries(pairs);
      const heading = section.split('\n')[0];
      return { heading, query, headers, extensions: JSON.parse(extensions), expected: JSON.parse(response) };
    }),
  );
}

import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`),
];

/** Their examples need packages that only `npm run compat` installs. */
export const COMPAT_PAGES = ['nestjs', 'mercurius', 'wrappers', 'stitching', 'databases'].map(
  (name) => `docs/stacks/${name}.md`,
);

export const read = (page) => readFileSync(page, 'utf8');

/** The contents of a text's code blocks in one language. */
export function blocksOf(text, language) {
  return [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

/** Messages hold no-break spaces, which the pages show as plain ones. */
export const withPlainSpaces = (value) => JSON.parse(JSON.stringify(value).replace(/[\u00a0\u202f]/g, ' '));

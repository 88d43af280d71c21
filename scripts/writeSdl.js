// Writes the library's SDL to the file that code generators read. With --check, fails if that file is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { print } from 'graphql';
import { typeDefs } from '../src/binding/schema/typeDefs.js';

const FILE = 'schema/localized-input.graphql';
const sdl = `# The scalars and directives of graphql-localized-input, generated from its typeDefs.\n\n${print(typeDefs)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, sdl);
} else if (readFileSync(FILE, 'utf8') !== sdl) {
  console.error(`${FILE} is out of date. Run npm run codegen.`);
  process.exitCode = 1;
}

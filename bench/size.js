import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from './measure.js';

/** The most that `/form` may weigh when gzipped, since a page loads it before anyone can type. */
const FORM_BYTES = 70_000;

export async function benchSize() {
  const rows = [];
  for (const [entry, names] of [
    ['form', '*'],
    ['text', '*'],
    ['text', '{ parseNumber, formatNumber }'],
  ]) {
    const stdin = {
      contents: `export ${names} from '../dist/esm/${entry}/index.js';`,
      resolveDir: import.meta.dirname,
    };
    const [{ contents }] = (await build({ stdin, bundle: true, minify: true, format: 'esm', write: false }))
      .outputFiles;
    const gzipped = gzipSync(contents);
    if (entry === 'form' && gzipped.length > FORM_BYTES) {
      console.error(`/form has ${gzipped.length} bytes when gzipped, but may have only ${FORM_BYTES}.`);
      process.exitCode = 1;
    }
    const sizes = [contents, gzipped].map(({ length }) => `${(length / 1000).toFixed(1)} kB`);
    rows.push([`\`/${entry}\`${names === '*' ? '' : ', numbers only'}`, ...sizes]);
  }
  printTable('Browser bundles, with their dependencies', ['Entry point', 'Minified', 'Gzipped'], rows);
}

import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from './measure.js';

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
    const sizes = [contents, gzipSync(contents)].map(({ length }) => `${(length / 1000).toFixed(1)} kB`);
    rows.push([`\`/${entry}\`${names === '*' ? '' : ', numbers only'}`, ...sizes]);
  }
  printTable('Browser bundles, with their dependencies', ['Entry point', 'Minified', 'Gzipped'], rows);
}

// Measures the CSV import of docs/guides/imports.md. It runs the guide's own code, and counts the process's CPU time.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { transformSync } from 'esbuild';
import * as library from '../dist/node/index.js';
import { blocksOf, read } from '../tests/docs/pages.js';
import { median, numbers, printTable, time } from './measure.js';

const ROWS = 5000;
const ROUNDS = 15;
const page = read(new URL('../docs/guides/imports.md', import.meta.url));
const require = createRequire(import.meta.url);

/** Returns the guide's `importProducts`, which calls this function as its `readInput`. */
function importerWith(readInput, schema) {
  const { code } = transformSync(blocksOf(page, 'ts')[0], { loader: 'ts', format: 'cjs' });
  const module = {};
  const load = (name) => (name === 'graphql-localized-input' ? { readInput } : require(name));
  new Function('require', 'module', 'schema', code)(load, module, schema);
  return module.exports.importProducts;
}

/** A file in Windows-1252, whose amounts and dates vary so that no cache can serve them. Every 50th price is unreadable. */
function excelFile() {
  const next = numbers();
  const twoDigits = (number) => String(number).padStart(2, '0');
  const lines = Array.from({ length: ROWS }, (_, index) => {
    const price =
      index % 50 === 0 ? 'auf Anfrage' : `${next(20_000).toLocaleString('de')},${twoDigits(next(100))} \x80`;
    const day = `${twoDigits(1 + next(28))}.${twoDigits(1 + next(12))}.${2020 + next(20)}`;
    return `A-${index};"Dübel; ${next(100)} mm";${price};${next(5000)};${day}`;
  });
  return Buffer.from(['Artikel;Bezeichnung;Preis;Bestand;Lieferbar ab', ...lines, ';;;;', ''].join('\r\n'), 'latin1');
}

/** The CPU time of the first call, and the median of the later ones, in microseconds. */
async function cpuTimes(call) {
  const taken = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const start = process.cpuUsage();
    await call();
    const { user, system } = process.cpuUsage(start);
    taken.push(user + system);
  }
  return [taken[0], median(taken.slice(1))];
}

export async function benchImports() {
  const typeDefs = [library.typeDefs, blocksOf(page, 'graphql')[0], 'type Query { a: Int }'];
  const schema = library.localizeSchema(makeExecutableSchema({ typeDefs }));
  const [file, save] = [excelFile(), async () => {}];
  const importProducts = importerWith(library.readInput, schema);
  const splitOnly = importerWith((_, __, value) => ({ ok: true, value }), schema);

  const whole = await cpuTimes(async () => assert.equal((await importProducts(file, save)).stored, ROWS - ROWS / 50));
  const split = await cpuTimes(() => splitOnly(file, save));
  printTable(
    `A CSV file of ${ROWS} rows with 5 cells each, in CPU time`,
    ['Step', 'Later imports', 'First import of a process'],
    [
      ['The whole import', time(whole[1]), time(whole[0])],
      ['Of that, decoding and csv-parse', time(split[1]), ''],
    ],
  );
}

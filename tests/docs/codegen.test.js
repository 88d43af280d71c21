import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { blocksOf, read } from './pages.js';

const [CONFIG] = blocksOf(read('docs/tutorial.md'), 'yaml');

const NUMBERS = ["'1.50'", '1.5', '15n', "new Decimal('1.5')", 'ofAnotherCopy'];
/** For each scalar: what its resolver gets, what it may return, and something that it may not. */
const SCALARS = {
  Decimal: ['Decimal', NUMBERS, 'new Date()'],
  LocalizedNumber: ['number', NUMBERS, 'true'],
  LocalizedDate: ['Temporal.PlainDate', ["'2031-03-04'", 'now.toPlainDate()', 'new Date(0)'], '20310304'],
  LocalizedTime: ['Temporal.PlainTime', ["'14:30'", 'now.toPlainTime()'], 'new Date()'],
  LocalizedDateTime: [
    'Temporal.ZonedDateTime',
    ["'2031-03-04T14:30Z'", 'now', 'now.toInstant()', 'new Date()'],
    'now.toPlainDateTime()',
  ],
};

const SDL = `
  scalar LocalizedTime
  scalar LocalizedDateTime
  type Query { ${Object.keys(SCALARS).map((name) => `a${name}(value: ${name}!): ${name}!`)} }`;

const resolversOf = ([name, [input, results, wrong]]) => `
  accept({ a${name}: (_, { value }) => value satisfies ${input} });
  ${results.map((result) => `accept({ a${name}: () => ${result} });`).join('\n')}
  // @ts-expect-error
  accept({ a${name}: () => ${wrong} });`;

const APPLICATION = `
  import { Decimal, type Temporal } from 'graphql-localized-input';
  import type { Decimal as OtherDecimal } from './otherDecimal.js';
  import type { QueryResolvers } from './types.generated.js';
  declare const now: Temporal.ZonedDateTime, ofAnotherCopy: OtherDecimal;
  declare function accept(resolvers: QueryResolvers): void;
  ${Object.entries(SCALARS).map(resolversOf).join('\n')}`;

/** Runs the generator on the documented file, with a folder of its own for the application's `src`. */
function generate() {
  const src = mkdtempSync(join(tmpdir(), 'codegen-'));
  try {
    const config = CONFIG.replace('node_modules/graphql-localized-input/', '').replaceAll(' src/', ` ${src}/`);
    writeFileSync(join(src, 'codegen.yml'), config);
    writeFileSync(join(src, 'api.graphql'), SDL);
    execFileSync(process.execPath, [
      'node_modules/@graphql-codegen/cli/esm/bin.js',
      '--config',
      join(src, 'codegen.yml'),
    ]);
    return read(join(src, 'types.generated.ts'));
  } finally {
    rmSync(src, { recursive: true });
  }
}

test('the documented mapping compiles with every documented result, and not with a wrong one', () => {
  const files = new Map([
    [resolve('docs/application.ts'), APPLICATION],
    [resolve('docs/types.generated.ts'), generate()],
    [resolve('docs/otherDecimal.d.ts'), read('node_modules/decimal.js/decimal.d.ts')],
  ]);
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, resolve('.'));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(resolve(file)) ?? ts.sys.readFile(file);
  host.fileExists = (file) => files.has(resolve(file)) || ts.sys.fileExists(file);
  const program = ts.createProgram([...files.keys()], options, host);
  const diagnostics = [...files.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(options.strict).toBe(true);
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('');
});

test('the reference API is typed by the same mapping', () => {
  expect(read('codegen.yml')).toContain(CONFIG.slice(CONFIG.indexOf('scalars:')));
});

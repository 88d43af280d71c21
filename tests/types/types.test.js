// Compiles the TypeScript files beside this one. A line that must not compile has a `@ts-expect-error` above it, which
// is itself an error if the line compiles. All tests share one program, because reading the declarations takes longest.
import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { BUNDLED } from '../../src/messages/bundled.js';
import { RULES } from '../../src/rules/table/index.js';
import { blocksOf, read, withPlainSpaces } from '../docs/pages.js';
import { schemaOf } from '../support/execute.js';
import { startYoga } from '../support/servers.js';
import { everyIssue } from './everyIssue.js';

const FILES = readdirSync('tests/types').filter((file) => file.endsWith('.ts'));
const GUIDE = read('docs/guides/typed-client.md');
const [CLIENT, ...LATER_BLOCKS] = blocksOf(GUIDE, 'tsx');
const project = mkdtempSync(join(tmpdir(), 'typed-client-'));
let issues, program;

function write(file, text) {
  mkdirSync(dirname(join(project, file)), { recursive: true });
  writeFileSync(join(project, file), text);
  return join(project, file);
}

/** Sets up the guide's project, runs the client preset in it, and returns the files to compile. */
function generateClient() {
  symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  write('package.json', '{ "type": "module" }');
  write('schema/library.graphql', read('schema/localized-input.graphql'));
  write('schema/api.graphql', blocksOf(GUIDE, 'graphql')[0]);
  write(
    'codegen.yml',
    blocksOf(GUIDE, 'yaml')[0].replace('node_modules/graphql-localized-input/schema/localized-input', 'schema/library'),
  );
  const client = write('src/client.ts', [CLIENT, ...LATER_BLOCKS].join('\n'));
  execFileSync(process.execPath, [resolve('node_modules/@graphql-codegen/cli/esm/bin.js')], { cwd: project });
  return [client, write('src/wrongPath.ts', CLIENT.replace('.price`', '.prize`'))];
}

beforeAll(async () => {
  issues = await everyIssue();
  const typed = `import type { ErrorCode, ErrorParams, TypedIssue } from 'graphql-localized-input';
    export declare const code: ErrorCode, params: ErrorParams;
    export const issues: TypedIssue[] = ${JSON.stringify(issues, null, 1)};`;
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, resolve('.'));
  const roots = [...FILES.map((file) => resolve('tests/types', file)), write('real.ts', typed), ...generateClient()];
  program = ts.createProgram(roots, options);
}, 120_000);
afterAll(() => rmSync(project, { recursive: true }));

function errorsIn(path) {
  const file = program.getSourceFile(path);
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}));
}

function typeOf(name) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(project, 'real.ts')));
  return checker.getTypeOfSymbol(checker.tryGetMemberInModuleExports(name, module));
}

test.each(FILES)('%s compiles, except where it expects an error', (file) => {
  expect(errorsIn(resolve('tests/types', file))).toBe('');
});

describe('ErrorCode', () => {
  const codes = () => typeOf('code').types.map(({ value }) => value);

  test('has exactly the codes that real input provokes', () => {
    expect(codes().sort()).toEqual([...new Set(issues.map(({ code }) => code))].sort());
  });

  test('has the code of every rule and every bundled message', () => {
    const named = [...Object.keys(RULES), ...Object.keys(BUNDLED.en).map((key) => key.split('_')[0])];
    const others = new Set(named.filter((name) => !codes().includes(name)));
    expect(others).toEqual(new Set(['summary', 'ambiguous', 'timeWindow']));
  });

  test('gives the types of the params that real issues have', () => {
    expect(errorsIn(join(project, 'real.ts'))).toBe('');
  });

  test('leaves out none of their params', () => {
    const declared = (code) => program.getTypeChecker().getTypeOfSymbol(typeOf('params').getProperty(code));
    const leftOut = issues.flatMap(({ code, params }) =>
      Object.keys(params).flatMap((name) => (declared(code).getProperty(name) ? [] : `${code}.${name}`)),
    );
    expect(leftOut).toEqual([]);
  });
});

describe("the guide's typed client", () => {
  test('compiles', () => {
    expect(errorsIn(join(project, 'src/client.ts'))).toBe('');
  });

  test('does not compile with a wrong path', () => {
    expect(errorsIn(join(project, 'src/wrongPath.ts'))).toMatch(/^\S*wrongPath\.ts.* error TS7053: .*\.prize/);
  });

  test('shows the message that a server sends', async () => {
    const server = await startYoga(schemaOf(blocksOf(GUIDE, 'graphql')[0]));
    try {
      const entry = write(
        'src/run.ts',
        `${CLIENT}\nconsole.log(JSON.stringify(await priceErrors(process.argv[2]!, ['12,50', '0'])));`,
      );
      const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', entry, server.url]);
      expect(withPlainSpaces(JSON.parse(stdout))).toEqual(JSON.parse(blocksOf(GUIDE, 'json')[0]));
    } finally {
      await server.stop();
    }
  });
});

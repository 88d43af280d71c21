import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { buildASTSchema } from 'graphql';
import { typeDefs } from 'graphql-localized-input';
import ts from 'typescript';
import { BUNDLED } from '../../src/messages/bundled.js';
import { blocksOf, COMPAT_PAGES, PAGES, read } from './pages.js';

/** What the examples take for granted. */
const GIVEN = `
  declare const sdl: string, url: string, supergraphSdl: string, resolvers: {}, variables: {};
  declare const schema: import('graphql').GraphQLSchema, mutation: import('graphql').DocumentNode;
  declare const httpServer: import('node:http').Server;`;

const ENTRIES = [
  'index',
  'servers/apollo',
  'servers/envelop',
  'servers/execute',
  'text/index',
  'time/index',
  'phone/index',
  'form/index',
].map((name) => resolve(`src/${name}.ts`));
const examples = new Map([
  [resolve('docs/given.d.ts'), GIVEN],
  ...PAGES.filter((page) => !COMPAT_PAGES.includes(page)).flatMap((page) =>
    blocksOf(read(page), 'ts').map((block, index) => [resolve(`${page}.${index}.ts`), block]),
  ),
]);
const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, resolve('.'));
const host = ts.createCompilerHost(options);
host.readFile = (file) => examples.get(resolve(file)) ?? ts.sys.readFile(file);
const program = ts.createProgram([...examples.keys(), ...ENTRIES], options, host);

const missingFrom = (page, names) => names.filter((name) => !read(page).includes(`\`${name}\``));

test('every TypeScript example compiles', () => {
  const diagnostics = [...examples.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(examples.size).toBeGreaterThan(15);
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('');
});

test('every export is documented', () => {
  const checker = program.getTypeChecker();
  const exported = ENTRIES.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  expect(
    missingFrom(
      'docs/reference/api.md',
      exported.map(({ name }) => name),
    ),
  ).toEqual([]);
});

test('every directive argument, code and language is documented', () => {
  const ours = buildASTSchema(typeDefs)
    .getDirectives()
    .filter(({ astNode }) => astNode);
  const args = ours.flatMap((directive) => directive.args.map(({ name }) => name));
  const codes = Object.keys(BUNDLED.en).filter((key) => key !== 'summary' && !args.includes(key.split('_')[0]));
  expect([missingFrom('docs/reference/directives.md', args), missingFrom('docs/reference/errors.md', codes)]).toEqual([
    [],
    [],
  ]);
  expect(read('docs/reference/locales.md').replaceAll('\n', ' ')).toContain(Object.keys(BUNDLED).join(', '));
});

test("every warning's code is documented", () => {
  const sources = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
  const codesIn = (text) => new Set(text.match(/LOCALIZED_INPUT_[A-Z_]+/g));
  expect(codesIn(read('docs/reference/warnings.md'))).toEqual(
    codesIn(sources.map((file) => read(join('src', file))).join()),
  );
});

test("the README's tables lead to every page", () => {
  const tables = read('README.md').match(/^\|.*/gm).join();
  expect(PAGES.filter((page) => !tables.includes(`](${page})`))).toEqual(['README.md']);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

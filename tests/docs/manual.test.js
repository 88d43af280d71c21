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

/** What the examples of the options take for granted. */
const GIVEN_FOR_OPTIONS = `
  import { localizeSchema } from 'graphql-localized-input';
  interface Context {
    user?: { locale: string; language: string };
    tenant: { i18n: import('i18next').i18n; currency: string; creditLimit: number; hasUser(email: string): Promise<boolean> };
  }\n`;
const OPTIONS = 'docs/reference/api.md';
const EXPORTS = 'docs/reference/exports.md';

const ENTRIES = [
  'index',
  'servers/apollo',
  'servers/envelop',
  'servers/execute',
  'text/index',
  'time/index',
  'time/codeFirst',
  'phone/index',
  'phone/codeFirst',
  'form/index',
].map((name) => resolve(`src/${name}.ts`));

const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, resolve('.'));
const library = ts.createProgram(ENTRIES, options);
const checker = library.getTypeChecker();
const exported = new Map(
  ENTRIES.flatMap((file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(library.getSourceFile(file)))
      .map(({ name }) => [name, file]),
  ),
);
const optionSignatures = Array.from(read(OPTIONS).matchAll(/^`((\w+)\?: .*)`$/gm), ([, text, name]) => ({
  text,
  name,
}));

/** Writes a module that compiles only if the options and the exports have the signatures that the reference shows. */
function signatureChecks() {
  const blocks = Array.from(read(EXPORTS).matchAll(/^```ts signature\n(.*?)^```/gms), ([, block]) => block).join('');
  const names = new Set(Array.from(blocks.matchAll(/^(?:function|const) (\w+)/gm), ([, name]) => name));
  const pathOf = (name) => JSON.stringify(exported.get(name).replace(/\.ts$/, '.js'));
  return `
    import type { DocumentNode, ExecutionArgs, ExecutionResult, GraphQLError } from 'graphql';
    import type { GraphQLField, GraphQLResolveInfo, GraphQLSchema } from 'graphql';
    import type { ApolloServerPlugin } from '@apollo/server';
    import type { Plugin } from '@envelop/core';
    ${[...exported.keys()].map((name) => `import type { ${name}${names.has(name) ? ` as real_${name}` : ''} } from ${pathOf(name)};`).join('\n')}
    ${blocks.replace(/^(?=function|const)/gm, 'declare ')}
    ${[...names].map((name) => `(null! as typeof real_${name}) satisfies typeof ${name};`).join('\n')}
    interface Shown<Context> { ${optionSignatures.map(({ text }) => text).join('\n')} }
    declare const shown: Required<Shown<{ id: 1 }>>;
    shown satisfies Required<LocalizeOptions<{ id: 1 }>>;`;
}

const examples = new Map([
  [resolve('docs/signatures.ts'), signatureChecks()],
  [resolve('docs/given.d.ts'), GIVEN],
  ...PAGES.filter((page) => !COMPAT_PAGES.includes(page)).flatMap((page) =>
    blocksOf(read(page), 'ts').map((block, index) => [
      resolve(`${page}.${index}.ts`),
      page === OPTIONS ? GIVEN_FOR_OPTIONS + block : block,
    ]),
  ),
]);
const host = ts.createCompilerHost(options);
host.readFile = (file) => examples.get(resolve(file)) ?? ts.sys.readFile(file);
const parseFile = host.getSourceFile;
host.getSourceFile = (file, ...rest) => library.getSourceFile(file) ?? parseFile(file, ...rest);
const program = ts.createProgram([...examples.keys()], options, host);

const missingFrom = (page, names) => names.filter((name) => !read(page).includes(`\`${name}\``));

test('every TypeScript example compiles, and every option and signature is as shown', () => {
  const diagnostics = [...examples.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(examples.size).toBeGreaterThan(15);
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('');
});

test('every export is documented', () => {
  expect(missingFrom(EXPORTS, [...exported.keys()])).toEqual([]);
});

test('every directive argument, code and language is documented', () => {
  const ours = buildASTSchema(typeDefs)
    .getDirectives()
    .filter(({ astNode }) => astNode);
  const args = ours.flatMap((directive) => directive.args.map(({ name }) => name));
  const codes = Object.keys(BUNDLED.en).filter((key) => key !== 'summary' && !args.includes(key.split('_')[0]));
  const schemas = blocksOf(read('docs/reference/directives.md'), 'graphql').join();
  expect(missingFrom('docs/reference/directives.md', args)).toEqual([]);
  // These two exist only so that another library's schemas load.
  expect(args.filter((name) => !new RegExp(`\\b${name}: `).test(schemas))).toEqual(['errorMessage', 'uniqueTypeName']);
  expect(missingFrom('docs/reference/errors.md', codes)).toEqual([]);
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

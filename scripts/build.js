// Builds the package:
// - dist/esm has one file for each source file, so that a browser's bundler can leave out what it does not use.
// - dist/node and dist/cjs are the same in a few files, since Node spends most of an import on finding them.
// - dist/onDemand has what all three load only when it is first used.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, sep } from 'node:path';
import { build, transform } from 'esbuild';

const require = createRequire(import.meta.url);
const sourcesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

const ENTRY_POINTS = Object.values(require('../package.json').exports).flatMap(
  (entry) => entry.import?.default.replace(/^\.\/dist\/esm(.*)\.js$/, 'src$1.ts') ?? [],
);
const COMMON = { bundle: true, format: 'esm', platform: 'node', target: 'es2022', charset: 'utf8' };

/** Leaves each import as it is, unless `isInlined`. onDemand.cjs moves, and stays a file of its own for its `require`. */
const imports = (isInlined) => ({
  name: 'imports',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, (found) => {
      if (found.path.endsWith('/onDemand.cjs')) return { path: '../../onDemand/index.cjs', external: true };
      return found.kind === 'entry-point' || isInlined(found) ? undefined : { path: found.path, external: true };
    });
  },
});

/** The functions of validator.js are twenty files, of which most schemas need few. Each is required at its first call. */
const validators = new Set();
const lazyValidators = {
  name: 'lazy-validators',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^validator\// }, ({ path }) => ({ path, namespace: 'lazy' }));
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => {
      validators.add(path);
      const call = `(...args) => (loaded ??= onDemand.validators['${path}']()).default(...args)`;
      return { contents: `import onDemand from './onDemand.cjs'; let loaded; export default { default: ${call} };` };
    });
  },
};

/**
 * The entry points that Node loads as one file. esbuild makes a file for each set of entry points that share some code,
 * so few groups mean few files. /text and /form need no graphql, and few servers use /time or /phone.
 */
const GROUPS = {
  server: ENTRY_POINTS.filter((entry) => /^src\/(index|servers\/)/.test(entry)),
  browser: ['src/text/index.ts', 'src/form/index.ts'],
};
const groupOf = (entry) => Object.keys(GROUPS).find((name) => GROUPS[name].includes(entry));

/** Makes a module of each group, which exports all that its entry points do. */
const groups = {
  name: 'groups',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^group:/ }, ({ path }) => ({ path: path.slice('group:'.length), namespace: 'group' }));
    onLoad({ filter: /./, namespace: 'group' }, ({ path }) => ({
      contents: GROUPS[path].map((entry) => `export * from './${entry}';`).join(''),
      resolveDir: '.',
    }));
  },
};

/** The file of an entry point that is in a group. It passes on its own share of the group's exports. */
function passingOn(entry, outdir) {
  const path = entry.replace(/^src(.*)\.ts$/, `${outdir}$1.js`);
  const { exports } = metafile.outputs[path.replace(outdir, 'dist/esm')];
  const group = relative(dirname(path), `${outdir}/shared/${groupOf(entry)}.js`).replaceAll(sep, '/');
  return { path, text: `export { ${exports.join(', ')} } from '${group.startsWith('.') ? '' : './'}${group}';` };
}

async function buildForNode(format, outdir, isInlined) {
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: [
      ...Object.keys(GROUPS).map((name) => ({ in: `group:${name}`, out: `shared/${name}` })),
      ...ENTRY_POINTS.filter((entry) => !groupOf(entry)).map((entry) => ({ in: entry, out: entry.slice(4, -3) })),
    ],
    outdir,
    splitting: true,
    chunkNames: 'shared/[hash]',
    write: false,
    plugins: [groups, lazyValidators, imports((found) => found.path.startsWith('.') || isInlined(found))],
  });
  outputFiles.push(...ENTRY_POINTS.filter(groupOf).map((entry) => passingOn(entry, outdir)));
  for (const { path, text } of outputFiles) {
    const onDemand = relative(dirname(path), 'dist/onDemand').replaceAll(sep, '/');
    const contents = text.replaceAll('../../onDemand', onDemand);
    // esbuild splits only ES modules. The file's name makes it import CommonJS as Node does.
    const { code } = await transform(contents, { format, platform: 'node', sourcefile: 'module.mjs' });
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
}

/** The licence of a package whose code or types are copied into dist/cjs. */
function licenceOf(name) {
  const folder = join('node_modules', name);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
}

/** The languages become modules, since some bundlers need a plugin for JSON. */
function writeOnDemand() {
  mkdirSync('dist/onDemand');
  for (const file of sourcesIn('locales', '.json')) {
    const messages = JSON.stringify(JSON.parse(readFileSync(file, 'utf8')));
    writeFileSync(`dist/onDemand/${basename(file, '.json')}.cjs`, `module.exports = ${messages};\n`);
  }
  const index = readFileSync('src/messages/onDemand.cjs', 'utf8');
  const loaders = [...validators].sort().map((path) => `  '${path}': () => require('${path}'),\n`);
  const moved = index.replace(/\.\.\/\.\.\/locales\/([\w-]+)\.json/g, './$1.cjs');
  writeFileSync('dist/onDemand/index.cjs', `${moved}module.exports.validators = {\n${loaders.join('')}};\n`);
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});
cpSync('dist/types/src', 'dist/esm', { recursive: true });
cpSync('dist/types/src', 'dist/cjs', { recursive: true });
rmSync('dist/types', { recursive: true });

// Bundling would turn each `const` into a `var`, which a user's bundler cannot inline.
const { metafile } = await build({
  ...COMMON,
  bundle: false,
  entryPoints: sourcesIn('src', '.ts'),
  outdir: 'dist/esm',
  metafile: true,
});
writeFileSync('dist/esm/messages/onDemand.cjs', "module.exports = require('../../onDemand/index.cjs');\n");
await buildForNode('esm', 'dist/node', () => false);
// temporal-polyfill ships only as ES modules, and so would fail under a stock Jest.
await buildForNode('cjs', 'dist/cjs', ({ path }) => path.startsWith('temporal-'));
writeOnDemand();
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// The polyfill's types are an ES module too, which older TypeScript does not let CommonJS import.
cpSync('node_modules/temporal-spec/index.d.ts', 'dist/cjs/text/temporal-spec.d.ts');
const types = 'dist/cjs/text/temporal.d.ts';
writeFileSync(types, readFileSync(types, 'utf8').replaceAll("'temporal-polyfill'", "'./temporal-spec.js'"));
const copied = ['temporal-polyfill', 'temporal-spec', 'temporal-utils'];
writeFileSync('dist/cjs/text/temporal.LICENSES.txt', copied.map(licenceOf).join('\n\n'));

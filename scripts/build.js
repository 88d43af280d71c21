// Builds dist/esm and dist/cjs, one output file for each source file, and dist/onDemand, which both of them load.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const sourcesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

/**
 * Leaves every import as it is but two kinds. onDemand.cjs moves, and stays a file of its own for its `require`.
 * CommonJS gets temporal-polyfill inlined, which ships only as ES modules and so would fail under a stock Jest.
 */
const keepImports = (format) => ({
  name: 'keep-imports',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      if (path.endsWith('/onDemand.cjs')) return { path: '../../onDemand/index.cjs', external: true };
      const inPolyfill = path.startsWith('temporal-') || /node_modules.temporal-/.test(importer);
      const inline = kind === 'entry-point' || (format === 'cjs' && inPolyfill);
      return inline ? undefined : { path, external: true };
    });
  },
});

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
  writeFileSync('dist/onDemand/index.cjs', index.replace(/\.\.\/\.\.\/locales\/([\w-]+)\.json/g, './$1.cjs'));
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});
cpSync('dist/types/src', 'dist/esm', { recursive: true });
cpSync('dist/types/src', 'dist/cjs', { recursive: true });
rmSync('dist/types', { recursive: true });

for (const format of ['esm', 'cjs']) {
  await build({
    entryPoints: sourcesIn('src', '.ts'),
    outdir: `dist/${format}`,
    format,
    bundle: true,
    platform: 'node',
    target: 'es2022',
    charset: 'utf8',
    plugins: [keepImports(format)],
  });
}
writeOnDemand();
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// The polyfill's types are an ES module too, which older TypeScript does not let CommonJS import.
cpSync('node_modules/temporal-spec/index.d.ts', 'dist/cjs/text/temporal-spec.d.ts');
const types = 'dist/cjs/text/temporal.d.ts';
writeFileSync(types, readFileSync(types, 'utf8').replaceAll("'temporal-polyfill'", "'./temporal-spec.js'"));
const copied = ['temporal-polyfill', 'temporal-spec', 'temporal-utils'];
writeFileSync('dist/cjs/text/temporal.LICENSES.txt', copied.map(licenceOf).join('\n\n'));

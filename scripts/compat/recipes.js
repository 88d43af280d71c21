// Takes the recipes out of the manual, compiles them and runs their tests, so that what the manual shows is what runs.
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { EXCHANGE, exchangesOf, read } from '../../tests/docs/pages.js';

const NEST_11 = [
  ...['common', 'core', 'platform-express'].map((name) => `@nestjs/${name}@11.2.14`),
  ...['apollo', 'graphql'].map((name) => `@nestjs/${name}@13.4.5`),
];

const stack = (folder) => ({
  name: folder,
  page: `docs/stacks/${folder}.md`,
  source: 'stacks',
  home: 'stacks',
  folder,
});
const GATEWAYS = { page: 'docs/guides/gateways.md', source: 'gateways', home: 'gateways', folder: 'federation' };
const RUNTIMES = { page: 'docs/guides/runtimes.md', source: 'runtimes', home: 'runtimes', folder: 'servers' };

/**
 * `source` is a project beside this file, with a lock file. Its `folder` has the page's tests, and what the page's code
 * leaves to the application. Parts with the same `home` share one install. `borrowed` names the files whose
 * code is on another page, and `nodes` the releases of Node that the tests start, which come from npm.
 */
const PROJECTS = [
  ...['nestjs', 'mercurius', 'wrappers', 'databases'].map(stack),
  { ...stack('stitching'), borrowed: { 'forward.ts': GATEWAYS.page } },
  { ...stack('nestjs'), name: 'nestjs-11', home: 'nestjs-11', type: 'commonjs', packages: NEST_11 },
  { ...GATEWAYS, name: 'apollo-gateway', tests: 'apollo.test.mjs' },
  { ...GATEWAYS, name: 'hive-gateway', tests: 'hive.test.mjs' },
  { ...RUNTIMES, name: 'workerd', tests: 'workerd.test.mjs' },
  { ...RUNTIMES, name: 'old-node', tests: 'oldNode.test.mjs', nodes: ['20.19.0', '20.20.2'] },
  { ...RUNTIMES, name: 'time-zones', tests: 'timeZones.test.mjs', nodes: ['20.20.2', '26.10.0'] },
  { name: 'drizzle', page: 'docs/guides/drizzle.md', source: 'drizzle', folder: 'products' },
];

/** Returns a page's code blocks by the file that a comment in their first line names. The page and its requests are files too. */
function filesOf(page) {
  const files = { 'page.md': read(page), 'exchanges.json': JSON.stringify(exchangesOf(read(page))) };
  for (const [, code] of read(page)
    .replace(EXCHANGE, '')
    .matchAll(/^```\w*\n(.*?)^```/gms)) {
    const [, file] = /^(?:\/\/|#|--) (\w+(?:\.\w+)+)\n/.exec(code) ?? [];
    if (!file) throw new Error(`A block of ${page} names no file, so nothing would run it:\n${code}`);
    files[file] = code;
  }
  return files;
}

function stepsOf(project, { cwd, tarball, run }) {
  const {
    page,
    source,
    type = 'module',
    packages = [],
    borrowed = {},
    nodes = [],
    tests = 'recipe.test.mjs',
  } = project;
  const folder = join(cwd, project.folder);
  function install() {
    if (!existsSync(join(cwd, 'node_modules'))) {
      const filter = (path) => basename(path) !== 'node_modules';
      cpSync(join(import.meta.dirname, source), cwd, { recursive: true, filter });
      cpSync(join(import.meta.dirname, 'shared'), join(cwd, 'shared'), { recursive: true });
      run(cwd, 'npm', 'pkg', 'set', `type=${type}`);
      // The lock file holds for all but what is named here.
      run(cwd, 'npm', 'install', '--no-audit', '--ignore-scripts', tarball, ...packages);
    }
    for (const version of nodes) {
      run(cwd, 'npm', 'install', '--no-audit', '--prefix', `node-${version}`, `node@${version}`);
    }
    for (const [file, code] of Object.entries(filesOf(page))) writeFileSync(join(folder, file), code);
    for (const [file, from] of Object.entries(borrowed)) writeFileSync(join(folder, file), filesOf(from)[file]);
    writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "../shared/tsconfig.json" }');
  }
  const checks = [
    ['tsc --strict', () => run(cwd, process.execPath, 'node_modules/typescript/bin/tsc', '-p', folder)],
    ['tests', () => run(folder, process.execPath, '--test', '--test-reporter=spec', tests)],
  ];
  return { install, checks };
}

export const RECIPES = PROJECTS.map((project) => ({ ...project, steps: (place) => stepsOf(project, place) }));

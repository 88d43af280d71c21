// Takes the recipes out of docs/stacks, compiles them and runs their tests, so that what the manual shows is what runs.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const NEST_11 = [
  ...['common', 'core', 'platform-express'].map((name) => `@nestjs/${name}@11.2.14`),
  ...['apollo', 'graphql'].map((name) => `@nestjs/${name}@13.4.5`),
];

/**
 * Each page has a folder in stacks/, with its tests and what its code leaves to the application. Parts with the same
 * `home` share one install.
 */
const PROJECTS = [
  ...['nestjs', 'mercurius', 'wrappers', 'stitching', 'databases'].map((page) => ({
    name: page,
    page,
    home: 'stacks',
  })),
  { name: 'nestjs-11', page: 'nestjs', type: 'commonjs', packages: NEST_11 },
];

/** Writes each code block of a page to the file that a comment in its first line names. */
function writeRecipes(page, folder) {
  for (const [, code] of readFileSync(page, 'utf8').matchAll(/^```\w*\n(.*?)^```/gms)) {
    const [, file] = /^(?:\/\/|#|--) (\w+\.\w+)\n/.exec(code) ?? [];
    if (!file) throw new Error(`A block of ${page} names no file, so nothing would run it:\n${code}`);
    writeFileSync(join(folder, file), code);
  }
}

function stepsOf({ page, type = 'module', packages = [] }, { cwd, tarball, run }) {
  const folder = join(cwd, page);
  function install() {
    if (!existsSync(join(cwd, 'node_modules'))) {
      const filter = (path) => basename(path) !== 'node_modules';
      cpSync(join(import.meta.dirname, 'stacks'), cwd, { recursive: true, filter });
      run(cwd, 'npm', 'pkg', 'set', `type=${type}`);
      // The lock file holds for all but what is named here.
      run(cwd, 'npm', 'install', '--no-audit', '--ignore-scripts', tarball, ...packages);
    }
    writeRecipes(`docs/stacks/${page}.md`, folder);
    writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "../tsconfig.json" }');
  }
  const checks = [
    ['tsc --strict', () => run(cwd, process.execPath, 'node_modules/typescript/bin/tsc', '-p', page)],
    ['tests', () => run(folder, process.execPath, '--test', '--test-reporter=spec', 'recipe.test.mjs')],
  ];
  return { install, checks };
}

export const RECIPES = PROJECTS.map((project) => ({ ...project, steps: (place) => stepsOf(project, place) }));

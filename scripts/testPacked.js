// Jest sees only src/. This packs the package, installs it into a new project, and sends an order through it by
// `import` and by `require`. `npm run compat` does the same on more servers and versions, and takes much longer.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');
const PACKAGES = ['graphql', '@graphql-tools/schema', '@apollo/server'];
const SERVERS = ['execute', '@apollo/server'];
const PROGRAMS = {
  'import.mjs': "import consume from './consumer.cjs';\nawait consume((name) => import(name), process.argv[2]);",
  'require.cjs': "require('./consumer.cjs')(require, process.argv[2]);",
};

const CATALOG = 'graphql-localized-input/locales/pt-PT.json';
const CODE_FIRST = 'graphql-localized-input/time/code-first';
const SUBPATH_READERS = {
  module: `import catalog from '${CATALOG}' with { type: 'json' }; import * as scalars from '${CODE_FIRST}';`,
  commonjs: `const catalog = require('${CATALOG}'), scalars = require('${CODE_FIRST}');`,
};

function run(cwd, command, ...args) {
  execFileSync(command, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
}

const readJson = (file) => JSON.parse(readFileSync(join(ROOT, file), 'utf8'));

function install(project) {
  const { name, version } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  // These are the versions that the other tests run on, so a failure here points to the package.
  const others = PACKAGES.map((other) => `${other}@${packages[`node_modules/${other}`].version}`);
  run(ROOT, 'npm', 'pack', '--loglevel=warn', '--pack-destination', project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', `./${name}-${version}.tgz`, ...others);
  for (const file of ['mainJob.cjs', 'consumer.cjs']) cpSync(join(ROOT, 'scripts/compat', file), join(project, file));
}

const project = mkdtempSync(join(tmpdir(), 'packed-'));
try {
  install(project);
  for (const [type, imports] of Object.entries(SUBPATH_READERS)) {
    const program = `${imports} console.log(JSON.stringify([catalog, scalars.GraphQLLocalizedTime.name]));`;
    const printed = execFileSync(process.execPath, [`--input-type=${type}`, '--eval', program], { cwd: project });
    assert.deepEqual(JSON.parse(printed), [readJson('locales/pt-PT.json'), 'LocalizedTime']);
    console.log(`ok  ${type} ${CATALOG} ${CODE_FIRST}`);
  }
  for (const [file, text] of Object.entries(PROGRAMS)) {
    writeFileSync(join(project, file), text);
    for (const server of SERVERS) {
      run(project, process.execPath, file, server);
      console.log(`ok  ${file} ${server}`);
    }
  }
} finally {
  rmSync(project, { recursive: true, force: true });
}

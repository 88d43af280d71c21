// Installs the packed package into new projects outside the checkout, and tries it in each. Arguments name the parts.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FIREFOX } from './firefox.js';
import { MATRIX } from './matrix.js';
import { POSTGRES } from './postgres.js';
import { RECIPES } from './recipes.js';

const PACKAGE = {
  name: 'package',
  steps: ({ tarball, run }) => ({
    checks: [
      ['publint', () => run('.', 'npx', 'publint', 'run', '--strict', tarball)],
      ['Are the Types Wrong', () => run('.', 'npx', 'attw', tarball, '--exclude-entrypoints', 'schema.graphql')],
    ],
  }),
};
const PARTS = [PACKAGE, ...MATRIX, ...RECIPES, FIREFOX, POSTGRES];

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function attempt(label, action) {
  try {
    action();
    console.log(`ok      ${label}`);
    return true;
  } catch (error) {
    console.log(`FAILED  ${label}\n${error.stdout ?? ''}${error.stderr ?? error.message}`);
    process.exitCode = 1;
    return false;
  }
}

function tryPart({ name, home = name, steps }, folder, tarball) {
  const cwd = join(folder, home);
  mkdirSync(cwd, { recursive: true });
  const { install, checks } = steps({ cwd, tarball, run });
  if (install && !attempt(`${name}: install`, install)) return;
  for (const [label, check] of checks) attempt(`${name}: ${label}`, check);
}

const wanted = process.argv.slice(2);
const names = PARTS.map(({ name }) => name);
const unknown = wanted.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no part "${unknown}". Name any of: ${names.join(', ')}.`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'compat-'));
try {
  const tarball = join(folder, run('.', 'npm', 'pack', '--silent', '--pack-destination', folder).trim());
  for (const part of PARTS) if (wanted.length === 0 || wanted.includes(part.name)) tryPart(part, folder, tarball);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

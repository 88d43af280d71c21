// Installs the packed package into new projects outside the checkout, and runs the main job in each.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const TYPED = `
  import { ApolloServer } from '@apollo/server';
  import { buildSchema } from 'graphql';
  import { Decimal, localizeSchema, Temporal } from 'graphql-localized-input';
  import { localizedInputPlugin } from 'graphql-localized-input/apollo';
  import { useLocalizedInput } from 'graphql-localized-input/envelop';
  import { parseDate } from 'graphql-localized-input/text';
  import { createYoga } from 'graphql-yoga';
  interface Context { user: { locale: string } }
  const schema = localizeSchema<Context>(buildSchema('type Query { a: Int }'), {
    locale: ({ user }) => user.locale,
    rules: { small: (value: Decimal, { context }) => value.lt(context.user.locale.length) },
  });
  new ApolloServer<Context>({ schema, plugins: [localizedInputPlugin()] });
  createYoga({ schema, plugins: [useLocalizedInput()] });
  const reading = parseDate('1.2.2030', { locale: 'de' });
  export const date: Temporal.PlainDate | undefined = reading.ok ? reading.value : undefined;
  // @ts-expect-error: the context has no such property
  localizeSchema<Context>(schema, { locale: (context) => context.locale });`;

const FILES = {
  'import.mjs': "import consume from './consumer.cjs';\nawait consume((name) => import(name), process.argv[2]);",
  'require.cjs': "require('./consumer.cjs')(require, process.argv[2]);",
  'stock.test.js': "test('the main job', () => require('./consumer.cjs')(require, '@apollo/server'), 60000);",
  'typed.mts': TYPED,
  'typed.cts': TYPED,
};

const both = (server) => [
  ['import.mjs', server],
  ['require.cjs', server],
];
const JEST = ['node_modules/jest/bin/jest.js'];
const TSC =
  'node_modules/typescript/bin/tsc --strict --noEmit --skipLibCheck --module node16 typed.mts typed.cts'.split(' ');
/** Apollo Server 5 names graphql 16 as its peer, so the projects with graphql 17 override that. */
const NEWEST = {
  graphql: 17,
  packages: ['@apollo/server@5', 'graphql-yoga@5'],
  runs: ['graphql', '@apollo/server', 'graphql-yoga'].flatMap(both),
};

const PROJECTS = [
  { name: 'no optional peers', node: 20, graphql: 16, packages: [], runs: both('graphql') },
  {
    name: 'from a git URL',
    node: 20,
    graphql: 16,
    git: true,
    packages: ['@apollo/server@5'],
    runs: both('@apollo/server'),
  },
  {
    name: 'servers, Jest and TypeScript',
    node: 20,
    graphql: 16,
    packages: ['@apollo/server@5', 'graphql-yoga@5', 'jest@30', 'typescript@5', '@types/node@20'],
    runs: [...both('@apollo/server'), ...both('graphql-yoga'), JEST, TSC],
  },
  { name: 'apollo-server 3', node: 20, graphql: 16, packages: ['apollo-server@3'], runs: both('apollo-server') },
  { name: 'the newest graphql', node: 24, ...NEWEST },
  { name: 'native Temporal', node: 26, ...NEWEST },
];

const checkout = resolve('.');
const folder = mkdtempSync(join(tmpdir(), 'compat-'));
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

function tryProject({ name, node, graphql, git, packages, runs }, tarball) {
  const cwd = join(folder, name.replace(/\W+/g, '-'));
  const label = `Node ${node}, graphql ${graphql}, ${name}`;
  mkdirSync(cwd);
  const manifest = { private: true, dependencies: { graphql: `${graphql}` }, overrides: { graphql: '$graphql' } };
  for (const [file, text] of Object.entries({ ...FILES, 'package.json': JSON.stringify(manifest) })) {
    writeFileSync(join(cwd, file), text);
  }
  for (const file of ['mainJob.cjs', 'consumer.cjs']) cpSync(join(import.meta.dirname, file), join(cwd, file));
  const ours = git ? `git+${pathToFileURL(checkout)}` : tarball;
  const install = () =>
    run(cwd, 'npm', 'install', '--no-audit', ours, `node@${node}`, '@graphql-tools/schema@10', ...packages);
  if (!attempt(`${label}: install`, install)) return;
  for (const args of runs)
    attempt(`${label}: ${args.slice(0, 2).join(' ')}`, () => run(cwd, 'node_modules/node/bin/node', ...args));
}

try {
  const tarball = join(folder, run(checkout, 'npm', 'pack', '--silent', '--pack-destination', folder).trim());
  attempt('publint', () => run(checkout, 'npx', 'publint', 'run', '--strict', tarball));
  attempt('Are the Types Wrong', () =>
    run(checkout, 'npx', 'attw', tarball, '--exclude-entrypoints', 'schema.graphql'),
  );
  for (const project of PROJECTS) tryProject(project, tarball);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

// The versions of Node, graphql and the servers that the main job runs on, each in a project of its own.
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const TYPED = `
  import { ApolloServer } from '@apollo/server';
  import { buildSchema, parse } from 'graphql';
  import { Decimal, localizeSchema, Temporal } from 'graphql-localized-input';
  import { localizedInputPlugin } from 'graphql-localized-input/apollo';
  import { useLocalizedInput } from 'graphql-localized-input/envelop';
  import { execute } from 'graphql-localized-input/execute';
  import { parseDate } from 'graphql-localized-input/text';
  import { localizedTime } from 'graphql-localized-input/time';
  import { createYoga } from 'graphql-yoga';
  interface Context { user: { locale: string } }
  const schema = localizeSchema<Context>(buildSchema('type Query { a: Int }'), {
    locale: ({ user }) => user.locale,
    scalars: { LocalizedTime: localizedTime },
    rules: { small: (value: Decimal, { context }) => value.lt(context.user.locale.length) },
  });
  new ApolloServer<Context>({ schema, plugins: [localizedInputPlugin()] });
  createYoga({ schema, plugins: [useLocalizedInput()] });
  execute({ schema, document: parse('{ a }') });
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
  runs: ['graphql', 'execute', '@apollo/server', 'graphql-yoga'].flatMap(both),
};

const PROJECTS = [
  { name: 'no-peers', node: 20, graphql: 16, packages: [], runs: ['graphql', 'execute'].flatMap(both) },
  {
    name: 'git',
    node: 20,
    graphql: 16,
    git: true,
    packages: ['@apollo/server@5'],
    runs: both('@apollo/server'),
  },
  {
    name: 'servers',
    node: 20,
    graphql: 16,
    packages: ['@apollo/server@5', 'graphql-yoga@5', 'jest@30', 'typescript@5', '@types/node@20'],
    runs: [...both('@apollo/server'), ...both('graphql-yoga'), JEST, TSC],
  },
  { name: 'apollo-4', node: 20, graphql: 16, packages: ['@apollo/server@4'], runs: both('@apollo/server') },
  { name: 'apollo-3', node: 20, graphql: 16, packages: ['apollo-server@3'], runs: both('apollo-server') },
  { name: 'graphql-17', node: 24, ...NEWEST },
  { name: 'native-temporal', node: 26, ...NEWEST },
];

function stepsOf({ node, graphql, git, packages, runs }, { cwd, tarball, run }) {
  function install() {
    const manifest = { private: true, dependencies: { graphql: `${graphql}` }, overrides: { graphql: '$graphql' } };
    for (const [file, text] of Object.entries({ ...FILES, 'package.json': JSON.stringify(manifest) })) {
      writeFileSync(join(cwd, file), text);
    }
    for (const file of ['mainJob.cjs', 'consumer.cjs']) cpSync(join(import.meta.dirname, file), join(cwd, file));
    const ours = git ? `git+${pathToFileURL(resolve('.'))}` : tarball;
    run(cwd, 'npm', 'install', '--no-audit', ours, `node@${node}`, '@graphql-tools/schema@10', ...packages);
  }
  const checks = runs.map((args) => [
    args.slice(0, 2).join(' '),
    () => run(cwd, 'node_modules/node/bin/node', ...args),
  ]);
  return { install, checks };
}

export const MATRIX = PROJECTS.map((project) => ({ name: project.name, steps: (place) => stepsOf(project, place) }));

// What a cold start pays. Each figure is from a process of its own.
import { execFileSync } from 'node:child_process';
import { median, printTable, time, times } from './measure.js';

const ROUNDS = 15;
const LOADERS = { import: (name) => `await import('${name}')`, require: (name) => `require('${name}')` };

/** Runs a module in the project's folder, where the package finds itself by name. It prints its figures as JSON. */
function inNewProcess(code) {
  const prelude = "const require = (await import('node:module')).createRequire(`${process.cwd()}/`);";
  const args = ['--input-type=module', '--eval', prelude + code];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: `${import.meta.dirname}/..` }));
}

function loadTime(load, names) {
  return inNewProcess(`
    ${load('graphql')}; ${load('@graphql-tools/schema')};
    const start = process.cpuUsage();
    ${names.map(load).join(';')};
    const { user, system } = process.cpuUsage(start);
    console.log(user + system);`);
}

function imports() {
  const contenders = [
    ['graphql-localized-input'],
    ['graphql-localized-input', 'graphql-localized-input/apollo'],
    ['graphql-constraint-directive'],
  ];
  return Object.entries(LOADERS).map(([how, load]) => {
    const rounds = Array.from({ length: ROUNDS }, () => contenders.map((names) => loadTime(load, names)));
    const [ours, withPlugin, peer] = contenders.map((_, at) => median(rounds.map((round) => round[at])));
    const beside = (own, at) => `${time(own)} (${times(median(rounds.map((round) => round[at] / round[2])))})`;
    return [`\`${how}\``, ...[ours, withPlugin].map(beside), time(peer)];
  });
}

function gitHubSchema() {
  const rounds = Array.from({ length: 5 }, () =>
    inNewProcess(`
      const { makeExecutableSchema } = await import('@graphql-tools/schema');
      const { localizeSchema, typeDefs } = await import('graphql-localized-input');
      const sdl = require('node:fs').readFileSync('bench/node_modules/@octokit/graphql-schema/schema.graphql', 'utf8');
      const start = performance.now();
      const schema = makeExecutableSchema({ typeDefs: [typeDefs, sdl] });
      const built = performance.now();
      localizeSchema(schema);
      console.log(JSON.stringify([(built - start) * 1000, (performance.now() - built) * 1000]));`),
  );
  const [building, localizing] = [0, 1].map((at) => median(rounds.map((round) => round[at])));
  return [[time(building), `${time(localizing)} (${times(localizing / building)})`]];
}

export function benchStart() {
  printTable('Loading the package', ['By', 'Ours', 'With `/apollo`', 'graphql-constraint-directive'], imports());
  printTable("GitHub's public schema", ['`makeExecutableSchema`', '`localizeSchema`'], gitHubSchema());
}

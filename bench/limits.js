import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { localizeSchema, typeDefs } from '../dist/node/index.js';
import { localizedInputPlugin } from '../dist/node/servers/apollo.js';
import { COSTLY_REQUESTS } from './costlyRequests.js';
import { printTable, time } from './measure.js';
import { serve } from './servers.js';

const SDL = `
  input Tree { child: Tree }
  type Query { f(d: Decimal, t: LocalizedDate, list: [Decimal], ints: [Int], tree: Tree): LocalizedDate }`;
const QUERY = `query ($d: Decimal, $t: LocalizedDate, $list: [Decimal], $ints: [Int], $tree: Tree) {
  f(d: $d, t: $t, list: $list, ints: $ints, tree: $tree)
}`;
const request = (variables) => `{"query":${JSON.stringify(QUERY)},"variables":${variables}}`;
const nested = (open, depth) => `${open.repeat(depth)}{}${'}'.repeat(depth)}`;
const hundredThousand = JSON.stringify(Array(100_000).fill('x'));

const BAD_REQUESTS = {
  'A number of two million characters': request(`{"d":"${'1'.repeat(2e6)}"}`),
  'A date of two million characters': request(`{"t":"${'1.'.repeat(1e6)}"}`),
  '`1e999999999`': request('{"d":"1e999999999"}'),
  '100,000 bad decimals': request(`{"list":${hundredThousand}}`),
  '100,000 bad integers': request(`{"ints":${hundredThousand}}`),
  'A variable nested 200 deep': request(`{"tree":${nested('{"child":', 200)}}`),
  'A variable nested 50,000 deep': request(`{"tree":${nested('{"child":', 50_000)}}`),
  'A literal nested 50,000 deep': JSON.stringify({ query: `{ f(tree: ${nested('{child:', 50_000)}) }` }),
  'The key `__proto__`': request('{"tree":{"__proto__":{}}}'),
};

/** The memory in use after each of several streams of locale tags that were never seen before. */
async function memoryAfterTags(schema) {
  const send = await serve(schema, [localizedInputPlugin()]);
  const sizes = [];
  for (let tag = 0; tag < 9000; tag++) {
    const { errors } = await send(QUERY, { d: '?', t: '1.2.2030' }, `de-DE-v${String(tag).padStart(5, '0')}`);
    assert.equal(errors[0].extensions.issues.length, 1);
    if (tag % 3000 < 2999) continue;
    globalThis.gc();
    sizes.push(`${Math.round(process.memoryUsage().heapUsed / 2 ** 20)} MB`);
  }
  return sizes.join(', ');
}

function costOf(name, bytes, side) {
  const args = ['--max-old-space-size=512', `${import.meta.dirname}/costlyRequest.js`, name, bytes, side];
  const { stdout, status } = spawnSync(process.execPath, args, { timeout: 120_000, killSignal: 'SIGKILL' });
  return status === 0 ? JSON.parse(stdout) : undefined;
}

/** Each request beside a plain server. It fails if one costs more than five times as much, plus a second. */
function benchCostlyRequests() {
  const shown = (cost) => (cost ? `${time(cost.cpu)}, ${Math.round(cost.heap / 2 ** 20)} MB` : 'no answer');
  const over = [];
  const rows = Object.keys(COSTLY_REQUESTS).map((name) => {
    const pairs = [100_000, 1_000_000].map((bytes) => ['ours', 'plain'].map((side) => costOf(name, bytes, side)));
    if (pairs.some(([ours, plain]) => !ours || ours.cpu > 5 * (plain?.cpu ?? Infinity) + 1e6)) over.push(name);
    const [ours] = pairs[1];
    const codes = ours?.codes.map((code) => `\`${code}\``).join(', ');
    return [name, ...pairs.flat().map(shown), codes ? `${codes}, ${Math.ceil(ours.size / 1000)} kB` : 'Data'];
  });
  printTable(
    'Costly requests: CPU time and peak heap',
    ['Request', '100 kB', 'Plain', '1 MB', 'Plain', 'Answer to 1 MB'],
    rows,
  );
  assert.deepEqual(over, []);
}

export async function benchLimits() {
  const schema = localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, SDL] }));
  const server = new ApolloServer({ schema, plugins: [localizedInputPlugin()] });
  const { url } = await startStandaloneServer(server, { listen: { port: 0, host: '127.0.0.1' } });
  const headers = { 'content-type': 'application/json', 'accept-language': 'de-DE' };
  const post = async (body) => (await fetch(url, { method: 'POST', headers, body })).text();
  await post(request('{"d":"?"}'));
  const rows = [];
  for (const [name, body] of Object.entries(BAD_REQUESTS)) {
    const start = performance.now();
    const answer = await post(body);
    const elapsed = (performance.now() - start) * 1000;
    const [{ code }] = JSON.parse(answer).errors[0].extensions.issues;
    rows.push([name, `\`${code}\``, time(elapsed), `${(answer.length / 1000).toFixed(1)} kB`]);
    assert.deepEqual(JSON.parse(await post(request('{}'))), { data: { f: null } });
  }
  await server.stop();
  printTable('Bad requests over HTTP', ['Request', 'Code', 'Time', 'Response'], rows);
  console.log(`\nHeap after 3,000, 6,000 and 9,000 distinct locale tags: ${await memoryAfterTags(schema)}`);
  benchCostlyRequests();
}

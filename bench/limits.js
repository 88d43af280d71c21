import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { createInstance } from 'i18next';
import { localizeSchema, typeDefs } from '../dist/node/index.js';
import { localizedInputPlugin } from '../dist/node/servers/apollo.js';
import { localizedDateTime } from '../dist/node/time/index.js';
import { COSTLY_REQUESTS, HONEST_REQUESTS } from './costlyRequests.js';
import { printTable, time } from './measure.js';
import { serve, serveOurs } from './servers.js';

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

/** The most resident memory during requests that each bring a new locale tag and zone. `Intl` keeps its data off the heap. */
async function residentAfterTags() {
  const styles = ['NUMERIC', 'MEDIUM', 'LONG', 'FULL'];
  const fields = styles.map((style) => {
    const directive = `@localized(dateStyle: ${style})`;
    return `day${style}: LocalizedDate ${directive} at${style}(at: LocalizedDateTime): LocalizedDateTime ${directive}`;
  });
  const resolvers = styles.flatMap((style) => [
    [`day${style}`, () => '2031-03-04'],
    [`at${style}`, (_, { at }) => at],
  ]);
  const zones = Intl.supportedValuesOf('timeZone');
  const regions = ['DE', 'BR', 'JP', 'IN', 'EG', 'US', 'TH'];
  const languages = readdirSync('locales').map((file) => file.replace(/[-.].*/, ''));
  let turn = 0;
  const options = { scalars: { LocalizedDateTime: localizedDateTime }, timeZone: () => zones[turn % zones.length] };
  const sdl = `scalar LocalizedDateTime type Query { ${fields.join(' ')} }`;
  const send = await serveOurs(sdl, { Query: Object.fromEntries(resolvers) }, options);
  const query = `{ ${styles.map((style) => `day${style} at${style}(at: "2031-03-04 14:30")`).join(' ')} }`;
  let most = 0;
  for (; turn < languages.length * regions.length; turn++) {
    const tag = `${languages[turn % languages.length]}-${regions[Math.floor(turn / languages.length)]}`;
    assert.equal((await send(query, {}, tag)).errors, undefined);
    await new Promise(setImmediate);
    most = Math.max(most, process.memoryUsage.rss());
  }
  assert.ok(most < 400 * 2 ** 20);
  return `${turn} distinct locale tags, with every date style: ${Math.round(most / 2 ** 20)} MB`;
}

/** The time of a query without messages, in a language that is not bundled, while the catalog backend hangs. */
async function waitForHangingBackend() {
  const i18n = createInstance().use({ type: 'backend', init() {}, read() {} });
  await i18n.init({ ns: [] });
  const send = await serveOurs('type Query { ping: Int }', {}, { i18n });
  const start = performance.now();
  await send('{ ping }', {}, 'eu');
  const elapsed = performance.now() - start;
  assert.ok(elapsed < 1000);
  return time(elapsed * 1000);
}

function costOf(name, bytes, side) {
  const args = ['--max-old-space-size=512', `${import.meta.dirname}/costlyRequest.js`, name, bytes, side];
  const { stdout, status } = spawnSync(process.execPath, args, { timeout: 120_000, killSignal: 'SIGKILL' });
  return status === 0 ? JSON.parse(stdout) : undefined;
}

/** Each request beside a plain server. It fails if one costs more than five times as much plus a second, or if an honest one is refused. */
function benchCostlyRequests() {
  const shown = (cost) => (cost ? `${time(cost.cpu)}, ${Math.round(cost.heap / 2 ** 20)} MB` : 'no answer');
  const over = [];
  const rows = Object.keys(COSTLY_REQUESTS).map((name) => {
    const pairs = [100_000, 1_000_000].map((bytes) => ['ours', 'plain'].map((side) => costOf(name, bytes, side)));
    if (pairs.some(([ours, plain]) => !ours || ours.cpu > 5 * (plain?.cpu ?? Infinity) + 1e6)) over.push(name);
    const [ours] = pairs[1];
    if (name in HONEST_REQUESTS && ours?.codes.length > 0) over.push(`${name} (refused)`);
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
  console.log(`\nResident memory after ${await residentAfterTags()}`);
  console.log(`A query while the catalog backend hangs: ${await waitForHangingBackend()}`);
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

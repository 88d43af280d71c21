import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';

export const HOST = '127.0.0.1';
const START_TIMEOUT = 120_000;

/** Sends one operation. The result is the response's body, with the response itself as `response`. */
export async function post(url, { headers, search = '', ...body }) {
  const response = await fetch(url + search, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  return { ...(await response.json()), response };
}

export function dataOf({ data, errors }) {
  assert.equal(errors, undefined, JSON.stringify(errors));
  return data;
}

export const codesOf = ({ errors = [] }) =>
  errors.flatMap(({ message, extensions }) => extensions?.issues?.map(({ code }) => code) ?? [message]);

const stops = [];
after(() => Promise.all(stops.map((stop) => stop())));

/** Has a server stopped when all tests of the file have run. */
export const stopLater = (stop) => void stops.push(stop);

/** Serves a handler of `node:http` on loopback. */
export async function listen(handler) {
  const http = createServer(handler);
  await once(http.listen(0, HOST), 'listening');
  stopLater(() => http.close().closeAllConnections());
  return { http, url: `http://${HOST}:${http.address().port}/graphql` };
}

async function freePort() {
  const http = createServer();
  await once(http.listen(0, HOST), 'listening');
  const { port } = http.address();
  await once(http.close(), 'close');
  return port;
}

/** Starts a server in a process of its own, on a port that `argsFor` is given, and waits until it answers. */
export async function startProcess(command, argsFor, env) {
  const port = await freePort();
  const child = spawn(command, argsFor(port), { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  stopLater(() => child.kill('SIGKILL'));
  // A test file that throws while it is loaded runs no hooks.
  process.on('uncaughtExceptionMonitor', () => child.kill('SIGKILL'));
  const server = { url: `http://${HOST}:${port}/graphql`, output: '' };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (server.output += text));
  for (const deadline = Date.now() + START_TIMEOUT; child.exitCode === null && Date.now() < deadline;) {
    if (await post(server.url, { query: '{ __typename }' }).catch(() => false)) return server;
    await sleep(200);
  }
  throw new Error(`${command} did not start:\n${server.output.slice(0, 2000)}`);
}

/** Sends the requests that the guide shows under a heading, and compares each response with the one that it shows. */
export async function assertExchanges(heading, url) {
  const exchanges = JSON.parse(readFileSync('exchanges.json', 'utf8')).filter((own) => own.heading === heading);
  assert.notEqual(exchanges.length, 0, `The guide has no request under "${heading}".`);
  for (const { query, headers, extensions, expected } of exchanges) {
    const { data, errors } = await post(url, { query, headers, extensions });
    const shown = JSON.stringify(errors ? (errors[0].extensions?.validation ?? errors) : data);
    // Messages hold no-break spaces, which the pages show as plain ones.
    assert.deepEqual(JSON.parse(shown.replace(/[\u00a0\u202f]/g, ' ')), expected);
  }
}

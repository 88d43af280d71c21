import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { assertExchanges, dataOf, post } from '../shared/http.mjs';
import { nodeOf, startNode } from './startNode.mjs';

const [OLDER, NEWER] = ['20.20.2', '26.10.0'];
const [older, newer] = await Promise.all([OLDER, NEWER].map((version) => startNode(version, 'worker.js')));

for (const [zone, ...hours] of [
  ['America/Vancouver', '20', '19'],
  ['America/Edmonton', '19', '18'],
  ['Africa/Casablanca', '11', '12'],
]) {
  test(`noon in ${zone} is an hour out on Node ${OLDER}, and right on ${NEWER}`, async () => {
    const request = { query: '{ instant(text: "2027-01-15T12:00") }', headers: { 'time-zone': zone } };
    const results = await Promise.all([older, newer].map(({ url }) => post(url, request)));
    assert.deepEqual(
      results.map((result) => dataOf(result).instant),
      hours.map((hour) => `2027-01-15T${hour}:00:00Z`),
    );
  });
}

test("the guide's request", () => assertExchanges('Releases of the time zone data', newer.url));

test("the guide's check stops only the older release", () => {
  const [stopped, started] = [OLDER, NEWER].map((own) =>
    spawnSync(nodeOf(own), ['checkZones.js'], { encoding: 'utf8' }),
  );
  assert.match(stopped.stderr, /The time zone data is 2025c/);
  assert.equal(started.status, 0);
});

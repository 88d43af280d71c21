import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertExchanges } from '../shared/http.mjs';
import { BUNDLED, clientFor, read, roundTripsIn } from '../shared/roundTrips.mjs';
import { startNode } from './startNode.mjs';

const [older, newer] = await Promise.all(['20.19.0', '20.20.2'].map((version) => startNode(version, 'echoYoga.mjs')));
const guide = await startNode('20.20.2', 'worker.js');

/** The later CLDR has data of its own for English in these regions. */
const NEW_PAIRS = ['CZ', 'ES', 'FR', 'HU', 'IT', 'NO', 'PL', 'PT', 'RO'].map((region) => `en-${region}`);

const accepting = (server) => (locale) => clientFor(server.url, { headers: { 'accept-language': locale } });

test('text in every bundled language is right or refused', async (t) => {
  const { right, refused, misread } = await roundTripsIn(t, BUNDLED, accepting(older));
  assert.deepEqual(misread, []);
  assert.ok(refused.length < right.length / 100, refused.join('\n'));
});

test('so is text in the regions that only the later CLDR has', async (t) => {
  assert.deepEqual((await roundTripsIn(t, NEW_PAIRS, accepting(older))).misread, []);
});

test("the guide's table of texts that the releases read differently", async () => {
  const rows = [...readFileSync('page.md', 'utf8').matchAll(/^\| `(.+?)` +\| `(.+?)` +\| `(.+?)` +\| `(.+?)` +\|$/gm)];
  assert.notEqual(rows.length, 0);
  for (const [, locale, text, ...expected] of rows) {
    const samples = [{ kind: text.includes('/') ? 'Date' : 'Number', text }];
    const outcomes = await Promise.all([older, newer].map((server) => read(accepting(server)(locale), samples)));
    assert.deepEqual(
      outcomes.map(([{ got, refusal }]) => got ?? refusal),
      expected,
    );
  }
});

test("the guide's request", () => assertExchanges('Releases of the locale data', guide.url));

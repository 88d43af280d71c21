// Runs roundTrip.js in a headless Firefox, for `npm run compat`. The argument is the bundle of roundTripPage.js.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { LOCALES, roundTrip } from './roundTrip.js';

const TIME_LIMIT = 600_000;
/** These keep a new profile from calling home. With no host name looked up, it reaches only loopback. */
const PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.aboutwelcome.enabled': false,
  'dom.max_script_run_time': 0,
};

function findFirefox() {
  const folders = process.env.PATH.split(delimiter);
  const onPath = ['firefox-esr', 'firefox'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.FIREFOX ?? onPath.find(existsSync);
  if (!found) throw new Error('No Firefox on PATH. Install it, or set FIREFOX to its executable.');
  return found;
}

const executable = findFirefox();

async function openInFirefox(url, results) {
  const profile = mkdtempSync(join(tmpdir(), 'firefox-'));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const args = ['--headless', '--no-remote', '--profile', profile, url];
  const firefox = spawn(executable, args, { stdio: 'ignore', timeout: TIME_LIMIT });
  const exit = once(firefox, 'exit');
  try {
    return await Promise.race([results, exit.then(() => assert.fail('Firefox ended before the page had answered.'))]);
  } finally {
    firefox.kill();
    await exit;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

const { faults, unchecked } = await roundTrip(readFileSync(process.argv[2], 'utf8'), openInFirefox);
assert.deepEqual(faults, []);
const judged = LOCALES.filter((locale) => unchecked[locale].length === 0);
console.log(`${LOCALES.length} locales passed. In ${judged.length}, the form left nothing to the server.`);

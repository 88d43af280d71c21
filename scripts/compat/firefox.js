// Runs the round trip of tests/browser in Firefox, with the packed package on both sides. It needs `firefox-esr` or
// `firefox` on PATH, or FIREFOX set to the executable.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const FILES = ['browser/inFirefox.js', 'browser/roundTrip.js', 'browser/roundTripPage.js', 'text/locales.js'];

function steps({ cwd, tarball, run }) {
  function install() {
    writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
    run(cwd, 'npm', 'install', '--no-audit', '--ignore-scripts', tarball, 'graphql@16');
    for (const file of FILES) cpSync(join('tests', file), join(cwd, file));
    const entryPoints = [join(cwd, 'browser/roundTripPage.js')];
    buildSync({ entryPoints, bundle: true, format: 'esm', outfile: join(cwd, 'page.js') });
  }
  const check = () => run(cwd, process.execPath, 'browser/inFirefox.js', 'page.js');
  return { install, checks: [['a form changes and blocks nothing, in any language', check]] };
}

export const FIREFOX = { name: 'firefox', steps };

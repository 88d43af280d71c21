import { transformSync } from '@swc/core';
import { read } from './pages.js';

const AsyncFunction = (async () => {}).constructor;

/** Runs the first code block under a heading, with the names that it takes for granted, and gives its exports. */
export async function runExample(page, heading, given = {}) {
  const [, section] = read(page).split(`# ${heading}\n`).slice(-2);
  const { code } = transformSync(/^```[jt]s\n(.*?)^```/ms.exec(section)[1], {
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
    module: { type: 'commonjs' },
  });
  const exports = {};
  await new AsyncFunction('require', 'exports', ...Object.keys(given), code)(require, exports, ...Object.values(given));
  return exports;
}

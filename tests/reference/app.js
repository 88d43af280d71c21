// The reference application as a process of its own, because PGlite does not load inside Jest's sandbox.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Optimizing PGlite's WebAssembly would double the time of a short run. */
export const NODE = [process.execPath, '--liftoff-only', '--import', 'tsx'];

/** `npm run compat` names an empty PostgreSQL database here. A developer's own `DATABASE_URL` is never used. */
export const SERVER_URL = process.env.TEST_DATABASE_URL ?? '';

/** Returns the environment that selects a new database, and a function that removes its folder. */
export function temporaryDatabase() {
  const folder = mkdtempSync(join(tmpdir(), 'reference-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  return { env: { DATABASE_URL: SERVER_URL, DATA_DIR: folder }, remove };
}

/** `exited` resolves to the exit code and to all that was printed. */
export function run([command, ...args], env) {
  const child = spawn(command, args, { env: { ...process.env, PORT: '0', ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, output, exited: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

export async function startApp(env) {
  const { child, output, exited } = run([...NODE, 'demo/start.ts'], env);
  await Promise.race([once(child.stdout, 'data'), exited]);
  const [url] = /http:\/\/[\d.:]+/.exec(output.stdout) ?? [];
  if (!url) throw new Error(`The server did not start: ${output.stderr}`);
  const stop = (signal = 'SIGTERM') => (child.kill(signal), exited);
  return { url, child, output, stop };
}

// The tutorial's files as a project in a temporary folder. They import one another, so their blocks are marked
// `typescript`: a `ts` block has to compile alone. The server is a process, because PGlite does not load inside Jest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { blocksOf, read } from './pages.js';

export const TUTORIAL = read('docs/tutorial.md');

/** Writes each block to the file that its first line names. */
function writeProject(folder) {
  mkdirSync(join(folder, 'public'));
  for (const block of ['graphql', 'typescript', 'html'].flatMap((language) => blocksOf(TUTORIAL, language))) {
    writeFileSync(join(folder, /^\S+ (\S+)/.exec(block)[1]), block);
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module' }));
  // The repository's `paths` stand in for the installed package.
  const config = { extends: resolve('tsconfig.json'), include: ['*.ts', resolve('src')] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
}

export async function startTutorial() {
  const folder = mkdtempSync(join(tmpdir(), 'tutorial-'));
  writeProject(folder);
  // Optimizing PGlite's WebAssembly would double the time of a short run.
  const server = spawn(process.execPath, ['--liftoff-only', '--import', 'tsx', 'server.ts'], {
    cwd: folder,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  async function stop() {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true });
  }
  const [url] = /http:\S+/.exec(await Promise.race([once(server.stdout, 'data'), exited])) ?? [];
  if (url) return { folder, url, stop };
  await stop();
  throw new Error("The tutorial's server did not start.");
}

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A killed process keeps its id until its parent collects it, and in a container that may never happen. */
function isZombie(pid: number): boolean {
  try {
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return !isZombie(pid);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * Claims a folder for this process, and returns a function that gives it up. PGlite has no lock of its own, and two
 * processes would overwrite each other's data. Each process writes its own file before it looks for others, so two
 * that start together cannot both win. The file of a process that has died is removed.
 */
export function lockFolder(folder: string): () => void {
  const fileOf = (pid: number): string => join(folder, `${pid}.lock`);
  const unlock = (pid = process.pid): void => rmSync(fileOf(pid), { force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(fileOf(process.pid), '');

  for (const file of readdirSync(folder).filter((name) => /^\d+\.lock$/.test(name))) {
    const pid = parseInt(file);
    if (pid === process.pid) continue;
    if (isRunning(pid)) {
      unlock();
      throw new Error(
        `Process ${pid} is using it. Stop that server, or set DATA_DIR to another folder. ` +
          `If that process is not a server, delete ${fileOf(pid)}.`,
      );
    }
    unlock(pid);
  }
  return unlock;
}

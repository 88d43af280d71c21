// Runs the reference API's tests against a PostgreSQL server of their own, which listens only on a socket in its folder.
import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Debian keeps the server's programs here, by version, and off the PATH. */
const DEBIAN = '/usr/lib/postgresql';
const NOBODY = 65534;

function programsFolder() {
  const [newest] = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const folder = process.env.POSTGRES_BIN ?? (newest && join(DEBIAN, newest, 'bin'));
  if (!folder) throw new Error('Run `apt-get install postgresql`, or set POSTGRES_BIN to the folder of initdb.');
  return folder;
}

function runTests() {
  const programs = programsFolder();
  const folder = mkdtempSync(join(tmpdir(), 'postgres-'));
  // PostgreSQL refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const output = { encoding: 'utf8', stdio: 'pipe' };
  const postgres = (name, ...args) =>
    execFileSync(join(programs, name), ['--pgdata=data', ...args], { cwd: folder, ...user, ...output });

  try {
    postgres('initdb', '--username=shop', '--auth=trust', '--locale=C.UTF-8', '--no-sync');
    // The server writes each timestamptz in its own zone, so it gets one that neither test process has.
    const settings = `-c listen_addresses= -c unix_socket_directories=${folder} -c timezone=Asia/Kathmandu`;
    postgres('pg_ctl', 'start', '--log=server.log', '--options', settings);
    const env = { ...process.env, TEST_DATABASE_URL: `postgres://shop@/postgres?host=${folder}` };
    execFileSync('npx', ['jest', 'tests/reference'], { env, ...output });
  } finally {
    if (existsSync(join(folder, 'data/postmaster.pid'))) postgres('pg_ctl', 'stop', '--mode=immediate');
    rmSync(folder, { recursive: true, force: true });
  }
}

export const POSTGRES = { name: 'postgres', steps: () => ({ checks: [["the reference API's tests", runTests]] }) };

import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { lockFolder } from '../../resolvers/database/lockFolder.js';
import { run, temporaryDatabase } from './app.js';

(process.platform === 'linux' ? test : test.skip)(
  'a killed process that nobody has collected holds no lock',
  async () => {
    const { env, remove } = temporaryDatabase();
    // The shell becomes `sleep`, which never collects its child.
    const { child, output } = run(['sh', '-c', 'sleep 0.3 & echo $!; exec sleep 30']);
    try {
      await once(child.stdout, 'data');
      const pid = Number(output.stdout);
      while (!readFileSync(`/proc/${pid}/status`, 'utf8').includes('zombie')) await setTimeout(20);
      writeFileSync(join(env.DATA_DIR, `${pid}.lock`), '');
      lockFolder(env.DATA_DIR);
      expect(readdirSync(env.DATA_DIR)).toEqual([`${process.pid}.lock`]);
    } finally {
      child.kill();
      remove();
    }
  },
);

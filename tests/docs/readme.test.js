import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { post } from '../support/servers.js';
import { blocksOf, read, withPlainSpaces } from './pages.js';

const bodyOf = (curl) => /-d '(.*)'/s.exec(curl)[1];

test("npm start prints a request that works, answers the README's as shown, and stops on a signal", async () => {
  const server = spawn('npm', ['start', '--silent'], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    const printed = String(await once(server.stdout, 'data'));
    const [url] = /http:\S+\/graphql/.exec(printed);
    expect((await post(url, bodyOf(printed))).data.createOrder.total).toBe('3086400.00');

    const readme = read('README.md');
    const curls = blocksOf(readme, 'sh').filter((block) => block.startsWith('curl'));
    const [good, bad] = await Promise.all(curls.map((curl) => post(url, bodyOf(curl))));
    expect(withPlainSpaces([{ data: good.data }, bad.errors[0].extensions.validation])).toEqual(
      blocksOf(readme, 'json').map((block) => JSON.parse(block)),
    );
  } finally {
    server.kill('SIGTERM');
  }
  expect(await exited).toEqual([0, null]);
});

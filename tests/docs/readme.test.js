import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createSchema } from '../../resolvers/createSchema.js';
import { temporaryDatabase } from '../reference/app.js';
import { execute, reveal, schemaOf } from '../support/execute.js';
import { post, startApollo } from '../support/servers.js';
import { blocksOf, read, withPlainSpaces } from './pages.js';

const bodyOf = (curl) => /-d '(.*)'/s.exec(curl)[1];

const readme = read('README.md');
const [REFUSAL, ...SHOWN] = blocksOf(readme, 'json').map((block) => JSON.parse(block));

async function answersAt(url) {
  const curls = blocksOf(readme, 'sh').filter((block) => block.startsWith('curl'));
  const [good, bad] = await Promise.all(curls.map((curl) => post(url, bodyOf(curl))));
  return withPlainSpaces([{ data: good.data }, bad.errors[0].extensions.validation]);
}

test("npm start prints a request that works, answers the README's as shown, and stops on a signal", async () => {
  const database = temporaryDatabase();
  const server = spawn('npm', ['start', '--silent'], {
    env: { ...process.env, ...database.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    const printed = String(await once(server.stdout, 'data'));
    const [url] = /http:\S+\/graphql/.exec(printed);
    expect((await post(url, bodyOf(printed))).data.createOrder.total).toBe('3086400.00');
    expect(await answersAt(url)).toEqual(SHOWN);
  } finally {
    server.kill('SIGTERM');
    await exited;
    database.remove();
  }
  expect(await exited).toEqual([0, null]);
});

test("the README's requests do not expire", async () => {
  // The clock bears only on the rules, so this store gives back what it gets.
  const store = { addOrder: (order) => ({ order }), addCustomer: (customer) => customer };
  const server = await startApollo(createSchema('.'), { context: async () => ({ store }) });
  jest.useFakeTimers({ now: new Date('2150-06-01'), advanceTimers: true });
  try {
    expect(await answersAt(server.url)).toEqual(SHOWN);
  } finally {
    jest.useRealTimers();
    await server.stop();
  }
});

describe('the first example', () => {
  const schema = schemaOf(`${blocksOf(readme, 'graphql')[0]} type Query { a: Int }`);

  async function pay(locale, amount, date) {
    let got;
    const root = { pay: (args) => Boolean((got = reveal(args))) };
    const source = 'mutation ($amount: Decimal!, $date: LocalizedDate!) { pay(amount: $amount, date: $date) }';
    const { errors } = await execute(schema, source, { variables: { amount, date }, context: { locale }, root });
    return got ?? withPlainSpaces(errors[0].extensions.validation);
  }

  const rows = readme.matchAll(/^\| (\S+) +\| `(.*?)` and `(.*?)` +\| `(.*?)` and `(.*?)`/gm);

  test.each(Array.from(rows, (row) => row.slice(1)))('%s reads %s and %s', async (locale, typed, day, amount, date) => {
    expect(await pay(locale, typed, day)).toEqual({ amount, date });
  });

  test('the mistakes get the messages that are shown', async () => {
    const [, ...typed] = /user in (\S+) types `(.*?)` and `(.*?)`/.exec(readme);
    expect(await pay(...typed)).toEqual(REFUSAL);
  });
});

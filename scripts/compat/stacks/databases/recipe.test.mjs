import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, test } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { Decimal, localizeSchema, Temporal, typeDefs } from 'graphql-localized-input';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import pg from 'pg';
import { dataOf, LOOPBACK } from '../client.mjs';
import { createPool } from './pool.js';
import { Mutation } from './resolvers.js';

const schema = localizeSchema(
  makeExecutableSchema({
    typeDefs: [
      typeDefs,
      readFileSync('lines.graphql', 'utf8'),
      'scalar LocalizedTime scalar LocalizedDateTime type Query { a: Int }',
    ],
    resolvers: { Mutation },
  }),
  { timeZone: 'Asia/Tokyo', scalars: { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime } },
);

const pglite = await PGlite.create();
await pglite.exec(readFileSync('lines.sql', 'utf8'));
const server = new PGLiteSocketServer({ db: pglite, ...LOOPBACK, maxConnections: 2 });
await server.start();
const port = Number(server.getServerConn().split(':').pop());
assert.ok(port > 0, 'pg would fall back to its default port');
const config = { host: LOOPBACK.host, port, user: 'postgres', database: 'postgres', max: 1 };
const [pool, stockPool] = [createPool(config), new pg.Pool(config)];
after(async () => {
  await Promise.all([pool.end(), stockPool.end()]);
  await server.stop();
  await pglite.close();
});

const source = `mutation ($price: Decimal!, $due: LocalizedDate!, $opens: LocalizedTime!, $pickup: LocalizedDateTime!) {
  addLine(price: $price, due: $due, opens: $opens, pickup: $pickup) { price due opens pickup }
}`;
const TAKE = "DELETE FROM lines RETURNING concat_ws(' | ', price, due, opens, pickup AT TIME ZONE 'UTC') AS stored";
const add = async (db, variableValues) =>
  JSON.parse(JSON.stringify(await graphql({ schema, source, variableValues, contextValue: { db, locale: 'de-DE' } })));

/** What a user in Tokyo types, and what is stored. Berlin has no 02:30 on 30 March, nor Los Angeles on the 9th. */
const LINES = [
  [
    { price: '1.234,56', due: '01.01.2031', opens: '00:00', pickup: '01.01.2031, 00:00' },
    '1234.56 | 2031-01-01 | 00:00:00 | 2030-12-31 15:00:00',
  ],
  [
    { price: '0,00000001', due: '30.03.2031', opens: '02:30', pickup: '30.03.2031, 02:30' },
    '0.00000001 | 2031-03-30 | 02:30:00 | 2031-03-29 17:30:00',
  ],
  [
    { price: '-1234567890123456789012345,5', due: '09.03.2031', opens: '23:59:59', pickup: '09.03.2031, 02:30' },
    '-1234567890123456789012345.5 | 2031-03-09 | 23:59:59 | 2031-03-08 17:30:00',
  ],
];

for (const [zone, minutesWest] of [
  ['Europe/Berlin', -60],
  ['America/Los_Angeles', 480],
]) {
  describe(`TZ=${zone}`, () => {
    function inZone(name, run) {
      test(name, () => {
        process.env.TZ = zone;
        assert.equal(new Date(2031, 0, 1).getTimezoneOffset(), minutesWest);
        return run();
      });
    }

    for (const [name, db] of Object.entries({ pg: pool, PGlite: pglite })) {
      inZone(`${name} stores each value, and gives it back unchanged`, async () => {
        for (const [typed, stored] of LINES) {
          assert.deepEqual(dataOf(await add(db, typed)).addLine, { ...typed, price: stored.split(' ')[0] });
          assert.deepEqual((await db.query(TAKE)).rows, [{ stored }]);
        }
      });
    }

    inZone("another pool keeps pg's own dates, which are refused", async () => {
      const { data, errors } = await add(stockPool, LINES[0][0]);
      await stockPool.query('DELETE FROM lines');
      assert.equal(data.addLine.due, null);
      assert.match(errors[0].message, /midnight UTC/);
    });
  });
}

test('the pool keeps the items of lists as text', async () => {
  const query = "SELECT '{0.12345678901234567891,NULL}'::numeric[] AS prices, '{2031-03-04}'::date[] AS days";
  assert.deepEqual((await pool.query(query)).rows, [
    { prices: ['0.12345678901234567891', null], days: ['2031-03-04'] },
  ]);
  assert.equal(typeof (await stockPool.query(query)).rows[0].prices[0], 'number');
});

test('the objects themselves are no parameters', async () => {
  const price = new Decimal('1.5');
  assert.deepEqual((await pool.query('SELECT $1::text AS price', [price])).rows, [{ price: '"1.5"' }]);
  await assert.rejects(pglite.query('SELECT $1::date', [Temporal.PlainDate.from('2031-03-04')]));
  await assert.rejects(pool.query('SELECT $1::numeric', [price]), /invalid input syntax/);
});

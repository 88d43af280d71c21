import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, beforeEach, test } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { useLocalizedInput } from 'graphql-localized-input/envelop';
import { createYoga } from 'graphql-yoga';
import { assertExchanges, codesOf, dataOf, listen, post } from '../shared/http.mjs';
import { schemaFor } from './schema.js';

const db = await PGlite.create();
await db.exec(readFileSync('products.sql', 'utf8'));
const { url } = await listen(createYoga({ schema: schemaFor(db), plugins: [useLocalizedInput()] }));
beforeEach(() => db.exec('TRUNCATE products'));
after(() => db.close());

const send = (query, variables) => post(url, { query, variables, headers: { 'accept-language': 'de-DE' } });
const stored = async () => (await db.query('SELECT price, available::text FROM products ORDER BY id')).rows;
const INSERT = 'mutation ($values: [ProductsInsertInput!]!) { insertIntoProducts(values: $values) { id } }';

test("the guide's requests get its responses, and leave its values in the table", async () => {
  await assertExchanges('Writing and filtering', url);
  assert.deepEqual(await stored(), [
    { price: '1234.5', available: '2031-03-04' },
    { price: '0.99', available: null },
  ]);
});

test('an amount in a variable keeps every digit', async () => {
  dataOf(await send(INSERT, { values: [{ name: 'a', price: '12.345.678.901.234.567.890,12' }] }));
  assert.deepEqual(await stored(), [{ price: '12345678901234567890.12', available: null }]);
});

test('one bad row keeps all rows out', async () => {
  const values = [
    { name: 'a', price: '1' },
    { name: ' ', price: '5 $' },
  ];
  assert.deepEqual(codesOf(await send(INSERT, { values })), ['notBlank', 'wrongCurrency']);
  assert.deepEqual(await stored(), []);
});

test('an update reads its value and its nested filters in the locale', async () => {
  await db.exec("INSERT INTO products (name, price) VALUES ('a', 1234), ('b', 1.234), ('c', 0.5)");
  const where = '{ OR: [{ price: { OR: [{ eq: "1.234,00" }, { inArray: ["0,50"] }] } }] }';
  dataOf(await send(`mutation { updateProducts(set: { price: "7,5" }, where: ${where}) { id } }`));
  assert.deepEqual(
    (await stored()).map(({ price }) => price),
    ['7.5', '1.234', '7.5'],
  );
});

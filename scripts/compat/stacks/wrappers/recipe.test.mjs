import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { localizeSchema, typeDefs } from 'graphql-localized-input';
import { clientOf, dataOf, GERMAN, mapOf, messagesOf, serve } from '../client.mjs';
import { signIn } from '../users.js';
import { customer } from './lookAhead.js';
import { loads } from './lookAheadApp.js';
import { schema as pothos } from './pothos.js';
import * as shield from './shield.js';
import { schema as typeGraphql } from './typeGraphql.js';

/** The browser is American, and the user `buyer` German. */
async function start(t, schema, context) {
  const send = clientOf(await serve(t, schema, { context }));
  return (query, authorization = 'buyer') => send(query, { headers: { 'accept-language': 'en-US', authorization } });
}

const signedIn = async ({ req }) => signIn({ req }).then(() => ({ req }));

const TAKEN = 'mutation { pay(amount: 1, email: "taken@example.com") }';

for (const [name, schema, denial, context] of [
  ['TypeGraphQL', typeGraphql, /^Access denied/],
  ["Pothos's scope-auth", pothos, /^Unauthorized$/],
  ['graphql-shield after localizeSchema', shield.after, /^Not Authorised!$/, signedIn],
]) {
  test(`${name} has the guard come first`, async (t) => {
    const send = await start(t, schema, context);
    assert.deepEqual(dataOf(await send('mutation { pay(amount: "1,500") }')), { pay: '1.5' });
    assert.deepEqual(mapOf(await send('mutation { pay(amount: "5001") }')), {
      amount: ['Amount: Der Wert darf höchstens 5000 betragen.'],
    });
    assert.deepEqual(mapOf(await send(TAKEN)), { email: ['Email is taken.'] });
    for (const caller of ['', 'guest']) assert.match(messagesOf(await send(TAKEN, caller)).join(), denial);
    assert.deepEqual(dataOf(await send('{ open }', '')), { open: true });
  });

  test(`${name} has the guard come first with several root fields`, async (t) => {
    const send = await start(t, schema, context);
    const both = await send('mutation { a: pay(amount: "1,500") b: pay(amount: "2,500") }');
    assert.deepEqual(dataOf(both), { a: '1.5', b: '2.5' });
  });
}

test('authorize is asked about all the fields of a mutation before the first runs', async (t) => {
  const events = [];
  const sdl = 'type Query { a: Int } type Mutation { login: Int, pay(amount: Decimal): Int }';
  const resolvers = { Mutation: { login: () => events.push('login'), pay: () => events.push('pay') } };
  const authorize = (_, { coordinate }) => events.push(coordinate);
  const send = await start(
    t,
    localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }), { authorize }),
  );
  dataOf(await send('mutation { login pay(amount: 1) again: pay(amount: 2) }'));
  assert.deepEqual(events, ['Mutation.login', 'Mutation.pay', 'login', 'pay', 'pay']);
});

for (const order of ['before', 'after']) {
  test(`graphql-shield ${order} localizeSchema decides by values, and lets only the map through`, async (t) => {
    const send = await start(t, shield[order], signedIn);
    const both = await send(
      'mutation { a: pay(amount: 1000, due: "2031-03-04") b: pay(amount: 1000.5, due: "2031-03-04") }',
    );
    assert.deepEqual([both.data, messagesOf(both)], [{ a: '1000', b: null }, ['Not Authorised!']]);
    assert.deepEqual(Object.keys(mapOf(await send('mutation { pay(amount: "x", due: "y") }'))), ['amount', 'due']);
    assert.deepEqual(mapOf(await send('mutation { pay(amount: 13) }')), { amount: ['Not that amount.'] });
    assert.deepEqual(messagesOf(await send('mutation { pay(amount: 14) }')), ['Not Authorised!']);
  });
}

test("a parent resolver gets its children's arguments read and checked", async (t) => {
  const sdl = `
    type Customer { name: String, orders(first: Int = 10 @constraint(max: 100), over: Decimal = "1.500"): String }
    type Query { customer: Customer }`;
  const resolvers = { Query: { customer }, Customer: { orders: (_, { over }) => over.toFixed() } };
  const client = clientOf(
    await serve(t, localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }))),
  );
  const send = (query, variables) => client(query, { variables, headers: GERMAN });

  const query = `query ($over: Decimal, $first: Int) { customer { name orders a: orders(over: "2,500") ...More } }
    fragment More on Customer { b: orders(first: $first, over: $over) }`;
  assert.deepEqual(dataOf(await send(query, { first: 3, over: '1.000,5' })).customer, {
    name: 'Ada',
    orders: '1.5',
    a: '2.5',
    b: '1000.5',
  });
  assert.deepEqual(mapOf(await send(query, { first: 1000000 })), {
    first: ['First: Der Wert darf höchstens 100 betragen.'],
  });
  assert.deepEqual(loads, [['orders: 10 over 1.5', 'a: 10 over 2.5', 'b: 3 over 1000.5']]);
});

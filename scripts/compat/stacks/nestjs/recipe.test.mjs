import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { ClassSerializerInterceptor } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { assertWarned, clientOf, dataOf, LOOPBACK, mapOf, messagesOf } from '../client.mjs';
import { ExactPipe } from './exact.js';

const ADD = 'mutation ($line: LineInput!) { addLine(line: $line) { gross due } }';
const INVITE = '{ invite(email: "taken@example.com") }';

/** Runs an application for the tests of one suite. The browser is American, and the user `buyer` German. */
function start(file, { enhanced = true } = {}) {
  let app, send;
  before(async () => {
    app = await NestFactory.create((await import(file)).AppModule, { logger: false, abortOnError: false });
    if (enhanced) {
      app.useGlobalPipes(new ExactPipe({ transform: true, whitelist: true }));
      app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
    }
    await app.listen(LOOPBACK.port, LOOPBACK.host);
    send = clientOf(`${await app.getUrl()}/graphql`);
  });
  after(() => app?.close());
  return (query, variables, headers) =>
    send(query, { variables, headers: { 'accept-language': 'en-US', authorization: 'buyer', ...headers } });
}

function testOrders(send) {
  test("reads in the locale of the guard's user, through the pipe and the serializer", async () => {
    const result = await send(ADD, { line: { price: '1,500', due: '04.03.2031' } });
    assert.deepEqual(dataOf(result), { addLine: { gross: '1.785', due: '04.03.2031' } });
    assert.equal(result.response.headers.get('content-language'), 'de-DE');
  });

  test("refuses with the map, in the user's language", async () => {
    assert.deepEqual(mapOf(await send(ADD, { line: { price: '0' } })), {
      'line.price': ['Price: Der Wert muss mindestens 0,01 betragen.'],
      'line.due': ['Due: Bitte füllen Sie dieses Feld aus.'],
    });
  });

  test("applies the user's own maximum", async () => {
    const map = mapOf(await send(ADD, { line: { price: '5001', due: '04.03.2031' } }));
    assert.deepEqual(map, { 'line.price': ['Price: Der Wert darf höchstens 5000 betragen.'] });
  });

  test('tells an anonymous caller nothing about the input', async () => {
    assert.deepEqual(mapOf(await send(INVITE)), { email: ['Email is taken.'] });
    for (const [query, variables] of [[INVITE], [ADD, { line: {} }]]) {
      const { errors } = await send(query, variables, { authorization: '' });
      assert.deepEqual(
        errors.map(({ extensions }) => extensions.code),
        ['UNAUTHENTICATED'],
      );
    }
  });
}

describe('code first', () => {
  const send = start('./codeFirst.js');
  testOrders(send);

  test("runs global guards, a handler's metadata and its exception filters first", async () => {
    assert.deepEqual(messagesOf(await send(INVITE, {}, { authorization: 'guest' })), ['For buyers only.']);
    assert.deepEqual(messagesOf(await send(ADD, { line: {} }, { 'x-closed': '1' })), ['Forbidden resource']);
  });

  test('gives bare arguments to the pipe, and to a guard on its second run', async () => {
    const bare = (net) => send(`{ bare(net: "${net}", due: "04.03.2031") }`);
    assert.deepEqual(dataOf(await bare('1,500')), { bare: '1.5 2031-03-05' });
    assert.deepEqual(messagesOf(await bare('100,5')), ['Forbidden resource']);
  });

  test('keeps lists, nested inputs, omitted values and every digit', async () => {
    const lists = [{ prices: ['0,00000001', '1234567890123456789012345,5'], due: '04.03.2031' }, { prices: [] }];
    const query = 'query ($lists: [PricesInput!]!) { echo(lists: $lists) { prices due secret } }';
    assert.deepEqual(dataOf(await send(query, { lists })).echo, [
      { prices: ['-0.00000001', '-1234567890123456789012345.5'], due: '04.03.2031', secret: null },
      { prices: [], due: null, secret: null },
    ]);
  });

  test('needs text in a plain result, and fails loudly without', async () => {
    assert.deepEqual(dataOf(await send('{ plain(asText: true) { prices } }')), { plain: { prices: ['1.5'] } });
    assert.equal((await send('{ plain(asText: false) { prices } }')).data, null);
  });

  test('guards a request-scoped resolver, and runs a request-scoped guard', async () => {
    assert.deepEqual(dataOf(await send('{ scoped(net: "1,500") }')), { scoped: '1.5' });
    assert.deepEqual(dataOf(await send('{ scopedGuard(net: "1,500") }')), { scopedGuard: '1.5' });
  });
});

describe('schema first', () => testOrders(start('./schemaFirstApp.js')));

describe('where a constraint is checked', () => {
  const send = start('./placements.js', { enhanced: false });
  const ask = (name, n) =>
    send(/^(Args|OnMethod)/.test(name) ? `{ ${name}(n: ${n}) }` : `{ ${name}(input: { n: ${n} }) }`);
  const checked = ['ByDirective', 'ByExtensions', 'Inherited', 'Intersected', 'Mapped', 'Whole', 'ArgsByDirective'];
  const unchecked = ['OnMethod', 'WholeIntersected', 'WholeMapped'];
  const { version } = JSON.parse(readFileSync('../node_modules/@nestjs/graphql/package.json', 'utf8'));
  (parseInt(version) < 14 ? unchecked : checked).push('ArgsByExtensions');

  test('a constraint on a method is warned of', async () => {
    await ask('OnMethod', 5);
    assertWarned('Query.OnMethod: @constraint(max:) stands on the field');
  });

  for (const name of checked) {
    test(`${name} is checked`, async () => {
      assert.deepEqual(dataOf(await ask(name, 5)), { [name]: true });
      assert.equal(Object.keys(mapOf(await ask(name, 6))).length, 1);
    });
  }
  for (const name of unchecked) {
    test(`${name} is not`, async () => assert.deepEqual(dataOf(await ask(name, 6)), { [name]: true }));
  }
});

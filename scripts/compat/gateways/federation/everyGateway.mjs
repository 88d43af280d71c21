// What must hold behind any gateway. `plain` is the URL of one with its defaults, and `forwarding` that of the guide's.
import assert from 'node:assert/strict';
import { beforeEach, describe, test } from 'node:test';
import { assertExchanges, codesOf, dataOf, post } from '../shared/http.mjs';
import {
  BUNDLED,
  clientFor,
  read,
  referenceFor,
  roundTripsIn,
  TIME_ZONE,
  VALUES,
  write,
} from '../shared/roundTrips.mjs';
import { setRequireLocale, warnings } from './subgraphs.mjs';

export const GERMAN = { 'accept-language': 'de-DE,de;q=0.9' };
export const AMERICAN = { 'accept-language': 'en-US,en;q=0.9' };
const THOUSANDS = '{ echo { readNumber(text: "1.500") } }';

/** Each way to name a locale. All but the first must beat the header of an American browser. */
const WAYS = {
  'Accept-Language': (locale) => ({ headers: { 'accept-language': locale } }),
  extensions: (locale) => ({ headers: AMERICAN, extensions: { locale } }),
  'the URL': (locale) => ({ headers: AMERICAN, search: `?locale=${locale}` }),
  'a cookie': (locale) => ({ headers: { ...AMERICAN, cookie: `session=1; locale=${locale}` } }),
};
const SOME = ['de-DE', 'en-US', 'en-GB', 'fr-FR', 'ar-EG', 'th-TH'];

const warningsOf = (code) => warnings.filter((warning) => warning.startsWith(`LOCALIZED_INPUT_${code} `));

/** Sends one query under German and under American English at the same time, and gives both results. */
export async function inBothLocales(url, query, way) {
  const results = await Promise.all(['de-DE', 'en-US'].map((locale) => post(url, { query, ...WAYS[way](locale) })));
  return results.map(dataOf);
}

function testDefaults(url) {
  test("the guide's subgraph refuses 1.500", () => assertExchanges('Require a locale in each subgraph', url));

  test('with requireLocale, text is right or refused in every bundled language', async (t) => {
    const { right, misread } = await roundTripsIn(t, BUNDLED, (own) => clientFor(url, WAYS['Accept-Language'](own)));
    assert.deepEqual(misread, []);
    assert.ok(right.includes('de-DE in: "1.234,56\u00a0€" for 1234.56 gives 1234.56'));
  });

  for (const [way, requestFor] of Object.entries(WAYS)) {
    test(`with requireLocale, a locale that was named in ${way} is missed, and not guessed`, async () => {
      for (const locale of ['de-DE', 'canonical']) {
        assert.deepEqual(codesOf(await post(url, { query: THOUSANDS, ...requestFor(locale) })), ['ambiguousNumber']);
      }
    });
  }

  test('without requireLocale, 1.500 is read by the default locale, and the subgraph warns once', async () => {
    assert.deepEqual(warningsOf('GATEWAY'), []);
    setRequireLocale(false);
    for (let round = 0; round < 2; round++) {
      assert.equal(dataOf(await post(url, { query: THOUSANDS, headers: GERMAN })).echo.readNumber, '1.5');
    }
    assert.equal(warningsOf('GATEWAY').length, 1);
    assert.match(warningsOf('GATEWAY')[0], /requireLocale: true/);
  });
}

function testForwarding(url, requireLocale) {
  beforeEach(() => setRequireLocale(requireLocale));

  for (const [way, requestFor] of Object.entries(WAYS)) {
    test(`a locale in ${way} is read and written, and nothing is refused`, async (t) => {
      const locales = way === 'Accept-Language' && requireLocale ? BUNDLED : SOME;
      const { misread, refused } = await roundTripsIn(t, locales, (own) => clientFor(url, requestFor(own)));
      assert.deepEqual({ misread, refused }, { misread: [], refused: [] });
    });

    test(`canonical in ${way} reads and writes canonical text, and refuses other text`, async () => {
      const client = clientFor(url, requestFor('canonical'));
      const written = await write(client);
      assert.deepEqual(written, await write(referenceFor('canonical')));
      assert.deepEqual(
        (await read(client, written)).map(({ got }) => got),
        VALUES.map(({ value }) => value),
      );
      assert.equal((await read(client, [{ kind: 'Number', text: '1,500' }]))[0].refusal, 'invalidNumber');
    });
  }

  test('a number and an ISO date as defaults arrive right', async () => {
    const query =
      'query ($parcel: Parcel) { variable: unquoted(parcel: $parcel) literal: unquoted(parcel: { id: 1 }) }';
    const values = '1.5 1.5 0.125 2031-03-04 1.5';
    const result = await post(url, { query, variables: { parcel: { id: 1 } }, headers: GERMAN });
    assert.deepEqual(dataOf(result), { variable: values, literal: values });
  });
}

export function testGateway({ plain, forwarding }) {
  beforeEach(() => setRequireLocale(true));

  // These come first, since a warning is given only once.
  for (const requireLocale of [true, false]) {
    describe(`forwarded, with requireLocale: ${requireLocale}`, () => testForwarding(forwarding, requireLocale));
  }
  describe('with its defaults', () => {
    beforeEach(() => setRequireLocale(true));
    testDefaults(plain);
  });

  test('only the default in quotes has been warned of', () => {
    assert.equal(warningsOf('DEFAULT').length, 1);
    assert.match(warningsOf('DEFAULT')[0], /Query\.quoted\(n:\).*Drop the quotes/);
  });

  test("the guide's default arrives right", () => assertExchanges('Defaults', forwarding));

  test('a request that names no locale is still a guess', async () => {
    assert.deepEqual(codesOf(await post(forwarding, { query: THOUSANDS })), ['ambiguousNumber']);
  });

  test('the zone and the language are forwarded from extensions and from cookies', async () => {
    const query = '{ echo { readDateTime(text: "4.3.2031 14:30") readNumber(text: "?") } }';
    for (const request of [
      { headers: GERMAN, extensions: { timeZone: TIME_ZONE, language: 'fr' } },
      { headers: { ...GERMAN, cookie: `timeZone=${TIME_ZONE}; language=fr` } },
    ]) {
      const { data, errors } = await post(forwarding, { query, ...request });
      assert.equal(data.echo.readDateTime, '2031-03-04T13:30:00Z');
      assert.match(errors[0].message, /^Veuillez/);
    }
  });

  test('other cookies stay at the gateway', async () => {
    assert.equal(
      dataOf(await post(forwarding, { query: '{ cookie }', ...WAYS['a cookie']('de') })).cookie,
      'locale=de',
    );
  });

  test('the response has Vary', async () => {
    const { response } = await post(forwarding, { query: THOUSANDS, headers: GERMAN });
    assert.match(response.headers.get('vary'), /Accept-Language, Cookie, Time-Zone/);
  });

  for (const way of ['Accept-Language', 'extensions']) {
    test(`equal requests that overlap keep the locales in their ${way} apart`, async () => {
      assert.deepEqual(await inBothLocales(forwarding, '{ slow(n: "1.500") }', way), [{ slow: 1500 }, { slow: 1.5 }]);
    });
  }
}

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertExchanges } from '../shared/http.mjs';
import { BUNDLED, clientFor, read, referenceFor, roundTripsIn, VALUES, write } from '../shared/roundTrips.mjs';
import { startWorker } from './startWorker.mjs';

const echo = await startWorker('echoYoga.mjs', 'echo');
const guide = await startWorker('worker.js', 'guide');

const LOCALES = [...BUNDLED, 'cy-GB', 'de-CH', 'en-GB', 'en-IN', 'es-MX'];
/** The bundled languages that the guide says workerd lacks. */
const LACKING = /it lacks ([^.]*)\./.exec(readFileSync('page.md', 'utf8'))[1].split(/,\s|\sand\s/);

const accepting = (locale) => clientFor(echo.url, { headers: { 'accept-language': `${locale},en;q=0.5` } });
const naming = (locale) => clientFor(echo.url, { extensions: { locale } });
const languagesOf = (outcomes) => new Set(outcomes.map((outcome) => /^[a-z]+/.exec(outcome)[0]));

test('with Accept-Language, text is right, or is refused in a language that workerd lacks', async (t) => {
  const { refused, misread } = await roundTripsIn(t, LOCALES, accepting);
  assert.deepEqual(misread, []);
  assert.deepEqual(languagesOf(refused), new Set([...LACKING, 'cy']));
});

test('with a locale in extensions', async (t) => {
  const { refused, misread } = await roundTripsIn(t, LOCALES, naming);
  const isOutput = (outcome) => outcome.includes(' out: ');

  await t.test('input is right, or is refused in a language that workerd lacks', () => {
    assert.deepEqual(
      misread.filter((outcome) => !isOutput(outcome)),
      [],
    );
    assert.deepEqual(languagesOf(refused), new Set([...LACKING, 'cy']));
  });

  await t.test('no result can be misread', () => {
    assert.deepEqual(misread.filter(isOutput), []);
  });
});

for (const [locale, kind, text, value, refusal] of [
  ['bs-BA', 'Number', '12,500', '12.5', 'ambiguousNumber'],
  ['is-IS', 'Number', '1.500', '1500', 'ambiguousNumber'],
  ['cy-GB', 'Date', '04/03/2031', '2031-03-04', 'ambiguousDate'],
]) {
  test(`${locale} ${text}, which Node reads as ${value}, is refused`, async () => {
    const outcomes = await Promise.all(
      [referenceFor, accepting, naming].map((of) => read(of(locale), [{ kind, text }])),
    );
    assert.deepEqual(
      outcomes.map(([outcome]) => outcome.got ?? outcome.refusal),
      [value, refusal, 'unknownLocale'],
    );
  });
}

test('canonical text is written as on Node, and reads back', async () => {
  const written = await write(naming('canonical'));
  assert.deepEqual(written, await write(referenceFor('canonical')));
  assert.deepEqual(
    (await read(naming('canonical'), written)).map(({ got }) => got),
    VALUES.map(({ value }) => value),
  );
});

test('it has warned once of each language that it lacks', () => {
  const warned = Array.from(echo.output.matchAll(/LOCALIZED_INPUT_RUNTIME\] Locale (\w+)/g), ([, tag]) => tag);
  assert.deepEqual(warned.sort(), LACKING);
});

for (const heading of ['Cloudflare Workers', 'Languages that a runtime lacks']) {
  test(`the guide: ${heading}`, () => assertExchanges(heading, guide.url));
}

import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';

/** Reads every case, and writes what it has read. */
const PROGRAM = `
  import { readFileSync } from 'node:fs';
  import { formatDate, formatNumber, parseDate, parseDecimal } from './src/text/index.ts';
  const cases = (name) => readFileSync('tests/text/cases/' + name, 'utf8').trim().split('\\n').map((line) => JSON.parse(line));
  const now = () => new Date('2026-12-21T00:00:00Z');
  const both = (parse, format) => ({ input, locale, currency, kind }) => {
    const options = { locale, currency: currency ?? undefined, percent: kind === 'percent', now };
    const reading = parse(input, options);
    return [reading, reading.ok && [format(reading.value, options), format(reading.value, { ...options, dateStyle: 'FULL' })]];
  };
  console.log(JSON.stringify([
    ...cases('numbers.jsonl').map(both(parseDecimal, formatNumber)),
    ...cases('dates.jsonl').map(both(parseDate, formatDate)),
    formatDate(new Date('2011-12-30'), { locale: 'de' }),
    parseDecimal('1,5', { locale: 'xx' }),
  ]));`;

test('results do not depend on the time zone or the language of the host', () => {
  const [{ text }] = buildSync({
    stdin: { contents: PROGRAM, resolveDir: '.' },
    bundle: true,
    platform: 'node',
    write: false,
  }).outputFiles;
  const under = (TZ, LANG) =>
    JSON.parse(
      execFileSync(process.execPath, ['-'], { input: text, env: { TZ, LANG, LC_ALL: LANG }, encoding: 'utf8' }),
    );
  const plain = under('UTC', 'C');
  // Samoa skipped this day.
  expect(plain.slice(-2)).toEqual(['30.12.2011', { ok: false, code: 'unknownLocale', params: { locale: 'xx' } }]);
  expect(under('Pacific/Apia', 'th_TH.UTF-8')).toEqual(plain);
  expect(under('America/Los_Angeles', 'tr_TR.UTF-8')).toEqual(plain);
});

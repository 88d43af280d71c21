import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatDateTime, formatTime } from '../../src/text/time/formatTime.js';
import { parseDateTime, parseTime } from '../../src/text/time/parseTime.js';
import { dateTimeOutcome, timeOutcome } from './timeOutcome.js';

const read = (path) => readFileSync(join(__dirname, '../..', path), 'utf8');
const cellsOf = (line) => line.replaceAll('`', '').split(/ *\| */);

/** The rows of the page's tables, keyed by their headings. A table with the user's zone is one of date-times. */
const rows = [...read('docs/reference/times.md').matchAll(/^(\|.*)\n\|.*\n((?:\|.*\n)+)/gm)].flatMap(([, head, body]) =>
  body
    .trim()
    .split('\n')
    .map((line) => {
      const row = Object.fromEntries(cellsOf(line).map((cell, at) => [cellsOf(head)[at], cell]));
      const options = { locale: row.Locale, timeZone: row["User's zone"] || undefined, dateStyle: row.Style };
      return { ...row, options, hasDate: "User's zone" in row };
    }),
);

test.each(rows.filter((row) => row.Text && !row.Code))('$Locale reads $Text', (row) => {
  expect((row.hasDate ? dateTimeOutcome : timeOutcome)(row.Text, row.options)).toBe(row.Instant ?? row.Time);
});

test.each(rows.filter((row) => row.Text && row.Code))('$Locale refuses $Text as $Code', (row) => {
  const { code, params } = (row.hasDate ? parseDateTime : parseTime)(row.Text, row.options);
  expect([code, Object.keys(params).join(', ')]).toEqual([row.Code, row.Params]);
});

test.each(rows.filter((row) => row.Written))('$Locale writes $Value as $Written', (row) => {
  expect((row.hasDate ? formatDateTime : formatTime)(row.Value, row.options)).toBe(row.Written);
});

test('the page lists every code', () => {
  const codes = read('src/text/time/timeCode.ts').match(/(?<=')\w+(?=')/g);
  expect(rows.map((row) => row.Code)).toEqual(expect.arrayContaining(codes));
});

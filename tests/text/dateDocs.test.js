import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatDate, parseDate } from 'graphql-localized-input/text';
import { now, outcomeOf } from './dateOutcome.js';

const read = (path) => readFileSync(join(__dirname, '../..', path), 'utf8');

/** The rows of every table on the page, keyed by their column headings. */
const rows = read('docs/reference/dates.md')
  .match(/^(?:\|.*\n)+/gm)
  .flatMap((table) => {
    const [headings, , ...body] = table
      .trim()
      .split('\n')
      .map((line) => line.split('|').map((cell) => cell.replaceAll('`', '').trim()));
    return body.map((cells) => Object.fromEntries(headings.map((heading, at) => [heading, cells[at]])));
  });

test.each(rows.filter((row) => row.Result))('$Locale reads $Text as $Result', ({ Locale, Text, Result }) => {
  expect(outcomeOf(Locale, Text)).toBe(Result);
});

test.each(rows.filter((row) => row.Code && row.Text))('$Locale refuses $Text as $Code', (row) => {
  const { code, params } = parseDate(row.Text, { locale: row.Locale, now });
  expect([code, Object.keys(params).join(', ')]).toEqual([row.Code, row.Params]);
});

test.each(rows.filter((row) => row.Style))('$Locale writes $Style as the page shows', (row) => {
  expect(formatDate('2025-03-04', { locale: row.Locale, dateStyle: row.Style })).toBe(row['4 March 2025 is written']);
});

test('the page lists every code', () => {
  const codes = read('src/text/date/dateCode.ts').match(/(?<=')\w+(?=')/g);
  expect(rows.flatMap((row) => row.Code ?? []).sort()).toEqual(codes.sort());
});

import { readFileSync } from 'node:fs';
import { formatNumber } from 'graphql-localized-input/text';
import { optionsOf, outcome } from './numberOutcome.js';

const page = readFileSync(`${__dirname}/../../docs/reference/numbers.md`, 'utf8');
const quoted = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, text]) => JSON.parse(`"${text}"`));

/** The rows of the tables whose last column has this heading, without their first cell. */
function rowsOf(heading) {
  const cellsOf = (line) => line.split(/ *\| */).slice(2, -1);
  return page
    .split('\n\n')
    .map((block) => block.trim().split('\n').map(cellsOf))
    .filter(([header]) => header.at(-1) === heading)
    .flatMap((table) => table.slice(2));
}

test.each(rowsOf('Result'))('as the page says, in %s the texts %s give %s', (field, texts, result) => {
  const options = optionsOf(field.replace('Decimal', 'canonical'));
  const outcomes = quoted(texts).map((text) => outcome(text, options));
  expect([...new Set(outcomes)]).toEqual([result.replaceAll('`', '')]);
});

test.each(rowsOf('Written'))('as the page says, in %s the value %s is written %s', (field, value, text) => {
  expect([formatNumber(value, optionsOf(field))]).toEqual(quoted(text));
});

test('the page names every refusal code', () => {
  const source = readFileSync(`${__dirname}/../../src/text/number/numberCode.ts`, 'utf8');
  const codes = source.match(/(?<=')\w+(?=')/g);
  expect(codes.filter((code) => !page.includes(`\`${code}\``))).toEqual([]);
});

// Runs the guide's CSV import on its sample, and on that file as Excel and editors save it.
import { reveal, schemaOf } from '../support/execute.js';
import { blocksOf, read, withPlainSpaces } from './pages.js';
import { runExample } from './runExample.js';

const PAGE = 'docs/guides/imports.md';
const [[sdl], [sample], [shown]] = ['graphql', 'csv', 'json'].map((language) => blocksOf(read(PAGE), language));
const schema = schemaOf(`${sdl} type Query { a: Int }`);
const HEADER = 'Artikel;Bezeichnung;Preis;Bestand;Lieferbar ab';

const utf8 = (text) => Buffer.from(text);
const windows1252 = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');
/** Excel ends a row with CRLF, and a line inside a cell with LF. */
const withCrLf = (text) => text.replace(/\n(?!für)/g, '\r\n');

async function run(bytes) {
  const { importProducts } = await runExample(PAGE, 'A CSV file from German Excel', { schema });
  const products = [];
  const result = await importProducts(bytes, async (good) => void products.push(...reveal(good)));
  return { result: withPlainSpaces(result), products };
}

test.each([
  ['as shown', utf8(sample)],
  ['in Windows-1252', windows1252(withCrLf(sample))],
  ['in UTF-8 with a byte order mark', utf8(`\ufeff${withCrLf(sample)}`)],
  ['without its sep line', utf8(`\ufeff${withCrLf(sample.replace('sep=;\n', ''))}`)],
  ['with mixed line ends', utf8(sample.replace('ab\n', 'ab\r\n'))],
  ['with a blank line for its empty row', utf8(sample.replace(';;;;\n', '\n'))],
  ['with an empty last column', utf8(sample.replace(/(?<!sep=;)\n(?!für)/g, ';\n'))],
])('the sample %s', async (_, bytes) => {
  expect(await run(bytes)).toEqual({
    result: JSON.parse(shown),
    products: [
      { sku: 'A-1', name: 'Schraube; 4 mm', price: 'Decimal 1234.5', stock: 1000, available: 'PlainDate 2031-03-04' },
      { sku: 'A-2', name: 'Dübel "Maxi"\nfür Beton', price: 'Decimal 0.99', stock: null, available: null },
      { sku: 'A-4', name: 'Öse', price: 'Decimal 1234', stock: 5, available: null },
    ],
  });
});

test('rows above the header count towards the number of a row', async () => {
  const { result } = await run(utf8(sample.replace('sep=;\n', 'Preisliste;;;;\n\n')));
  expect(Object.keys(result.mistakes)).toEqual(['7']);
});

test('a row whose cells have moved is not stored', async () => {
  const { result } = await run(utf8(`${HEADER}\nA-1;Schraube;4;12;;04.03.2031\n`));
  expect(result).toEqual({ stored: 0, mistakes: { 2: [expect.stringContaining('ohne Überschrift')] } });
});

test.each([
  ['commas', `${HEADER.replaceAll(';', ',')}\nA-1,Schraube,1.500,1,\n`, 'Semikolons'],
  ['a column twice', `${HEADER};Preis\nA-1;Schraube;1;1;;2\n`, 'je einmal'],
  ['nothing', '', 'Spalten'],
  ['an open quote', `${HEADER}\nA-1;"Schraube;1;1;\n`, 'Quote Not Closed'],
])('a file with %s is refused', async (_, text, cause) => {
  await expect(run(utf8(text))).rejects.toThrow(cause);
});

test('of 5,000 rows, the good ones are stored and each bad one is named', async () => {
  const rows = Array.from({ length: 5000 }, (_, index) => index + 2);
  const isBad = (row) => row % 10 === 0;
  const lines = rows.map((row) => `A-${row};Öse;${isBad(row) ? 'offen' : `${row.toLocaleString('de')},25 €`};1;`);
  const { result, products } = await run(windows1252([HEADER, ...lines, ';;;;', ''].join('\r\n')));
  expect(Object.keys(result.mistakes).map(Number)).toEqual(rows.filter(isBad));
  expect(products.map(({ price }) => price)).toEqual(
    rows.filter((row) => !isBad(row)).map((row) => `Decimal ${row}.25`),
  );
});

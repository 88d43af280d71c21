import { readFileSync } from 'node:fs';
import { parseDecimal, parseNumber } from 'graphql-localized-input/text';
import { optionsOf, outcome } from './numberOutcome.js';

/** Each row is a field, as `optionsOf` spells it, and the value or refusal code of some texts. */
function expectOutcomes(rows) {
  const actual = rows.map(([field, texts]) => [
    field,
    Object.fromEntries(Object.keys(texts).map((text) => [text, outcome(text, optionsOf(field))])),
  ]);
  expect(actual).toEqual(rows);
}

describe('the sample cases', () => {
  const lines = ['numbers', 'money', 'markets-numbers', 'markets-money', 'everyday-numbers'].flatMap((name) =>
    readFileSync(`${__dirname}/cases/${name}.jsonl`, 'utf8').trim().split('\n'),
  );

  test.each(lines.map((line) => JSON.parse(line)))('$locale reads $input as $expect: $why', (sample) => {
    const { locale, currency, kind, input, canonical = false } = sample;
    const reading = parseDecimal(input, { locale, currency, percent: kind === 'percent', canonical });
    expect(reading.ok ? reading.value.toFixed() : null).toBe(sample.expect);
    if (sample.code) expect(reading.code).toBe(sample.code);
  });
});

describe('separators', () => {
  test('every group must be in place, and of one mark', () => {
    const refused = ['1,23', '1234,567', '1,234,56', '0,123', '1,234 567', '1.234,5', '1, 234', '1  234', '1,234,.5'];
    expectOutcomes([['en-US', Object.fromEntries(refused.map((text) => [text, 'numberSeparator']))]]);
  });

  test('spaces and apostrophes group by three in any locale', () =>
    expectOutcomes([
      ['en-US', { '1 234.5': '1234.5', "1'234’567": '1234567', '1\u2009234\u00a0567': '1234567' }],
      ['it-IT', { '1´234,5': '1234.5', "1'5": 'numberSeparator', "1 234'567": 'numberSeparator' }],
    ]));

  test('lakh grouping works in South Asia and for its currencies, and does not mix with threes', () =>
    expectOutcomes([
      ['ur-PK', { '1,00,000': '100000', '100,000': '100000' }],
      ['en-US INR', { '₹12,34,567': '1234567' }],
      ['en-US', { '12,34,567': 'numberSeparator' }],
      ['hi', { '1,00,000,000': 'numberSeparator', '123,45,678': 'numberSeparator', '1 23 456': 'numberSeparator' }],
    ]));

  test('an apostrophe sets off the millions in Spanish', () =>
    expectOutcomes([
      ['es-CO', { "1'234.567,5": '1234567.5', "1.234'567.890": '1234567890', "1.234'567": 'numberSeparator' }],
      ['es-MX', { "1'234,567.50": '1234567.5', "1'234.567": '1234.567' }],
      ['es-CR', { "1'234.567": 'ambiguousNumber' }],
      ['es', { "1 234'567.890": 'numberSeparator' }],
      ['de-DE', { "1'234.567": 'numberSeparator' }],
    ]));

  test('a mark with no role in the locale is read by its place', () =>
    expectOutcomes([
      ['fr-FR', { 12.5: '12.5', 0.125: '0.125', '1 234.567': '1234.567', 1.234: 'ambiguousNumber' }],
      ['fr-FR', { '1,234.56': 'numberSeparator', '1.234.567.89': 'numberSeparator' }],
      ['pt-PT', { '1.234.567,89': '1234567.89', '1.234.567': '1234567' }],
      ['de-CH', { '12,50': '12.5', '1,234.50': '1234.5', '1,234': 'ambiguousNumber' }],
    ]));

  test.each([
    ...'en-ZA es-CR es-CU ar-MA ar-DZ ar-TN ar-LB ar-LY km km-KH nds'.split(' '),
    ...'en-BR zh-DE pt-US ar-FR tr-CH en-PY en-HT de-ZA ja-DE-u-nu-fullwide'.split(' '),
    ...['en-BE EUR', 'en-DE EUR', 'en-FI EUR', 'en-NL EUR', 'en-SI EUR'],
  ])('in %s either mark may be decimal, so a lone one before three digits is ambiguous', (field) =>
    expectOutcomes([
      [field, { '1,234': 'ambiguousNumber', 1.234: 'ambiguousNumber', '1,5': '1.5', 1.5: '1.5' }],
      [field, { '1,234.5': '1234.5', '1.234,5': '1234.5', '1,234,567': '1234567' }],
    ]),
  );

  test('the marks of East Asian input methods are read', () =>
    expectOutcomes([
      ['ja', { '１、２３４。５': '1234.5' }],
      ['zh', { '1。5': '1.5', '100、200': 'numberSeparator' }],
    ]));

  test('a mark that is no separator, or a symbol before one digit, is refused as a separator', () =>
    expectOutcomes([
      ['en-GB', { '1_000': 'numberSeparator', '1·5': 'numberSeparator' }],
      ['fr-FR EUR', { '12€5': 'numberSeparator', '12 € 5': 'numberSeparator' }],
      ['sv SEK', { '12:50 kr': 'numberSeparator' }],
    ]));
});

describe('digits and invisible characters', () => {
  test('any digit system is read, one to a number', () =>
    expectOutcomes([
      ['en-US', { '၁,၂၃၄.၅': '1234.5', '\u{1e951}\u{1e952}': '12', '\u{1d7d9}\u{1d7d8}': '10', '１2': '12' }],
      ['fa', { '۱۲۳٤': '1234', '۱۲،۵۰۰': '12500', '1۲': 'numberDigits', '۱e2': 'numberDigits' }],
      ['ar-MA', { '١٢,٥': '12.5', '١٫٢٣٤': '1.234' }],
    ]));

  test('direction marks are dropped around the digits and refused between them', () =>
    expectOutcomes([
      ['he', { '\u2066-\u200e5\u2069': '-5', '\ufeff12': '12', '\u202e12': 'numberHiddenCharacter' }],
      ['he', { '1\u200f2': 'numberHiddenCharacter', '1,\u200e234': 'numberHiddenCharacter' }],
      ['en', { '\u00ad5': 'numberHiddenCharacter', '5\u0000': 'numberHiddenCharacter' }],
    ]));
});

describe('signs', () => {
  test.each([...'-‐‑‒–—−﹣－⁻➖'])('%s is a minus before or after the digits', (dash) =>
    expectOutcomes([['en', { [`${dash}5`]: '-5', [`5${dash}`]: '-5', [`5.${dash}`]: 'numberSign' }]]),
  );

  test('there is one sign, and parentheses count in money only', () =>
    expectOutcomes([
      ['en', { '＋5': '5', '-5-': 'numberSign', '(5)': 'numberSign', '-0.0': '0' }],
      ['en USD', { '$ (5.00)': '-5', '($5) USD': '-5', '(-5)': 'numberSign', '(5': 'numberSign' }],
    ]));

  test('a plus at the end is a credit on a bank statement, and otherwise a bound', () =>
    expectOutcomes([
      ['de EUR', { '1.234,56+': '1234.56', '1.000+': 'numberRange' }],
      ['en USD', { '$1,000+': 'numberRange', '$9.99+': 'numberRange' }],
      ['en', { '18+': 'numberRange' }],
    ]));

  test('a triangle is a minus in Japanese only', () =>
    expectOutcomes([
      ['ja JPY', { '▲1,000': '-1000', '¥△1,000': '-1000', ー500: '-500' }],
      ['en', { '▲5': 'invalidNumber' }],
    ]));
});

describe('money', () => {
  test('everyday symbols and names count, on either side and in any case', () =>
    expectOutcomes([
      ['ru RUB', { '5 РУБ.': '5', '5р': '5', '5 рублей': '5' }],
      ['tr TRY', { '5 tl': '5', '5 LİRA': '5' }],
      ['zh CNY', { 人民币5元: '5', 'RMB¥5': '5' }],
      ['ja JPY', { '金1,000円也': '1000', '\\1,000': '1000' }],
      ['es-MX MXN', { '$5 pesos M.N.': '5' }],
      ['he ILS', { '5 ש"ח': '5', "5 ש''ח": '5' }],
      ['ar-SA SAR', { '٥ ريالات': '5', '5 ر.س': '5' }],
      ['de GBP', { '5 British pounds': '5', '5 pounds sterling': '5' }],
      ['fi EUR', { '12,50 e': '12.5' }],
      ['en-TT TTD', { TT$5: '5' }],
    ]));

  test('another currency is refused, also when it shares the sign', () =>
    expectOutcomes([
      ['fr-CA CAD', { '12 $ US': 'wrongCurrency', '12 $ CA': '12' }],
      ['ar-SA SAR', { '5 د.إ.': 'wrongCurrency' }],
      ['hu EUR', { '5 Ft': 'wrongCurrency', '5 ft': 'numberWord' }],
      ['zh CNY', { 'JP¥5': 'wrongCurrency', '5円': 'wrongCurrency' }],
      ['en USD', { R$5: 'wrongCurrency', '$5 cad': 'wrongCurrency', '5 euros': 'wrongCurrency' }],
    ]));

  test('a multiple or a subunit is never taken for a symbol', () =>
    expectOutcomes([
      ['en USD', { $5k: 'numberWord', $5mn: 'numberWord', '50¢': 'numberWord' }],
      ['en MMK', { K5: '5', '5K': 'numberWord' }],
      ['fr MMK', { '5 K MMK': 'numberWord' }],
      ['zh KRW', { W500: '500', '5W': 'numberWord' }],
      ['hu EUR', { '12 e €': 'numberWord' }],
      ['ja JPY', { '1兆円': 'numberWord' }],
      ['fa IRR', { '۵ تومان': 'wrongCurrency' }],
    ]));

  test("a symbol's dot is no decimal mark, and a dot that may be either is ambiguous", () =>
    expectOutcomes([
      ['de-CH CHF', { 'Fr.50': '50', 'CHF .50': '0.5', 'CHF.50': 'ambiguousNumber' }],
      ['ms MYR', { 'RM.50': 'ambiguousNumber', 'RM.5.50': '5.5' }],
      ['en USD', { '$.50': '0.5', '-$.50': '-0.5', '$-.50': '-0.5' }],
    ]));

  test('a no-cents dash is no minus', () =>
    expectOutcomes([
      ['de EUR', { '12,– Euro': '12', '1.200.-': '1200', '-12,-': '-12', '12, -': '12', '1,200.-': 'numberSeparator' }],
      ['nl EUR', { '€ 12,=': '12' }],
      ['sw-KE KES', { 'Ksh 500/=': '500' }],
      ['en-IN INR', { 'Rs.500.50/-': '500.5' }],
    ]));

  test('the dash may follow cents where that is the custom', () =>
    expectOutcomes([
      ['es-AR ARS', { '$ 1.234,50.-': '1234.5', '$ 1,234.-': 'numberSeparator' }],
      ['sv SEK', { '12,50:-': '12.5' }],
      ['de EUR', { '12,50,-': 'numberSeparator' }],
    ]));

  test('a dash that may be no minus is ambiguous', () =>
    expectOutcomes([
      ['de-CH CHF', { 'Fr. –.50': 'ambiguousNumber', 'CHF-0.50': '-0.5' }],
      ['de EUR', { '-,99 €': 'ambiguousNumber' }],
      ['ja JPY', { '¥1,000-': 'ambiguousNumber', '¥1,000ー': 'ambiguousNumber', '¥1,000.-': '1000' }],
    ]));

  test('what Java, Windows and spreadsheets print is read', () =>
    expectOutcomes([
      ['en-US USD', { ' $ 1,234.50 ': '1234.5', ' $ (1,234.50)': '-1234.5' }],
      ['ar-SA SAR', { 'ر.س.\u200f 1,234.50-': '-1234.5' }],
      ['ml-IN INR', { 'ക -12,34,567.5': '-1234567.5' }],
      ['en-JM JMD', { '-J$1,234.50': '-1234.5' }],
      ['ru RUB', { '-1 234,50р.': '-1234.5' }],
      ['pt-CV CVE', { '1 234$50': '1234.5' }],
    ]));
});

describe('percentages and exponents', () => {
  test('the percent sign is optional, may lead, and may be a word', () =>
    expectOutcomes([
      ['en %', { 12.5: '0.125', '%-5': '-0.05', '5 per cent': '0.05', '5%%': 'invalidNumber', '5‰': 'invalidNumber' }],
      ['de %', { '5 Prozent': '0.05', '5 v. H.': '0.05' }],
      ['zh %', { 百分之5: '0.05' }],
      ['fil %', { '4 na porsyento': '0.04' }],
    ]));

  test('exponents are read within a bound, and not in money', () =>
    expectOutcomes([
      ['en', { '5.E+03': '5000', '1e1000': `1${'0'.repeat(1000)}`, '1e1001': 'numberExponent' }],
      ['en', { '1e999999999': 'numberExponent', '2×10³': 'numberExponent', '1,234e3': 'numberSeparator' }],
      ['sv', { '1,5×10^−3': '0.0015' }],
      ['en USD', { '1e3': 'numberExponent' }],
    ]));
});

describe('canonical text', () => {
  test('is taken as it stands unless the locale gives it another meaning', () =>
    expectOutcomes([
      ['de canonical', { 1234.56: '1234.56', 0.125: '0.125', '1.5E3': '1500', '1.234,5': '1234.5' }],
      ['de canonical', { 1.234: 'ambiguousNumber', '-1.000': 'ambiguousNumber', '+1.5': 'numberSeparator' }],
      ['de EUR canonical', { '12.50': '12.5', '12.5 €': 'numberSeparator' }],
      ['fr canonical', { 1.234: 'ambiguousNumber' }],
      ['en canonical', { 1.234: '1.234' }],
    ]));

  test('needs its sign in a percent field', () =>
    expectOutcomes([
      ['en % canonical', { 0.12: 'ambiguousNumber', 12: 'ambiguousNumber', '12%': '0.12', 0: '0' }],
      ['de % canonical', { 0.12: 'ambiguousNumber', '12,5': '0.125' }],
    ]));

  test('is on by default for parseDecimal, and never for parseNumber', () => {
    expect(parseDecimal('1.5', { locale: 'de' }).value.toFixed()).toBe('1.5');
    expect(parseNumber('1.5', { locale: 'de' }).code).toBe('numberSeparator');
    expect(parseNumber('1.234', { locale: 'de' }).value).toBe(1234);
  });
});

describe('parseNumber', () => {
  test.each([
    ['0.1', 0.1],
    ['-0', 0],
    ['0.30000000000000004', 0.30000000000000004],
    ['9,007,199,254,740,992', 2 ** 53],
    ['6.02e23', 6.02e23],
    ['1.50000000000000000000', 1.5],
  ])('gives the double that holds %s', (text, value) => {
    expect(parseNumber(text, { locale: 'en' })).toEqual({ ok: true, value });
  });

  test.each(['9007199254740993', '12345678901234567000', '0.12345678901234567890', '1e400', '1e-400'])(
    'refuses %s, which a double cannot hold',
    (text) => {
      expect(parseNumber(text, { locale: 'en' }).code).toBe('inexactNumber');
    },
  );
});

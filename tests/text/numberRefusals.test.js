import fc from 'fast-check';
import { parseDecimal, parseNumber } from 'graphql-localized-input/text';
import { optionsOf, outcome } from './numberOutcome.js';

test.each([
  ['required', 'en', ' \u200e\t', {}],
  ['tooLong', 'en', '1'.repeat(257), { textLength: 256 }],
  ['unknownLocale', 'xx-YY', '1', { locale: 'xx-YY' }],
  ['invalidNumber', 'en', '#5', {}],
  ['ambiguousNumber', 'fr', '1.234', { first: '1,234', second: '1234' }],
  ['numberSeparator', 'de', '1.5', { decimal: ',' }],
  ['numberSeparator', 'ar-EG', '12,50', { decimal: '٫' }],
  ['numberSeparator', 'pt-CV CVE', '1,2,3', { decimal: '$' }],
  ['numberSign', 'en', '--5', {}],
  ['numberRange', 'en', '5 to 10', {}],
  ['numberRange', 'en USD', '$5–$10', {}],
  ['numberRange', 'ja', '5〜10', {}],
  ['numberFraction', 'en', '1 1/2', {}],
  ['numberFraction', 'en', '½', {}],
  ['numberFraction', 'de', '1:25000', {}],
  ['numberTime', 'en', '1:30', {}],
  ['numberTime', 'en %', '1:30', {}],
  ['numberTime', 'de', '-0:45 h', {}],
  ['numberTime', 'de', '2 Std. 15 Min.', {}],
  ['numberTime', 'ja', '1時間30分', {}],
  ['numberTime', 'ar-EG', '١:٣٠', {}],
  ['invalidNumber', 'en', `5'11"`, {}],
  ['numberSeparator', 'es', "5'25", { decimal: ',' }],
  ['numberWord', 'en', '1.2k', {}],
  ['numberWord', 'en', '1 cup', {}],
  ['numberWord', 'zh CNY', '4万7', {}],
  ['numberRange', 'ja JPY', '1万〜2万円', {}],
  ['wrongCurrency', 'zh CNY', '3万円', { currency: 'CNY' }],
  ['numberWord', 'de', 'zwölf', {}],
  ['numberExponent', 'en', '1e', {}],
  ['numberDigits', 'ar', '1٢', {}],
  ['numberHiddenCharacter', 'en', '1\u200b000', {}],
  ['notFiniteNumber', 'en USD', '$NaN', {}],
  ['notFiniteNumber', 'en', '-∞', {}],
  ['notFiniteNumber', 'en', '#DIV/0!', {}],
  ['hexadecimalNumber', 'en', '0x1F', {}],
  ['inexactNumber', 'en', '9007199254740993', {}],
  ['wrongCurrency', 'de EUR', '12 CHF', { currency: 'EUR' }],
  ['wrongCurrency', 'en-GB GBP', '245 GBp', { currency: 'GBP' }],
  ['wrongCurrency', 'en-GB GBP', 'GBX 245', { currency: 'GBP' }],
  ['wrongCurrency', 'en-GB GBP', '50p', { currency: 'GBP' }],
  ['wrongCurrency', 'en USD', '75 cents', { currency: 'USD' }],
  ['numberWord', 'fr', '1 200 kg', {}],
  ['unexpectedCurrency', 'en', '$5', {}],
  ['unexpectedCurrency', 'en %', '5 CUP', {}],
  ['unexpectedPercent', 'en USD', '5%', {}],
])('%s names the cause and carries its parameters (%s, case %#)', (code, field, text, params) => {
  expect(parseNumber(text, optionsOf(field))).toEqual({ ok: false, code, params });
});

test.each([
  ['fr', '-1.234', '-1.234', '-1234'],
  ['en-ZA', '1,234', '1.234', '1234'],
  ['en-ZA canonical', '1.230', '1.23', '1230'],
  ['en-BR', '1.500', '1.5', '1500'],
  ['pt-US USD', '$1,250', '1.25', '1250'],
  ['en-NL EUR', '€1.234', '1.234', '1234'],
  ['de canonical', '1.000', '1', '1000'],
  ['de % canonical', '0.12', '0.12', '0.0012'],
  ['es-CR % canonical', '1.234', '1.234', '0.01234'],
  ['de-CH CHF', 'CHF -.50', '-0.5', '0.5'],
  ['ms MYR', 'RM.50', '0.5', '50'],
  ['ja JPY', '¥1,000-', '-1000', '1000'],
  ['vi VND', '640,000 ₫', '640', '640000'],
  ['ja JPY', '-1.234円', '-1.234', '-1234'],
  ['id IDR canonical', '1.234', '1.234', '1234'],
  ['hu HUF canonical', '8.495', '8.495', '8495'],
  ['ru RUB canonical', '15,500 руб.', '15.5', '15500'],
  ['ko KRW', 'W.125', '0.125', '125'],
])('in %s both spellings offered for %s are accepted, as %s and %s', (field, text, ...values) => {
  const options = optionsOf(field);
  const { code, params } = parseDecimal(text, options);
  expect(code).toBe('ambiguousNumber');
  expect([outcome(params.first, options), outcome(params.second, options)]).toEqual(values);
});

test('hours and minutes are named as a time, so that no advice turns the minutes into decimals', () => {
  const duration = fc
    .tuple(
      fc.nat(200),
      fc.constantFrom(':', '：', 'h', ' h ', ' hours '),
      fc.nat(59),
      fc.constantFrom('', ' min', ':00'),
    )
    .map(([hours, joint, minutes, end]) => hours + joint + String(minutes).padStart(2, '0') + end);
  const field = fc.constantFrom('en', 'de', 'fr canonical', 'ja', 'en-BR', 'sv %');
  const isNamed = (text, spelled) => outcome(text, optionsOf(spelled)) === 'numberTime';
  fc.assert(fc.property(duration, field, isNamed), { seed: 20261221, numRuns: 300 });
});

test('where a refusal names the decimal mark, putting that mark in gives the number that was meant', () => {
  const field = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'ar-EG', 'pt-US', 'sv SEK', 'de EUR', 'en-IN INR');
  const followsAdvice = (spelled, whole, mark, fraction) => {
    const options = optionsOf(spelled);
    const { code, params } = parseDecimal(whole + mark + fraction, options);
    fc.pre(code === 'numberSeparator');
    expect(outcome(whole + params.decimal + fraction, options)).toBe(`${whole}.${fraction}`);
  };
  const parts = [fc.nat(9999), fc.constantFrom(...'.,·='), fc.constantFrom('5', '25', '05', '1234')];
  fc.assert(fc.property(field, ...parts, followsAdvice), { seed: 20261221, numRuns: 300 });
});

test('textLength moves the limit', () => {
  expect(parseNumber('1234', { locale: 'en', textLength: 3 }).params).toEqual({ textLength: 3 });
  expect(outcome('1'.repeat(300), { locale: 'en', textLength: 300 })).toBe('1'.repeat(300));
});

test.each([
  '1',
  '1,',
  '1 ',
  '1e',
  '-',
  '(',
  '$',
  'a',
  '\u200e',
  '▲¥',
  '1.\u200e',
  '\u{1d7d9}',
  '万1',
  '*',
  '*a',
  '1:',
  '1h',
])('a long repetition of %j is refused in linear time when the limit is lifted', (piece) => {
  const start = performance.now();
  const { ok } = parseNumber(`1${piece.repeat(30_000)}?`, { locale: 'ja', currency: 'USD', textLength: Infinity });
  expect(ok).toBe(false);
  expect(performance.now() - start).toBeLessThan(2000);
});

test.each([
  ['direction marks in an exponent', `1e${'\u200e'.repeat(200_000)}`],
  ['accents out of order', `1a${'\u0345\u0301\u0316\u0334'.repeat(200_000)}`],
])('a pile of %s is refused', (_, text) => {
  expect(parseNumber(text, { locale: 'en', textLength: Infinity }).ok).toBe(false);
});

test('a tag and a currency may be in any case', () => {
  expect(parseNumber('1,5 €', { locale: 'DE_de', currency: 'eur' })).toEqual({ ok: true, value: 1.5 });
});

test('options that make no sense throw', () => {
  expect(() => parseNumber('1', { locale: 'en', currency: 'EURO' })).toThrow('Unknown currency "EURO"');
  expect(() => parseNumber('1', { locale: 'en', currency: 'ßp' })).toThrow('Unknown currency "ßp"');
  expect(() => parseNumber('1', { locale: 'en', currency: 'EUR', percent: true })).toThrow('both money and');
});

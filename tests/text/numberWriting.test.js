import { Decimal } from 'decimal.js';
import { formatNumber } from 'graphql-localized-input/text';
import { optionsOf } from './numberOutcome.js';

test('a number, a bigint, canonical text and any copy of Decimal are written with every digit', () => {
  const values = [1e21, 10n ** 21n, '1e21', new (Decimal.clone())('1e21')];
  expect(values.map((value) => formatNumber(value, { locale: 'de' }))).toEqual(
    Array(4).fill('1.000.000.000.000.000.000.000'),
  );
  expect(formatNumber('0.12345678901234567890123456789', { locale: 'de' })).toBe('0,12345678901234567890123456789');
});

test('fractions are padded and never rounded', () => {
  expect(formatNumber(1.5, { locale: 'en', currency: 'USD' })).toBe('$1.50');
  expect(formatNumber(1.799, { locale: 'en', currency: 'USD' })).toBe('$1.799');
  expect(formatNumber(2, { locale: 'en', currency: 'USD', minFractionDigits: 0 })).toBe('$2');
  expect(formatNumber(0.011, { locale: 'en', percent: true, minFractionDigits: 2 })).toBe('1.10%');
});

test('zero has no sign', () => {
  expect(formatNumber('-0.00', { locale: 'en' })).toBe('0.00');
});

test.each([
  ['es-CU', '1234', '1234'],
  ['es-CU', '1.234', '1.2340'],
  ['es-CU', '1234.5', '1,234.5'],
  ['es-CU', '1234567', '1,234,567'],
  ['zh-u-nu-hanidec', '1234.5', '1,234.5'],
])('in %s, %s is written as %s, which has one meaning', (field, value, text) => {
  expect(formatNumber(value, optionsOf(field))).toBe(text);
});

test.each([NaN, Infinity, '1,5', '', '1e1001', null, {}])('the value %p throws', (value) => {
  expect(() => formatNumber(value, { locale: 'en' })).toThrow('must be a finite number');
});

test('options that make no sense throw', () => {
  expect(() => formatNumber(1, { locale: 'xx' })).toThrow('Unknown locale "xx"');
  expect(() => formatNumber(1, { locale: 'en', minFractionDigits: -1 })).toThrow('"minFractionDigits" must be');
});

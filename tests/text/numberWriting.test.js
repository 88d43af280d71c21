import { Decimal } from 'decimal.js';
import { formatNumber, parseNumber } from 'graphql-localized-input/text';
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

test('three decimals are written where they are asked for, and read back with the same options', () => {
  const options = { locale: 'en', currency: 'USD', minFractionDigits: 3 };
  expect(formatNumber(12.5, options)).toBe('$12.500');
  expect(parseNumber('$12.500', options)).toEqual({ ok: true, value: 12.5 });
  expect(parseNumber('$12.500', { ...options, minFractionDigits: 2 }).code).toBe('ambiguousNumber');
});

test('a number of a thousand digits is grouped and transcribed in full', () => {
  expect(formatNumber('1e999', { locale: 'ar-EG' })).toBe(`١${'٬٠٠٠'.repeat(333)}`);
  expect(formatNumber('1e999', { locale: 'en-IN' })).toBe(`1${',00'.repeat(498)},000`);
});

test('zero has no sign', () => {
  expect(formatNumber('-0.00', { locale: 'en' })).toBe('0.00');
});

test.each([
  ['es-CU', '1234', '1234'],
  ['es-CU', '1.234', '1.2340'],
  ['es-CU', '1234.5', '1,234.5'],
  ['es-CU', '1234567', '1,234,567'],
  ['en USD', '12.500', '$12.50'],
  ['en JPY', '1.234', '¥1.2340'],
  ['en JPY', '27.000', '¥27.00'],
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

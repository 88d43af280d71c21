import { formatDate, formatNumber, parseDate, parseDecimal, parseNumber } from '../../src/text/index.js';
import { unambiguousText } from '../../src/text/number/unambiguousText.js';
import { locales } from './locales.js';

const outcome = (reading) => (reading.ok ? String(reading.value) : reading.code);

describe('the locale canonical', () => {
  const locale = 'canonical';

  test.each([
    ['36.250', { currency: 'KWD' }, '36.25'],
    ['12.500', { currency: 'USD' }, '12.5'],
    ['0.10', { percent: true, canonical: false }, '0.1'],
    ['-1.5e3', {}, '-1500'],
    ['1,500', {}, 'invalidNumber'],
    ['$12', { currency: 'USD' }, 'invalidNumber'],
    ['10%', { percent: true }, 'invalidNumber'],
    ['١٢', {}, 'invalidNumber'],
    ['1e1001', {}, 'invalidNumber'],
    [' ', {}, 'required'],
    ['12345', { textLength: 4 }, 'tooLong'],
  ])('reads the number %j with %j as %s', (text, options, expected) => {
    expect(outcome(parseDecimal(text, { locale, ...options }))).toBe(expected);
    expect(outcome(parseNumber(text, { locale, ...options }))).toBe(expected);
  });

  test.each([
    ['1234.5', {}, '1234.5'],
    ['36.25', { currency: 'KWD' }, '36.250'],
    ['0.125', { percent: true }, '0.125'],
    [-7, { minFractionDigits: 2 }, '-7.00'],
    [1e21, {}, '1000000000000000000000'],
  ])('writes %s with %j as %s', (value, options, expected) => {
    expect(formatNumber(value, { locale, ...options })).toBe(expected);
  });

  test.each([
    ['2031-03-04', '2031-03-04'],
    ['04/03/2031', 'invalidDate'],
    ['4 March 2031', 'invalidDate'],
    ['2031-02-30', 'noSuchDay'],
    ['2031-03-04T00:00:00Z', 'dateWithTime'],
    ['', 'required'],
    ['2'.repeat(257), 'tooLong'],
  ])('reads the date %j as %s', (text, expected) => {
    expect(outcome(parseDate(text, { locale }))).toBe(expected);
  });

  test('writes a date as ISO in any style', () => {
    expect(formatDate('2031-03-04', { locale, dateStyle: 'FULL' })).toBe('2031-03-04');
  });
});

describe('unambiguousText', () => {
  test.each([
    ['1500.00', {}, '1500'],
    ['-1.234', {}, '-1.2340'],
    ['0.125', {}, '0.125'],
    ['12.500', { currency: 'EUR' }, '12.50'],
    ['0.12', { percent: true }, '12%'],
    ['0.12345', { percent: true }, '12.3450%'],
  ])('spells %s with %j as %s', (digits, options, expected) => {
    expect(unambiguousText(digits, options)).toBe(expected);
  });

  const VALUES = ['0', '1500', '-1234567', '1.234', '-36.25', '12.5', '0.125', '1234.567', '0.01234', '999.999'];

  test.each([{}, { percent: true }, { currency: 'EUR' }, { currency: 'HUF' }, { currency: 'KWD' }])(
    'has one meaning in every locale with %j',
    (options) => {
      const wrong = [];
      for (const locale of locales) {
        for (const value of VALUES) {
          const text = unambiguousText(value, options);
          for (const parse of [parseDecimal, parseNumber]) {
            const got = outcome(parse(text, { locale, ...options }));
            const mayBeRefused = text.includes('.') && (parse === parseNumber || options.percent);
            if (got !== value && !(mayBeRefused && got === 'numberSeparator')) wrong.push([locale, text, got]);
          }
        }
      }
      expect(wrong).toEqual([]);
    },
  );
});

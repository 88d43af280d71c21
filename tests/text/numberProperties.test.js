import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { formatNumber, parseDecimal, parseNumber } from 'graphql-localized-input/text';
import { fuzzNumber } from '../../scripts/fuzz/numbers.js';
import { centsOf } from '../../src/text/number/currencies.js';
import { locales } from './locales.js';
import { outcome } from './numberOutcome.js';

const seed = 20261221;
const digits = (maxLength) => fc.string({ unit: fc.constantFrom(...'00123456789'), maxLength, size: 'max' });
const canonicalText = (most) =>
  fc
    .tuple(fc.constantFrom('', '-'), digits(most), digits(most))
    .map(([sign, whole, fraction]) => `${sign}${whole || '0'}${fraction && '.'}${fraction}`);
const valueOf = (text) => new Decimal(text).toFixed();

/** Each locale gets the euro, and one of the other currencies in turn. */
const CURRENCIES = Intl.supportedValuesOf('currency');
const currenciesOf = (locale) => ['EUR', CURRENCIES[locales.indexOf(locale) % CURRENCIES.length]];

/** Seeded values, different for each locale, after those whose marks are easiest to mistake. */
function valuesFor(locale, most) {
  const random = fc.sample(canonicalText(most), { seed: seed + locales.indexOf(locale), numRuns: 4 });
  return ['1234', '1.234', '12.500', '-0.5', '-1234567.5', ...random];
}

test('in every locale, what we write reads back as the same value', () => {
  const faults = locales.flatMap((locale) =>
    [{}, { percent: true }, ...currenciesOf(locale).map((currency) => ({ currency }))].flatMap((style) => {
      const options = { locale, ...style, canonical: false };
      return valuesFor(locale, 25)
        .map((value) => ({ ...options, value, text: formatNumber(value, options) }))
        .filter(({ text, value }) => outcome(text, options) !== valueOf(value));
    }),
  );
  expect(faults).toEqual([]);
});

test('in every locale, the decimal mark that a refusal names is the one that we write', () => {
  const faults = locales
    .flatMap((locale) => [undefined, ...currenciesOf(locale)].map((currency) => ({ locale, currency })))
    .filter((options) => {
      const [, written] = /\p{Nd}(\P{Nd})\p{Nd}/u.exec(formatNumber('1.5', options));
      return parseDecimal('1,2,3', options).params.decimal !== written;
    });
  expect(faults).toEqual([]);
});

describe('money, in every locale', () => {
  const fields = locales.flatMap((locale) => ['EUR', 'JPY'].map((currency) => ({ locale, currency })));

  test('a mark before three zeros is never read as decimal, and both spellings that are offered work', () => {
    const faults = fields
      .flatMap((field) => ['25,000', '25.000'].map((text) => ({ ...field, text, canonical: false })))
      .filter((options) => {
        const { ok, value, params } = parseDecimal(options.text, options);
        if (ok) return !value.eq(25000);
        return outcome(params.first, options) !== '25' || outcome(params.second, options) !== '25000';
      });
    expect(faults).toEqual([]);
  });

  test('either mark, or the sign, sets off the cents of a euro, unless a comma or a dot may start a lakh', () => {
    const faults = locales.flatMap((locale) => {
      const options = { locale, currency: 'EUR', canonical: false };
      const usesLakh = ['1,00,000', '1.00.000'].some((text) => outcome(text, options) === '100000');
      const allowed = usesLakh ? ['14.99', 'numberSeparator'] : ['14.99'];
      return ['14,99', '14.99', '14€99']
        .filter((text) => !allowed.includes(outcome(text, options)))
        .map((text) => [locale, text]);
    });
    expect(faults).toEqual([]);
  });

  test('canonical text is read as it stands or found ambiguous, and always read where the dot is decimal', () => {
    const faults = fields.filter((options) => {
      const dotIsDecimal = outcome('1.234', { ...options, minFractionDigits: 3, canonical: false }) === '1.234';
      const allowed = dotIsDecimal ? ['12.5'] : ['12.5', 'ambiguousNumber'];
      return outcome('12.50', options) !== '12.5' || !allowed.includes(outcome('12.500', options));
    });
    expect(faults).toEqual([]);
  });
});

test.each(['ja', 'zh-CN', 'zh-TW', 'ko'])('what Intl abbreviates in %s without rounding reads back', (locale) => {
  const format = new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: 15 });
  const readsBack = (value) => parseNumber(format.format(value), { locale }).value === value;
  const values = fc.tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.nat(6)).map(([n, power]) => n * 10 ** power);
  fc.assert(fc.property(values, readsBack), { seed, numRuns: 200 });
});

test('in every digit system, what we write reads back as the same value', () => {
  const faults = Intl.supportedValuesOf('numberingSystem')
    .flatMap((system) => ['en', 'de', 'ar-MA'].map((tag) => ({ locale: `${tag}-u-nu-${system}`, canonical: false })))
    .filter((options) => outcome(formatNumber('-1234567.891', options), options) !== '-1234567.891');
  expect(faults).toEqual([]);
});

describe('what Intl prints', () => {
  const isLoneMark = ({ text }) => /^\D*\d{1,3}[.,]\d{3}(?![.,]?\d)/.test(text);

  /** Why a text may be refused. A wrong value has no excuse. */
  const EXCEPTIONS = {
    'systems disagree on the marks of these locales': (sample) =>
      /^(?:en-ZA|es-C[RU]|ar-(?:MA|DZ|TN|LB|LY)|km|nds)$/.test(sample.locale) &&
      sample.got === 'ambiguousNumber' &&
      isLoneMark(sample),
    'English in continental Europe writes money with the marks of English or of the country': (sample) =>
      /^en-(?:BE|CZ|DE|DK|ES|FI|FR|NL|NO|PL|SE|SI)$/.test(sample.locale) &&
      sample.style.style === 'currency' &&
      sample.got === 'ambiguousNumber' &&
      isLoneMark(sample),
    'three decimals in money may be thousands in the wrong mark': ({ style, value, got }) =>
      got === 'ambiguousNumber' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(value) && centsOf(style.currency) === 'none',
    'Toki Pona, and Anii in percentages, group by two, which looks like several numbers': ({ locale, style, got }) =>
      (locale === 'tok' || (locale === 'blo' && style.style === 'percent')) && got === 'numberSeparator',
    'ICU puts the name of the currency in front of the last digit': ({ locale, style, text, got }) =>
      locale.startsWith('en-') && style.currencyDisplay === 'name' && /\d[.,]?\s\p{L}.*\d$/u.test(text) && isNaN(got),
  };

  function stylesOf(locale) {
    const money = currenciesOf(locale).flatMap((currency) =>
      ['symbol', 'narrowSymbol', 'code', 'name'].flatMap((currencyDisplay) =>
        ['standard', 'accounting'].map((currencySign) => ({
          style: 'currency',
          currency,
          currencyDisplay,
          currencySign,
        })),
      ),
    );
    return [{}, { signDisplay: 'always' }, { notation: 'scientific' }, { style: 'percent' }, ...money];
  }

  function formatOf(locale, style) {
    return new Intl.NumberFormat(locale, { ...style, minimumFractionDigits: 0, maximumFractionDigits: 20 });
  }

  test('reads back as the same value in every locale and style, but for the named exceptions', () => {
    const faults = locales.flatMap((locale) => {
      const values = valuesFor(locale, 7).map(valueOf);
      return stylesOf(locale).flatMap((style) => {
        const format = formatOf(locale, style);
        const options = { locale, currency: style.currency, percent: style.style === 'percent', canonical: false };
        return values
          .map((value) => ({ locale, style, value, text: format.format(Number(value)) }))
          .map((sample) => ({ ...sample, got: outcome(sample.text, options) }))
          .filter((sample) => sample.got !== sample.value)
          .filter((sample) => !Object.values(EXCEPTIONS).some((excuses) => excuses(sample)));
      });
    });
    expect(faults).toEqual([]);
  });

  test('is what we write, in every locale that groups by three or by lakh', () => {
    const faults = locales
      .filter((locale) => locale !== 'tok')
      .filter((locale) => formatNumber(-1234567.5, { locale }) !== formatOf(locale, {}).format(-1234567.5));
    expect(faults).toEqual([]);
  });
});

test('in every locale, arbitrary Unicode gives a value or a code, and never throws', () => {
  const unit = fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...'0123.,- e%€(\ud800'));
  const texts = fc.sample(fc.string({ unit }), { seed, numRuns: locales.length * 12 });
  const faults = texts.filter((text, index) => {
    const style = [{}, { percent: true }, { currency: 'EUR' }][index % 3];
    const reading = parseDecimal(text, { locale: locales[Math.floor(index / 12)], ...style });
    return reading.ok ? !reading.value.isFinite() : typeof reading.code !== 'string';
  });
  expect(faults).toEqual([]);
});

test('parseDecimal gives the very object that the Decimal constructor gives', () => {
  const sameObject = (text) => {
    const expected = new Decimal(Number(text) === 0 ? 0 : text);
    const { value } = parseDecimal(text, { locale: 'en' });
    expect(value).toBeInstanceOf(Decimal);
    expect(Object.entries(value)).toStrictEqual(Object.entries(expected));
  };
  const shifted = fc.tuple(canonicalText(22), fc.integer({ min: -30, max: 30 })).map((parts) => parts.join('e'));
  fc.assert(fc.property(shifted, sameObject), { seed, numRuns: 1500 });
});

test('parseNumber gives the double that Number gives, and reads back any double of ordinary size', () => {
  const options = { locale: 'en' };
  const short = (text) => parseNumber(text, options).value === Number(text);
  fc.assert(fc.property(canonicalText(7), short), { seed, numRuns: 3000 });
  const readsBack = (value) => parseNumber(formatNumber(value, options), options).value === value;
  fc.assert(fc.property(fc.double({ min: 1e-20, max: 2 ** 53, noNaN: true }), readsBack), { seed, numRuns: 1000 });
});

test('the fuzzer finds no fault in a short run', () => {
  const run = (random) => fuzzNumber(() => random.next().value / 2 ** 30);
  const randoms = fc.infiniteStream(fc.noBias(fc.nat(2 ** 30 - 1)));
  expect(() => fc.assert(fc.property(randoms, run), { seed, numRuns: 200 })).not.toThrow();
});

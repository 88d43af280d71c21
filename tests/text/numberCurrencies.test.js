import { isSameEverywhere } from '../../src/text/number/canonical.js';
import { centsOf, currencyCode, currencyDigits } from '../../src/text/number/currencies.js';
import { numberReader } from '../../src/text/number/numberReader.js';
import { numberWriter } from '../../src/text/number/numberWriter.js';

const CURRENCIES = Intl.supportedValuesOf('currency');

test('a code is three Latin letters in any case, and not what upper case makes into them', () => {
  expect(['eur', 'Ssp'].map(currencyCode)).toEqual(['EUR', 'SSP']);
  expect(['ßp', 'uſd', 'ınr', 'ﬅn', 'xxx', 'eu'].filter(currencyCode)).toEqual([]);
});

test('a currency has the digits of its minor unit, whether or not prices show them', () => {
  const digits = { JPY: 0, XOF: 0, EUR: 2, HUF: 2, IDR: 2, KWD: 3, IQD: 3, CLF: 4 };
  expect(Object.keys(digits).map(currencyDigits)).toEqual(Object.values(digits));
});

test('no currency that Intl prints without decimals is taken to have cents, nor is any given too few digits', () => {
  const faults = CURRENCIES.filter((currency) => {
    const { maximumFractionDigits } = new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions();
    // Older CLDR releases print dinars without para, which Serbian shops do show.
    const centsAgree = maximumFractionDigits > 0 || centsOf(currency) === 'none' || currency === 'RSD';
    return !centsAgree || currencyDigits(currency) < maximumFractionDigits;
  });
  expect(faults).toEqual([]);
});

test('a field that declares three decimals reads them, and cannot tell a dot with no role from them', () => {
  const read = (text, locale, currency) => numberReader({ locale, currency, fractionDigits: 3 })(text);
  expect(read('1,750 €', 'de', 'EUR')).toEqual({ ok: true, value: '1.750' });
  expect(read('1.234円', 'ja', 'JPY')).toEqual({ ok: true, value: '1.234' });
  expect(read('8.495 Ft', 'hu', 'HUF').params).toEqual({ first: '8,495', second: '8495' });
});

test('an e before two digits is an exponent in every locale, except in euros', () => {
  expect([undefined, 'USD', 'EUR'].map((currency) => isSameEverywhere('12e50', currency))).toEqual([true, true, false]);
});

test('once every currency has been used in a locale, other fields learn nothing from Intl again', () => {
  const useAll = (options) => {
    for (const currency of CURRENCIES) {
      const field = { locale: 'de-LU', currency, ...options };
      expect(numberReader(field)(numberWriter(field)('1234.5')).ok).toBe(true);
    }
  };
  const formats = jest.spyOn(Intl.NumberFormat.prototype, 'formatToParts');
  useAll({});
  expect(formats).toHaveBeenCalled();
  formats.mockClear();
  for (const digits of [0, 1, 2, 3]) useAll({ canonical: true, fractionDigits: digits, minFractionDigits: digits });
  expect(formats).not.toHaveBeenCalled();
  formats.mockRestore();
});

// A shortcut may pass over any text, but whatever it accepts must be what the full reader gives.
import fc from 'fast-check';
import { canonicalOf } from '../../src/rules/scalars/numbers.js';
import { conventionsOf } from '../../src/text/date/conventions.js';
import { readDay } from '../../src/text/date/readDay.js';
import { readNumericDay } from '../../src/text/date/readNumericDay.js';
import { affixReader } from '../../src/text/number/affixes.js';
import { plainText } from '../../src/text/number/canonical.js';
import { numberConventionsOf } from '../../src/text/number/conventions.js';
import { readLocaleText } from '../../src/text/number/readLocaleText.js';
import { readPlainNumber } from '../../src/text/number/readPlainNumber.js';
import { unitsOf } from '../../src/text/number/units.js';
import { resolveLocale } from '../../src/text/resolveLocale.js';
import { locales } from './locales.js';

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 23, numRuns });
const joined = (...parts) => fc.tuple(...parts).map((own) => own.flat(2).join(''));
const digits = (...lengths) =>
  fc.constantFrom(...lengths).chain((length) => joined(...Array(length).fill(fc.constantFrom(...'0001259'))));
const resolved = (tags) => tags.flatMap((tag) => resolveLocale(tag) ?? []);

test('the shortcut for numbers agrees with the full reader in every locale, with and without a currency', () => {
  const mark = fc.constantFrom(...".,.,., \u202f'’٫٬$-");
  const numbers = mark.chain((group) =>
    joined(
      fc.constantFrom('', '', '', '-', '-', '+'),
      digits(0, 1, 1, 2, 3, 4),
      fc.array(fc.tuple(fc.constant(group), digits(3, 3, 3, 3, 2, 4)), { maxLength: 2 }),
      fc.array(fc.tuple(mark, digits(0, 1, 2, 2, 3, 3, 4)), { maxLength: 2, size: 'xsmall' }),
    ),
  );
  const texts = sample(numbers, 1500);
  const wrong = [];
  for (const [index, locale] of resolved(locales).entries()) {
    for (const currency of [undefined, ['EUR', 'JPY', 'KWD', 'CVE', 'HUF'][index % 5]]) {
      const conventions = numberConventionsOf(locale, currency);
      const notation = { conventions, currency, percent: false, units: () => currency && unitsOf(locale, currency) };
      const [field, affixes] = [{ ...notation, textLength: 100, threeDecimals: false }, affixReader(notation)];
      const accepted = texts.filter((text) => readPlainNumber(text, conventions) !== undefined);
      expect(accepted.length).toBeGreaterThan(50);
      const differs = (text) => readLocaleText(text, field, affixes).value !== readPlainNumber(text, conventions);
      wrong.push(...accepted.filter(differs).map((text) => `${locale} ${currency} ${text}`));
    }
  }
  expect(wrong.slice(0, 10)).toEqual([]);
});

test('the shortcut for dates agrees with the full reader in every locale and calendar', () => {
  const small = fc.tuple(fc.nat(14), fc.nat(32), fc.boolean(), fc.constantFrom(1, 2, 2, 2, 3));
  const part = small.map(([low, high, isLow, width]) => String(isLow ? low : high).padStart(width, '0'));
  const year = fc.oneof({ weight: 5, arbitrary: fc.integer({ min: 1895, max: 2105 }) }, fc.nat(2700));
  const separator = fc.constantFrom(...'./-./-./- ,');
  const dates = fc.tuple(year, part, part, separator, separator, fc.nat(9)).map(([y, a, b, first, other, form]) => {
    const second = form === 0 ? other : first;
    return form < 6 ? `${a}${first}${b}${second}${y}` : `${y}${first}${a}${second}${b}`;
  });
  const texts = sample(dates, 400);
  const calendars = ['buddhist', 'coptic', 'ethiopic', 'indian', 'islamic', 'japanese', 'persian', 'roc'];
  const wrong = [];
  let accepted = 0;
  for (const locale of resolved([...locales, ...calendars.map((calendar) => `en-GB-u-ca-${calendar}`)])) {
    const conventions = conventionsOf(locale);
    for (const text of texts) {
      const day = readNumericDay(text, conventions);
      if (day === undefined) continue;
      accepted++;
      if (readDay(text, conventions, undefined) !== day) wrong.push(`${locale} ${text}`);
    }
  }
  expect(wrong.slice(0, 10)).toEqual([]);
  expect(accepted).toBeGreaterThan(locales.length * 50);
});

test('a double is written with the digits that its text has', () => {
  const doubles = [...sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 1000), 1e-6, 9e-7, 1e21, 9e20, -0];
  expect(doubles.map(canonicalOf)).toEqual(doubles.map((double) => plainText(String(double))));
});

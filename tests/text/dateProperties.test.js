import fc from 'fast-check';
import { formatDate, parseDate } from 'graphql-localized-input/text';
import { now, outcomeOf } from './dateOutcome.js';
import { locales } from './locales.js';

const STYLES = ['NUMERIC', 'MEDIUM', 'LONG', 'FULL', 'ISO'];

/** Locales whose short style may be refused as ambiguous, and why. No other style of any locale may be. */
const DISPUTED = {
  'es-US': 'CLDR puts the day first, and the country the month',
  mt: "CLDR's own patterns disagree",
  so: "CLDR's own patterns disagree",
  sbp: "CLDR's own patterns disagree",
  'ks-Deva': "CLDR's own patterns disagree",
  'vai-Latn': "CLDR's own patterns disagree",
  om: 'CLDR releases disagree',
  or: 'CLDR releases disagree',
  ti: 'CLDR releases disagree',
  'sd-Deva': 'CLDR releases disagree',
};

function daysBetween(first, last) {
  const [min, max] = [first, last].map((iso) => Date.parse(iso) / 86_400_000);
  return fc.integer({ min, max }).map((day) => new Date(day * 86_400_000).toISOString().slice(0, 10));
}

/** Each locale gets other days, and the same ones on every run. */
function assertFor(locale, numRuns, arbitrary, check) {
  const seed = [...locale].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, 7);
  fc.assert(fc.property(arbitrary, check), { seed, numRuns, unbiased: true });
}

function assertReadsBack(locale, numRuns, from = '1700-01-01') {
  assertFor(locale, numRuns, daysBetween(from, '2300-12-31'), (iso) => {
    const outcomes = STYLES.map((dateStyle) => formatDate(iso, { locale, dateStyle })).map((text) =>
      outcomeOf(locale, text, { fourDigitYear: true }),
    );
    expect(outcomes).toEqual(STYLES.map(() => iso));
  });
}

const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 20 }),
  fc
    .array(fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...'134 ./-年(\ud800', '2025', 'Mar')))
    .map((pieces) => pieces.join('')),
);

test('the list of locales covers the languages that Intl knows', () => {
  expect(locales.filter((locale) => !locale.includes('-')).length).toBeGreaterThan(200);
});

describe.each(locales)('%s', (locale) => {
  test('what we write reads back in every style', () => assertReadsBack(locale, 8));

  test('what Intl prints reads back in every style, unless the order is disputed', () => {
    const printers = ['short', 'medium', 'long', 'full'].map((dateStyle) => ({
      format: new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }),
      refusals: dateStyle === 'short' && locale in DISPUTED ? ['ambiguousDate'] : [],
    }));
    // These years are within the window of two-digit years in every calendar.
    assertFor(locale, 18, daysBetween('1950-01-01', '2044-12-31'), (iso) => {
      const faults = printers
        .map(({ format, refusals }) => ({ text: format.format(new Date(iso)), allowed: [iso, ...refusals] }))
        .filter(({ text, allowed }) => !allowed.includes(outcomeOf(locale, text)));
      expect(faults).toEqual([]);
    });
  });

  test('digits with the year last are read, or refused with two spellings that are read as both dates', () => {
    const { ok, value, code, params } = parseDate('03/04/2025', { locale, now });
    const dates = ok ? [value.toString()] : [params.first, params.second].map((text) => outcomeOf(locale, text));
    expect(['2025-03-04', '2025-04-03']).toEqual(expect.arrayContaining(dates));
    expect(new Set(dates).size).toBe(code === 'ambiguousDate' ? 2 : 1);
  });

  test('no text makes the reader throw', () => {
    assertFor(locale, 15, anyText, (text) => typeof parseDate(text, { locale, now }).ok === 'boolean');
  });
});

// Galician has patterns in these calendars on which V8 aborts if it is asked for their parts.
describe.each(['en', 'ar', 'ja', 'gl'])('%s with a calendar in the tag', (language) => {
  test.each(Intl.supportedValuesOf('calendar'))('what we write in %s reads back', (calendar) => {
    // An earlier ISO year could be a Coptic, Ethiopic or Indian one, and is refused as ambiguous.
    assertReadsBack(`${language}-u-ca-${calendar}`, 8, '1800-01-01');
  });
});
